import type { Commitment, Fixings } from '@switchcurve/model';
import { NEIGHBOURHOODS } from '../tuning';
import type { Root, Search } from './search';
import { Subproblems } from './subproblems';

/** The root disputes a decision where its share differs from the incumbent's by more than this. */
const DISPUTED = 0.01;
/** Its multiples spread evenly over [0, 1), with no random numbers to seed. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** Small searches that hold most of the incumbent. They share the work with the tree, while they pay. */
export class Neighbourhoods {
  nodes = 0;
  private turn = 0;
  private failures = 0;
  private credit = 0;
  private readonly search: Search;
  private readonly root: Root;
  private readonly rootShares: Float64Array;

  constructor(search: Search, root: Root, rootShares: Float64Array) {
    this.search = search;
    this.root = root;
    this.rootShares = rootShares;
  }

  get isDue(): boolean {
    return this.credit >= 0 && this.search.incumbent !== undefined;
  }

  /** Credits them with work that the tree has done. */
  earn(work: number): void {
    const share = this.search.gap < this.search.control.gap ? NEIGHBOURHOODS.pastTheGap : 1;
    this.credit += (share * work) / (1 + this.failures / NEIGHBOURHOODS.failuresToHalve);
  }

  async searchNext(main: Subproblems, isDone: () => boolean): Promise<void> {
    const { search } = this;
    const { incumbent, relaxation } = search;
    if (!incumbent) return;
    const work = relaxation.work;
    const nearby = new Subproblems(search, this.root, {
      fixings: this.around(incumbent.commitment),
      gap: () => NEIGHBOURHOODS.shareOfGap * search.gap,
    });
    const { tree } = nearby;
    if ((this.turn + 1) % NEIGHBOURHOODS.turnsPerDive === 0) await main.dive();
    await nearby.dive();
    for (; tree.nodes < NEIGHBOURHOODS.nodes && !tree.isDone && !isDone(); this.nodes++)
      await tree.grow();
    this.failures = search.incumbent === incumbent ? this.failures + 1 : 0;
    this.credit -= 1 + relaxation.work - work;
    this.turn++;
  }

  private around(commitment: Commitment): Fixings {
    const { turn, rootShares, search } = this;
    const { periods } = search.relaxation.system;
    const fixings = new Int8Array(commitment);
    const free = (from: number, to: number): void =>
      fixings.set(search.fixings.subarray(from, to), from);

    const { turnsPerDispute, shortestWindow, windowSpread } = NEIGHBOURHOODS;
    if (turn % turnsPerDispute > 0) {
      const length = Math.min(
        periods,
        shortestWindow + Math.floor(((turn * Math.SQRT2) % 1) * windowSpread),
      );
      const middle = ((turn * GOLDEN_RATIO) % 1) * periods;
      const from = Math.max(0, Math.min(periods - length, Math.floor(middle - length / 2)));
      for (let first = from; first < fixings.length; first += periods) free(first, first + length);
      return fixings;
    }
    const wholeUnits = turn % (2 * turnsPerDispute) > 0;
    for (let index = 0; index < fixings.length; index++) {
      if (Math.abs(rootShares[index] - commitment[index]) <= DISPUTED) continue;
      const first = index - (index % periods);
      if (wholeUnits) free(first, first + periods);
      else free(index, index + 1);
    }
    return fixings;
  }
}
