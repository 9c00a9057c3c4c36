import type { Problem } from '../../problem';
import { valueAt } from '../series';
import { block, type LinearBlock, quantity, type Site } from './block';

/** `cost·output + curtailmentCost·(max − output)` is a fixed cost and a price on the output. */
export function renewableBlocks({ renewables = [] }: Problem, site: Site): LinearBlock[] {
  const { spread } = site;
  return renewables.map((source) => {
    const max = spread(source.maxOutput);
    const curtailment = spread(source.curtailmentCost ?? 0);
    const output = quantity(site, {
      name: 'output',
      min: spread(source.minOutput ?? 0),
      max,
      cost: curtailment.map((cost, period) => valueAt(source.cost ?? 0, period) - cost),
      injections: [{ node: site.nodeOf(source), weight: spread(1) }],
    });
    return block(site, {
      list: 'renewables',
      name: source.name,
      quantities: [output],
      fixedCost: curtailment.map((cost, period) => cost * max[period]),
    });
  });
}
