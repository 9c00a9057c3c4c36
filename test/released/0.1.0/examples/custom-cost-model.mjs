// A cost model of one's own, made into data that every engine can solve and `verify` can check.
//   node examples/custom-cost-model/index.mjs

import { checkCostModel } from '@switchcurve/conformance';
import { tabulate } from '@switchcurve/cost-models';
import { solve } from '@switchcurve/scheduler';

/**
 * An hour at P MW costs `noLoad + linear·P + cubic·P³`.
 * @returns {import('@switchcurve/model').CostModel}
 */
function cubicCost({ minOutput, maxOutput, noLoad, linear, cubic }) {
  return {
    minOutput,
    maxOutput,
    cost: (output) => noLoad + linear * output + cubic * output ** 3,
    bestOutput(price) {
      // price = linear + 3·cubic·P²
      const wanted = Math.sqrt(Math.max(0, price - linear) / (3 * cubic));
      return Math.min(maxOutput, Math.max(minOutput, wanted));
    },
  };
}

const models = {
  coal: cubicCost({ minOutput: 50, maxOutput: 300, noLoad: 400, linear: 12, cubic: 1e-4 }),
  gas: cubicCost({ minOutput: 20, maxOutput: 150, noLoad: 150, linear: 21, cubic: 1e-4 }),
};

const units = Object.entries(models).map(([name, model]) => {
  checkCostModel(model);
  return { name, minOutput: model.minOutput, maxOutput: model.maxOutput, cost: tabulate(model) };
});

const result = await solve({ demand: [150, 300], units });
console.log(`${result.status}: ${result.cost.toFixed(0)}`);
for (const { name, output } of result.units)
  console.log(`${name}: ${output.map(Math.round).join(', ')} MW`);
