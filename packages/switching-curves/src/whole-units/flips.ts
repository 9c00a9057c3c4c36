import type { PricePair } from '../bound/lagrangian';
import type { Group } from '../fleet';
import type { Period } from '../period';

/** Reversing what the prices suggest for one free member of a group. */
export interface Flip {
  readonly group: Group;
  /** |S| */
  readonly cost: number;
  /** MW of capacity gained, or lost if negative. */
  readonly capacity: number;
  /** Its cost for each MW. */
  readonly rate: number;
}

/**
 * Units come whole, so a commitment costs more than the bound L at any prices:
 *   cost ≥ L + Σ |S| over its flips + α·(spare capacity).
 * With λ held, choosing the flips is a knapsack problem.
 */
export interface Knapsack {
  /** Those that cost less than the budget, in rising order of rate. */
  readonly flips: readonly Flip[];
  /** MW of capacity beyond load and reserve, with no flips. */
  readonly spare: number;
  /** The least cost of each MW too many, and of each MW too few. A source can give way in part. */
  readonly overRate: number;
  readonly underRate: number;
  /** MW that a commitment may be short. */
  readonly tolerance: number;
}

/** The groups must hold their values at these prices. */
export function knapsackOf(
  period: Period,
  prices: PricePair,
  budget: number,
  tolerance: number,
): Knapsack {
  const flips: Flip[] = [];
  let spare = -period.load - period.reserve;
  let overRate = prices.reserve;
  let underRate = Infinity;
  for (let index = 0; index < period.groups.length; index++) {
    const group = period.groups[index];
    const { least, most, value } = group;
    const { capacity } = group.curve;
    spare += (value < 0 ? most : least) * capacity;
    if (group.members.length === 0) {
      if (value < 0) overRate = Math.min(overRate, -value / capacity);
      else underRate = Math.min(underRate, value / capacity);
    } else if (least < most && Math.abs(value) < budget && capacity > 0) {
      const cost = Math.abs(value);
      const flip = {
        group,
        cost,
        capacity: value < 0 ? -capacity : capacity,
        rate: cost / capacity,
      };
      for (let member = least; member < most; member++) flips.push(flip);
    }
  }
  flips.sort((a, b) => a.rate - b.rate);
  return { flips, spare, overRate, underRate, tolerance };
}

export function misfitCost({ overRate, underRate, tolerance }: Knapsack, spare: number): number {
  if (spare >= 0) return overRate * spare;
  return spare < -tolerance ? underRate * (-spare - tolerance) : 0;
}
