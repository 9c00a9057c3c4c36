import { solve } from 'switchcurve';

const cost = (noLoad, linear) => ({ kind: 'quadratic', noLoad, linear, quadratic: 0 });
const result = await solve({
  demand: [150, 260],
  units: [
    { name: 'Coal', minOutput: 50, maxOutput: 200, cost: cost(100, 10) },
    { name: 'Gas', minOutput: 10, maxOutput: 100, cost: cost(50, 30), startCost: 200 },
  ],
});
console.log(result.status, result.cost, result.units[1].on); // optimal 5750 [ 0, 1 ]
