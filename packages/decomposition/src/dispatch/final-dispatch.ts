import { scheduleCost } from '@switchcurve/cost-models';
import { createControl, type Incumbent } from '@switchcurve/model';
import type { Search } from '../search/search';
import { dispatchExactly } from './exact-dispatch';

/** The last dispatch is warm and brief, so it may run this far past the time limit. */
const GRACE_SECONDS = 0.5;

/** The search's best schedule with its exact dispatch, and prices that owe nothing to a cut. */
export async function finalDispatch(search: Search): Promise<Incumbent | undefined> {
  const { relaxation, incumbent, cuts, counts, input, control } = search;
  if (!incumbent || !search.holdBestModes()) return incumbent;
  const { commitment } = incumbent;

  let dispatch = await input.shortcut?.(commitment, relaxation.units);
  if (!dispatch) {
    const secondsLeft = control.shouldStop() ? 0 : control.secondsLeft();
    const grace = createControl({ timeLimitSeconds: secondsLeft + GRACE_SECONDS });
    counts.impose([]);
    cuts.suspend();
    dispatch = await dispatchExactly(relaxation, commitment, grace);
  }
  if (typeof dispatch !== 'object') return incumbent;
  return { commitment, dispatch, cost: scheduleCost(relaxation.system, commitment, dispatch) };
}
