import type { Problem } from '../../problem';
import { block, type LinearBlock, negated, quantity, type Site } from './block';

export function flexibleLoadBlocks({ flexibleLoads = [] }: Problem, site: Site): LinearBlock[] {
  const { spread } = site;
  return flexibleLoads.map((load) => {
    const served = quantity(site, {
      name: 'served',
      max: spread(load.maxDemand),
      cost: negated(spread(load.value)),
      injections: [{ node: site.nodeOf(load), weight: spread(-1) }],
    });
    return block(site, { list: 'flexibleLoads', name: load.name, quantities: [served] });
  });
}
