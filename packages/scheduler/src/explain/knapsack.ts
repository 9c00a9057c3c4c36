import { sumOf } from '../balance';

/** A variable between limits, with its worth in an objective and its weight in one constraint. */
export interface Item {
  readonly min: number;
  readonly max: number;
  readonly worth: number;
  readonly weight: number;
}

const BISECTIONS = 60;

/**
 * A bound on the most of `Σ worth·x`, given `least ≤ Σ weight·x ≤ most`. Any multiplier λ proves
 * `λ·limit + Σ max (worth − λ·weight)·x`, and the best one gives the maximum itself.
 */
export function mostWorth(items: readonly Item[], least: number, most: number): number {
  const limitAt = (multiplier: number): number => (multiplier > 0 ? most : least);
  const best = ({ min, max, worth, weight }: Item, multiplier: number): number =>
    worth > multiplier * weight ? max : min;
  const bound = (multiplier: number): number =>
    (multiplier && multiplier * limitAt(multiplier)) +
    sumOf(items, (item) => (item.worth - multiplier * item.weight) * best(item, multiplier));

  let high = items.reduce(
    (steepest, { worth, weight }) =>
      weight ? Math.max(steepest, Math.abs(worth / weight)) : steepest,
    0,
  );
  let low = -high;
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (sumOf(items, (item) => item.weight * best(item, middle)) > limitAt(middle)) low = middle;
    else high = middle;
  }
  return Math.min(bound(low), bound(high), bound(0));
}
