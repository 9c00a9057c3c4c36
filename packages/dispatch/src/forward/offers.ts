import { offerOf, type System } from '@switchcurve/model';
import { byPrice, type Step } from './merit-order';

/** What everything but the units brings to one period. */
export interface Offers {
  /** By island, the MW left to deliver with every offer at its least. */
  readonly needs: Float64Array;
  readonly steps: Step[];
  /** Shed load, from the cheapest. It is offered only where the rest falls short. */
  readonly lastResort: Step[];
}

/** For a system whose blocks are at rest. */
export function offersIn(
  { nodes, blocks, units }: System,
  period: number,
  islands: number,
  islandOf: ArrayLike<number>,
): Offers {
  const { needs, steps, lastResort }: Offers = {
    needs: new Float64Array(islands),
    steps: [],
    lastResort: [],
  };
  nodes.forEach(({ load }, node) => (needs[islandOf[node]] += load[period]));
  let owner = units.length - 1;
  for (const { quantities, shortfall } of blocks) {
    for (const quantity of quantities) {
      const { min, max, injections } = quantity;
      owner++;
      if (min[period] === max[period]) {
        for (const { node, weight } of injections)
          needs[islandOf[node]] -= weight[period] * min[period];
        continue;
      }
      const island = islandOf[injections[0].node];
      const { min: least, max: most, price } = offerOf(quantity, period);
      needs[island] -= least;
      if (most > least)
        (shortfall ? lastResort : steps).push({
          owner,
          island,
          top: most - least,
          delivery: 1,
          price,
        });
    }
  }
  return { needs, steps, lastResort: lastResort.sort(byPrice) };
}
