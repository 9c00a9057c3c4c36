import type { Commitment, Fixings } from '@switchcurve/model';
import type { Branching } from './branching';
import type { Root } from './close-gap';
import type { Search } from './search';
import { Tree } from './tree';

const NODES = 20;
/** Each neighbourhood is searched to this share of the gap. */
const SHARE_OF_GAP = 0.05;
/** After so many fruitless searches in a row, they get half as much work as the tree. */
const FAILURES_TO_HALVE = 8;
/** A window frees between this many periods, and that many more. */
const SHORTEST_WINDOW = 8;
const WINDOW_SPREAD = 16;
/** One turn in so many frees what the root disputes. The others free a window. */
const TURNS = 4;
/** One turn in so many also dives from the main tree. */
const TURNS_PER_MAIN_DIVE = 3;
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
  private readonly branching: Branching;
  private readonly root: Root;
  private readonly rootShares: Float64Array;

  constructor(search: Search, branching: Branching, root: Root, rootShares: Float64Array) {
    this.search = search;
    this.branching = branching;
    this.root = root;
    this.rootShares = rootShares;
  }

  get isDue(): boolean {
    return this.credit >= 0 && this.search.incumbent !== undefined;
  }

  /** Credits them with work that the tree has done. */
  earn(work: number): void {
    this.credit += work / (1 + this.failures / FAILURES_TO_HALVE);
  }

  async searchNext(main: Tree, isDone: () => boolean): Promise<void> {
    const { search } = this;
    const { incumbent, relaxation } = search;
    if (!incumbent) return;
    const work = relaxation.work;
    const tree = new Tree(search, this.branching, this.around(incumbent.commitment), this.root);
    const gap = SHARE_OF_GAP * search.gap;
    if ((this.turn + 1) % TURNS_PER_MAIN_DIVE === 0) await main.dive();
    await tree.dive();
    for (; tree.nodes < NODES && !tree.isDone(gap) && !isDone(); this.nodes++) await tree.grow(gap);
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

    if (turn % TURNS > 0) {
      const length = Math.min(
        periods,
        SHORTEST_WINDOW + Math.floor(((turn * Math.SQRT2) % 1) * WINDOW_SPREAD),
      );
      const middle = ((turn * GOLDEN_RATIO) % 1) * periods;
      const from = Math.max(0, Math.min(periods - length, Math.floor(middle - length / 2)));
      for (let first = from; first < fixings.length; first += periods) free(first, first + length);
      return fixings;
    }
    const wholeUnits = turn % (2 * TURNS) > 0;
    for (let index = 0; index < fixings.length; index++) {
      if (Math.abs(rootShares[index] - commitment[index]) <= DISPUTED) continue;
      const first = index - (index % periods);
      if (wholeUnits) free(first, first + periods);
      else free(index, index + 1);
    }
    return fixings;
  }
}
