import { analyse } from '@switchcurve/switching-curves';

const unit = (name, minOutput, noLoad, linear) => ({
  name,
  minOutput,
  maxOutput: 100,
  cost: { kind: 'quadratic', noLoad, linear, quadratic: 0 },
});
const analysis = analyse({
  demand: [],
  units: [unit('coal', 60, 200, 10), unit('gas', 10, 100, 20)],
});

const order = (alpha) => analysis.priorityOrder(alpha).map(({ name }) => name);
console.log(order(0).join(' ')); // coal gas
console.log(order(3).join(' ')); // gas coal
console.log(analysis.regions().length); // 4
