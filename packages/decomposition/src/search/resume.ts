import type { Fixings } from '@switchcurve/model';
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

  const short = new Set(
    relaxation.missedRows().flatMap(({ load, reserve }) => (load ?? reserve)?.period ?? []),
  );
  if (search.incumbent === before && short.size > 0) {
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
