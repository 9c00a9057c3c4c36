import { type Flip, type Knapsack, misfitCost } from './flips';

export interface Cheapest {
  /** `undefined` where none was found under the budget. */
  readonly flips: readonly Flip[] | undefined;
  readonly cost: number;
  /** Whether the search ended by itself, so that nothing costs less. */
  readonly proved: boolean;
}

/** Limits on one search, past which the ordinary branching does better. */
const MOST_STEPS = 20_000;
const MOST_FLIPS = 200;

/** Flips in one direction, in rising order of cost per MW. */
interface Ladder {
  readonly flips: readonly Flip[];
  /** The last flip before each that has the same MW, or −1. It is cheaper, so it goes first. */
  readonly twin: readonly number[];
  readonly taken: Uint8Array;
}

/**
 * The cheapest set of flips, by Pisinger's expanding core: add a unit only while capacity is
 * short, and drop one only while there is too much.
 */
export function cheapestFlips(knapsack: Knapsack, budget: number): Cheapest {
  const adding = ladderOf(knapsack.flips.filter(({ capacity }) => capacity > 0));
  const dropping = ladderOf(knapsack.flips.filter(({ capacity }) => capacity < 0));
  const chosen: Flip[] = [];
  let best: Flip[] | undefined;
  let least = budget;
  let stepsLeft = MOST_STEPS;

  const visit = (nextAdd: number, nextDrop: number, cost: number, spare: number): void => {
    const total = cost + misfitCost(knapsack, spare);
    if (total < least) {
      least = total;
      best = chosen.slice();
    }
    if (chosen.length === MOST_FLIPS) stepsLeft = 0;
    const short = spare < -knapsack.tolerance;
    const { flips, twin, taken } = short ? adding : dropping;
    const misfit = short ? -spare - knapsack.tolerance : spare;
    for (let index = short ? nextAdd : nextDrop; index < flips.length && stepsLeft > 0; index++) {
      const flip = flips[index];
      // From here on, each MW of misfit costs at least this rate to mend. Keeping it was tried above.
      if (cost + misfit * flip.rate >= least) return;
      if (cost + flip.cost >= least || (twin[index] >= 0 && !taken[twin[index]])) continue;
      stepsLeft--;
      taken[index] = 1;
      chosen.push(flip);
      visit(
        short ? index + 1 : nextAdd,
        short ? nextDrop : index + 1,
        cost + flip.cost,
        spare + flip.capacity,
      );
      chosen.pop();
      taken[index] = 0;
    }
  };
  visit(0, 0, 0, knapsack.spare);
  return { flips: best, cost: least, proved: stepsLeft > 0 };
}

function ladderOf(flips: Flip[]): Ladder {
  const lastOfSize = new Map<number, number>();
  const twin = flips.map(({ capacity }, index) => {
    const last = lastOfSize.get(capacity) ?? -1;
    lastOfSize.set(capacity, index);
    return last;
  });
  return { flips, twin, taken: new Uint8Array(flips.length) };
}
