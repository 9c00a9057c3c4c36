import type { Control } from '@switchcurve/model';
import { rounded, sharesOf } from '../shares';
import { BUDGETED_DIVE, SAFEGUARD } from '../tuning';
import { doubtsOf, withDecisions } from './doubts';
import type { Search } from './search';

/**
 * On the largest problems the root and the dive can outlast the time limit. So once a share of the
 * time has gone with no schedule, the mix is rounded all at once, as it stands, and dispatched.
 */
export class Safeguard {
  private readonly search: Search;
  private dueWithSecondsLeft: number;

  constructor(search: Search) {
    this.search = search;
    this.dueWithSecondsLeft = (1 - SAFEGUARD.shareOfTime) * search.control.secondsLeft();
  }

  get isDue(): boolean {
    const { relaxation, incumbent, control } = this.search;
    return relaxation.isSparse && !incumbent && control.secondsLeft() < this.dueWithSecondsLeft;
  }

  /** The search's control, which also stops when the safeguard is due. */
  get untilDue(): Control {
    const { control } = this.search;
    return { ...control, shouldStop: () => this.isDue || control.shouldStop() };
  }

  /** Offers the search a schedule, if that is due. It leaves the prices where they were, but not the fixings. */
  async secure(floor: number): Promise<void> {
    if (!this.isDue) return;
    this.dueWithSecondsLeft = -Infinity;
    const { search } = this;
    const { relaxation } = search;
    const prices = relaxation.checkpoint();
    const whole = new Int8Array(rounded(sharesOf(relaxation.mix(), relaxation.system.periods)));
    const doubts = doubtsOf(relaxation, []);
    for (const way of ['safest', 'nearest'] as const) {
      if (search.incumbent) break;
      const states = withDecisions(
        whole,
        doubts.flatMap((doubt) => doubt[way]),
      );
      relaxation.restrict(states);
      const { cost } = await relaxation.solve({
        tolerance: SAFEGUARD.tolerance,
        floor,
        rounds: BUDGETED_DIVE.mostRounds,
      });
      if (cost < Infinity) await search.offer(new Uint8Array(states), Infinity);
      relaxation.returnTo(prices);
    }
  }
}
