import { highsEngine } from '@switchcurve/milp';
import { createControl } from '@switchcurve/model';

const cost = (noLoad, linear) => ({ kind: 'quadratic', noLoad, linear, quadratic: 0.01 });
const problem = {
  demand: [80, 150],
  units: [
    { name: 'Coal', minOutput: 20, maxOutput: 100, cost: cost(100, 10) },
    { name: 'Gas', minOutput: 10, maxOutput: 100, cost: cost(50, 30), startCost: 200 },
  ],
};

const { incumbent } = await highsEngine().solve(problem, createControl({ gap: 0 }));
console.log(incumbent.commitment.join(' '), incumbent.cost.toFixed(2)); // 1 1 0 1 3939.00
console.log(incumbent.dispatch.prices.energy[1].toFixed(2)); // 31.00
