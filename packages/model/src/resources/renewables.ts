import { block, negated, quantity } from '../compile/blocks/block';
import { holdingReserve } from '../compile/blocks/holding';
import { valueAt } from '../compile/series';
import type { Renewable } from '../resources';
import { fields, name, series, source } from '../validate/fields';
import { checkOrder } from '../validate/series-checks';
import type { ResourceDefinition, ResourceSchema } from './kind';

export const renewableSchema: ResourceSchema<Renewable> = () =>
  fields({
    name,
    ...source,
    minOutput: series.optional(),
    maxOutput: series,
    cost: series.optional(),
    curtailmentCost: series.optional(),
  });

export const renewables: ResourceDefinition<Renewable> = {
  list: 'renewables',
  noun: 'renewable',
  located: true,
  series: ['output'],
  prices: ['cost', 'curtailmentCost'],
  check({ minOutput = 0, maxOutput }, { fault }) {
    checkOrder({ minOutput, maxOutput }, ['minOutput', 'maxOutput'], fault);
  },
  features: () => ({ renewables: true }),

  // cost·output + curtailmentCost·(max − output) is a fixed cost and a price on the output.
  block(renewable, site) {
    const { spread } = site;
    const max = spread(renewable.maxOutput);
    const curtailment = spread(renewable.curtailmentCost ?? 0);
    const output = quantity(site, {
      name: 'output',
      min: spread(renewable.minOutput ?? 0),
      max,
      cost: curtailment.map((cost, period) => valueAt(renewable.cost ?? 0, period) - cost),
      injections: [{ node: site.nodeOf(renewable), weight: spread(1) }],
    });
    const plain = block(site, {
      list: 'renewables',
      name: renewable.name,
      quantities: [output],
      fixedCost: curtailment.map((cost, period) => cost * max[period]),
    });
    return holdingReserve(plain, renewable, site, () => ({
      most: max.map((most, period) => most - output.min[period]),
      allowances: [
        { name: 'room to rise', direction: 'up', max, terms: [[0, 1]] },
        { name: 'room to fall', direction: 'down', max: negated(output.min), terms: [[0, -1]] },
      ],
    }));
  },
};
