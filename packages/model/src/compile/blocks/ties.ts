import type { Problem } from '../../problem';
import { block, type LinearBlock, negated, quantity, type Site } from './block';

/** Over a network, a tie is one of the grid's limits instead. */
export function tieBlocks({ ties = [], network }: Problem, site: Site): LinearBlock[] {
  const { spread } = site;
  return (network ? [] : ties).map(({ name, from, to, limit, reverseLimit = limit }) => {
    const flow = quantity(site, {
      name: 'flow',
      min: negated(spread(reverseLimit)),
      max: spread(limit),
      injections: [
        { node: site.nodeOf({ area: from }), weight: spread(-1) },
        { node: site.nodeOf({ area: to }), weight: spread(1) },
      ],
    });
    return block(site, { list: 'ties', name, quantities: [flow] });
  });
}
