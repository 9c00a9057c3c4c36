import type { Problem } from '../../problem';
import { block, type LinearBlock, quantity, type Site } from './block';

/** One block for each node that ever has load. */
export function shedBlocks({ shedPrice }: Problem, site: Site): LinearBlock[] {
  if (shedPrice === undefined) return [];
  const cost = site.spread(shedPrice);
  return site.nodes.flatMap(({ name, load }, node) => {
    if (!load.some((megawatts) => megawatts > 0)) return [];
    const isEverNegative = load.some((megawatts) => megawatts < 0);
    const shed = quantity(site, {
      name: 'load',
      max: isEverNegative ? load.map((megawatts) => Math.max(0, megawatts)) : load,
      cost,
      injections: [{ node, weight: site.spread(1) }],
    });
    return block(site, { list: 'shed', name, quantities: [shed], shortfall: true });
  });
}
