import { forwardDispatcher, withBlocksAtRest } from '@switchcurve/dispatch';
import { type Timetable, timetableAt } from '@switchcurve/min-up-down';
import type { Dispatch, Prices } from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { spreadPrices } from '@switchcurve/switching-curves';
import type { SolveContext } from '../context';
import { STEERING } from '../steering';
import { relieve } from './relieve';
import { withSpinningReserves, withUpwardReserves } from './reserves';

interface Draft {
  readonly prices: Prices;
  readonly timetable: Timetable;
  /** The on/off decisions that were changed to relieve strains. */
  readonly changes: number;
  /** Left out where a firm rule is still strained. */
  readonly dispatch?: Dispatch;
}

/**
 * Switching curves price each period, each unit takes its best path at those prices, and the periods
 * are loaded in turn. Wherever that strains the units, branch and bound chooses which to start or stop.
 */
export async function draftOf({
  system,
  problem,
  control,
  start,
}: SolveContext): Promise<Draft | undefined> {
  const resting = withBlocksAtRest(system);
  const prices = spreadPrices(withSpinningReserves(resting), start.fixings);
  const timetable = timetableAt(withSpinningReserves(system), prices, start.fixings);
  if (!timetable) return undefined;

  const load = forwardDispatcher(withUpwardReserves(resting), problem.network && dcGrid(problem));
  let loaded = load(timetable.commitment);
  let changes = 0;
  for (let round = 0; round < STEERING.reliefRounds && loaded.strains.length > 0; round++) {
    await control.pause();
    if (control.shouldStop()) break;
    // Each round asks for more than the last, so that a stubborn period is not mended by crumbs.
    const factor = STEERING.reliefGrowth ** round;
    const strains = loaded.strains.map((each) => ({ ...each, megawatts: factor * each.megawatts }));
    const changed = await relieve(system, timetable, strains);
    if (changed === 0) break;
    changes += changed;
    loaded = load(timetable.commitment);
  }
  const serves = loaded.strains.every(({ priced }) => priced);
  return { prices, timetable, changes, dispatch: serves ? loaded.dispatch() : undefined };
}
