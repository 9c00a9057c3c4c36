import type { Control } from '@switchcurve/model';
import { BUDGETED_DIVE, SAFEGUARD } from '../tuning';
import { diveFrom, type Step } from './budgeted-dive';
import type { Search } from './search';

/**
 * On the largest problems the root and the dive can outlast the time limit. So once a share of the
 * time has gone with no schedule, a hurried dive rounds the mix as it stands.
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

  /**
   * Offers the search a schedule, if that is due. `at` is what the mix was solved under. It leaves
   * the prices where they were, but not the fixings.
   */
  async secure(at: Step): Promise<void> {
    if (!this.isDue) return;
    this.dueWithSecondsLeft = -Infinity;
    const { relaxation, modes } = this.search;
    const prices = relaxation.checkpoint();
    const found = await diveFrom(relaxation, modes, at, {
      tolerance: SAFEGUARD.tolerance,
      ceiling: at.cost + SAFEGUARD.gap * Math.abs(at.cost),
      style: SAFEGUARD,
    });
    if (found) {
      // A mix from an unfinished root may have no doubts, and still miss a row.
      relaxation.restrict(new Int8Array(found));
      const goal = {
        tolerance: SAFEGUARD.tolerance,
        enough: Infinity,
        rounds: BUDGETED_DIVE.mostRounds,
      };
      if ((await relaxation.solve(goal)).cost < Infinity) await this.search.offer(found, Infinity);
    }
    modes.fix();
    relaxation.returnTo(prices);
  }
}
