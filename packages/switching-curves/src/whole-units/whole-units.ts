import type { PricePair } from '../bound/lagrangian';
import type { Group } from '../fleet';
import type { Period } from '../period';
import { cheapestFlips } from './cheapest-flips';
import { knapsackOf } from './flips';
import { rivalCosts } from './rivals';

/** What counting whole units adds to the bound at a pair of prices. */
export interface WholeUnits {
  readonly extra: number;
  /** The least that a group's count adds to L if it differs from the one chosen. */
  changeCost(group: Group): number;
}

/** Rivals are listed up to this multiple of the cheapest set's cost, which is usually enough to settle them. */
const RIVAL_REACH = 1.5;
/** A gain under this share of the budget is none. */
const NO_GAIN = 1e-6;

/**
 * Sets the groups' counts to the cheapest whole commitment at these prices. Where that proves
 * nothing and finds nothing, it leaves them, and returns `undefined`.
 */
export function countWholeUnits(
  period: Period,
  prices: PricePair,
  budget: number,
  tolerance: number,
): WholeUnits | undefined {
  const knapsack = knapsackOf(period, prices, budget, tolerance);
  const { flips, cost, proved } = cheapestFlips(knapsack, budget);
  if (!flips) return proved ? { extra: budget, changeCost: () => 0 } : undefined;
  if (prices.reserve === 0 && cost < budget * NO_GAIN) return undefined;

  for (const group of period.groups) group.count = group.value < 0 ? group.most : group.least;
  for (const { group, capacity } of flips) group.count += Math.sign(capacity);
  const limit = Math.min(budget, RIVAL_REACH * cost);
  const rivals = proved ? rivalCosts(knapsack, flips, limit) : undefined;
  return {
    extra: proved ? cost : 0,
    changeCost: (group) => (rivals && group.curve.capacity > 0 ? (rivals.get(group) ?? limit) : 0),
  };
}
