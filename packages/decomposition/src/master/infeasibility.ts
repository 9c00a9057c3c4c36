import type { Lagrangian } from '../prices/lagrangian';

/** Magnified this much, prices drown out the costs. */
const MAGNIFICATION = 1e12;
/** A proof must hold even where a row is missed by this share of the tolerance. */
const SHARE_OF_TOLERANCE = 0.1;

/**
 * Whether `bound`, which the rows' prices gave, or the bound at those prices magnified, passes
 * what any schedule could cost. `tolerance` is the MW by which a row may be missed.
 */
export function provesInfeasible(
  lagrangian: Lagrangian,
  bound: number,
  tolerance: number,
): boolean {
  const { rows } = lagrangian;
  const ceiling = costCeiling(lagrangian);
  const passes = (value: number): boolean =>
    value - SHARE_OF_TOLERANCE * tolerance * lagrangian.highestPrice() > ceiling;
  if (passes(bound)) return true;
  for (const row of rows) row.price *= MAGNIFICATION;
  const proved = passes(lagrangian.evaluate(true));
  for (const row of rows) row.price /= MAGNIFICATION;
  return proved;
}

/** No schedule costs more than this. */
function costCeiling({ sweep, variables, fixedCost }: Lagrangian): number {
  let ceiling = fixedCost;
  for (const { costs, restartCosts, firstStartCosts, stopCost } of sweep.units) {
    const switching = Math.max(0, stopCost, restartCosts.at(-1) ?? 0, firstStartCosts.at(-1) ?? 0);
    for (const { costs: ends, pieces } of costs)
      ceiling += switching + Math.max(0, ends[0], ends[pieces]);
  }
  for (const { cost, min, max } of variables) ceiling += Math.max(cost * min, cost * max);
  return ceiling;
}
