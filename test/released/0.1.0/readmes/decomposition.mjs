import { decompositionEngine } from '@switchcurve/decomposition';
import { createControl } from '@switchcurve/model';

const cost = (noLoad, linear) => ({ kind: 'quadratic', noLoad, linear, quadratic: 0 });
const problem = {
  demand: [100, 200, 200],
  units: [
    { name: 'Coal', minOutput: 50, maxOutput: 200, cost: cost(100, 10), rampUp: 60 },
    { name: 'Gas', minOutput: 10, maxOutput: 100, cost: cost(50, 30), startCost: 200 },
  ],
};

const { incumbent } = await decompositionEngine().solve(problem, createControl());
console.log(incumbent.commitment.join(''), incumbent.cost.toFixed(0)); // 111010 6350
