import type { Control, Incumbent } from '@switchcurve/model';
import { BUDGETED_DIVE, SAFEGUARD } from '../tuning';
import type { Search } from './search';
import type { Step } from './steps';

/**
 * On the largest problems the root and the dive can outlast the time limit. So once a share of the
 * time has gone with no schedule, a hurried dive rounds the mix as it stands. If that
 * schedule is poor, it tries again later, from a better mix.
 */
export class Safeguard {
  private readonly search: Search;
  private dueWithSecondsLeft: number;
  private secured: Incumbent | undefined;

  constructor(search: Search) {
    this.search = search;
    this.dueWithSecondsLeft = this.nextTurn();
  }

  get isDue(): boolean {
    const { relaxation, incumbent, control } = this.search;
    return (
      relaxation.isSparse &&
      incumbent === this.secured &&
      control.secondsLeft() < this.dueWithSecondsLeft
    );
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
    const { relaxation, modes, styles } = this.search;
    const prices = relaxation.checkpoint();
    const ceiling = at.cost + SAFEGUARD.gap * Math.abs(at.cost);
    const found = await this.search.diveWithin(at, {
      tolerance: SAFEGUARD.tolerance,
      ceiling,
      style: { ...styles[0], ...SAFEGUARD.haste },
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
    this.secured = this.search.incumbent;
    if (this.search.cost > ceiling) this.dueWithSecondsLeft = this.nextTurn();
  }

  private nextTurn(): number {
    return (1 - SAFEGUARD.shareOfTime) * this.search.control.secondsLeft();
  }
}
