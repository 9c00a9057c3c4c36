import { offerOf, type System } from '@switchcurve/model';
import type { Tranche } from '../tranches';

/** What everything but the units brings to one island in one period. */
export interface IslandOffers {
  /** MW left to deliver with every offer at its least. */
  need: number;
  /** A tranche's owner counts on from the units, through every block's quantities in turn. */
  readonly offers: Tranche[];
  /** Shed load, which is offered only where the rest falls short. */
  readonly lastResort: Tranche[];
}

/** By island, for a system whose blocks are at rest. */
export function offersIn(
  { nodes, blocks, units }: System,
  period: number,
  islands: number,
  islandOf: ArrayLike<number>,
): IslandOffers[] {
  const all = Array.from(
    { length: islands },
    (): IslandOffers => ({ need: 0, offers: [], lastResort: [] }),
  );
  nodes.forEach(({ load }, node) => (all[islandOf[node]].need += load[period]));
  let owner = units.length - 1;
  for (const { quantities, shortfall } of blocks) {
    for (const quantity of quantities) {
      const { min, max, injections } = quantity;
      owner++;
      if (min[period] === max[period]) {
        for (const { node, weight } of injections)
          all[islandOf[node]].need -= weight[period] * min[period];
        continue;
      }
      const island = all[islandOf[injections[0].node]];
      const { min: least, max: most, price } = offerOf(quantity, period);
      const step = {
        owner,
        width: most - least,
        low: price,
        high: price,
        delivery: 1,
        headroom: 0,
      };
      island.need -= least;
      if (most > least) (shortfall ? island.lastResort : island.offers).push(step);
    }
  }
  return all;
}
