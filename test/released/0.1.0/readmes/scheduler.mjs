import { explain, solve } from '@switchcurve/scheduler';

const cost = (noLoad, linear) => ({ kind: 'quadratic', noLoad, linear, quadratic: 0 });
const problem = {
  demand: [80, 130],
  units: [
    { name: 'Coal', minOutput: 10, maxOutput: 100, cost: cost(0, 10) },
    { name: 'Gas', minOutput: 20, maxOutput: 100, cost: cost(100, 20) },
  ],
};

const result = await solve(problem);
console.log(result.status, result.cost); // optimal 2500

const why = await explain(problem, result, { unit: 'Gas', period: 1 });
console.log(why.reasons[0].kind, why.costIfFlipped); // does-not-pay 2800
