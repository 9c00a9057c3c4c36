import type { Group } from '../fleet';
import { type Flip, type Knapsack, misfitCost } from './flips';

/** Past this many sets of flips, the list is given up. */
const MOST_STEPS = 1000;

/**
 * Lists every set of flips that costs less than a limit. For each group, returns the least cost of
 * those that flip a different number of its members from `chosen`; a group left out has none.
 */
export function rivalCosts(
  knapsack: Knapsack,
  chosen: readonly Flip[],
  limit: number,
): Map<Group, number> | undefined {
  const flips = knapsack.flips.filter(({ cost }) => cost < limit);
  const rivals = new Map<Group, number>();
  const taken: Flip[] = [];
  let stepsLeft = MOST_STEPS;

  const record = (total: number): void => {
    stepsLeft -= taken.length;
    for (const flip of taken.concat(chosen)) {
      if (timesIn(taken, flip) === timesIn(chosen, flip)) continue;
      rivals.set(flip.group, Math.min(total, rivals.get(flip.group) ?? Infinity));
    }
  };
  const visit = (next: number, cost: number, spare: number): void => {
    const total = cost + misfitCost(knapsack, spare);
    if (total < limit) record(total);
    const misfit = total < limit ? 0 : Math.abs(spare) - knapsack.tolerance;
    for (let index = next; index < flips.length; index++) {
      const flip = flips[index];
      if (cost + misfit * flip.rate >= limit) return;
      if (cost + flip.cost >= limit || (index > next && flip === flips[index - 1])) continue;
      if (stepsLeft-- <= 0) return;
      taken.push(flip);
      visit(index + 1, cost + flip.cost, spare + flip.capacity);
      taken.pop();
    }
  };
  visit(0, 0, knapsack.spare);
  return stepsLeft > 0 ? rivals : undefined;
}

function timesIn(flips: readonly Flip[], flip: Flip): number {
  let times = 0;
  for (let index = 0; index < flips.length; index++) if (flips[index] === flip) times++;
  return times;
}
