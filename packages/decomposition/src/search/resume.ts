import type { Fixings } from '@switchcurve/model';
import { largest } from '../prices/scale';
import type { RowPrices } from '../relaxation';
import { RESUME } from '../tuning';
import { roundOff } from './close-gap';
import type { Search } from './search';

/**
 * Looks for a schedule at the earlier decisions and, if they no longer serve, with the periods
 * freed in which they fall short. It gives up on each once it costs more than `limit`.
 */
export async function resume(search: Search, held: Fixings, limit: number): Promise<void> {
  const { relaxation } = search;
  const { periods } = relaxation.system;
  const checkpoint = relaxation.checkpoint();
  const before = search.incumbent;
  await roundOff(search, relaxation.firstBound, { fixings: held, limit });

  const short = strainedPeriods(checkpoint, relaxation.checkpoint());
  if (search.incumbent === before && short.length > 0) {
    const fixings = held.slice();
    for (const period of short) {
      const [from, to] = [
        Math.max(0, period - RESUME.reach),
        Math.min(periods, period + RESUME.reach + 1),
      ];
      for (let first = 0; first < held.length; first += periods)
        fixings.set(search.fixings.subarray(first + from, first + to), first + from);
    }
    relaxation.returnTo(checkpoint);
    await roundOff(search, relaxation.firstBound, { fixings, limit });
  }
}

/** A row that the held units cannot meet drives its price far further than any other. */
function strainedPeriods(from: RowPrices, to: RowPrices): number[] {
  const moves = Array.from(to).flatMap(([row, price]) => {
    const period = (row.load ?? row.reserve)?.period;
    return period === undefined ? [] : { period, move: Math.abs(price - (from.get(row) ?? 0)) };
  });
  const furthest = largest(moves.map(({ move }) => move));
  return moves.filter(({ move }) => move > RESUME.strained * furthest).map(({ period }) => period);
}
