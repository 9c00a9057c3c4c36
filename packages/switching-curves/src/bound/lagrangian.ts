import { netCostOn, pieceAt } from '../curve';
import type { Group } from '../fleet';
import type { Period } from '../period';

/** π per MWh delivered and μ per MW of headroom. Without penalty factors, λ + α and α. */
export interface PricePair {
  readonly energy: number;
  readonly reserve: number;
}

/** S = min over P of C(P) − π·delivery·P − μ·(Pmax − P). A unit pays where it is negative. */
function switchingFunction({ curve, delivery }: Group, prices: PricePair): number {
  const alpha = prices.reserve / delivery;
  const lambda = prices.energy - alpha;
  return netCostOn(pieceAt(curve, lambda), lambda) - alpha * curve.capacity;
}

/**
 * L = π·D + μ·R + Σ min over the counts allowed of count·S: a lower bound at any π and μ ≥ 0.
 * Leaves each S in its group.
 */
export function lagrangian(period: Period, prices: PricePair): number {
  const { groups } = period;
  let bound = period.baseCost + prices.energy * period.load + prices.reserve * period.reserve;
  for (let index = 0; index < groups.length; index++) {
    const group = groups[index];
    if (group.most === 0) continue;
    const value = (group.value = switchingFunction(group, prices));
    bound += value * (value < 0 ? group.most : group.least);
  }
  return bound;
}

/**
 * The slope of L far out in a direction of prices, in MW. Where it is positive, the bound grows
 * without limit, which proves that nothing is feasible.
 */
export function growthTowards(period: Period, direction: PricePair): number {
  let growth = direction.energy * period.load + direction.reserve * period.reserve;
  for (const { curve, delivery, least, most } of period.groups) {
    const alpha = direction.reserve / delivery;
    const lambda = direction.energy - alpha;
    const { output } = curve.pieces[lambda > 0 ? 0 : curve.pieces.length - 1];
    const value = -lambda * output - alpha * curve.capacity;
    growth += value * (value < 0 ? most : least);
  }
  return growth;
}
