import type { Lagrangian } from './lagrangian';
import { largest } from './scale';

/** Magnified this much, prices drown out the costs. */
const MAGNIFICATION = 1e12;
/** A proof must hold even where a row is missed by this share of the tolerance. */
const SHARE_OF_TOLERANCE = 0.1;

/**
 * Whether `bound`, which the prices gave, or the bound at those prices magnified, passes what any
 * schedule could cost. `tolerance` is the MW by which a row may be missed.
 */
export function provesInfeasible(
  lagrangian: Lagrangian,
  prices: Float64Array,
  bound: number,
  tolerance: number,
): boolean {
  const ceiling = costCeiling(lagrangian);
  const forgiven = SHARE_OF_TOLERANCE * tolerance * largest(prices);
  if (bound - forgiven > ceiling) return true;
  const magnified = prices.map((price) => price * MAGNIFICATION);
  return lagrangian.evaluate(magnified, true) - forgiven * MAGNIFICATION > ceiling;
}

/** No schedule costs more than this. */
function costCeiling({ sweep, variables, supply, fixedCost }: Lagrangian): number {
  let ceiling = fixedCost;
  for (const { costs, restartCosts, firstStartCosts, stopCost, rules } of sweep.units) {
    const switching = Math.max(
      stopCost,
      largest(restartCosts),
      largest(firstStartCosts),
      largest(rules.startCostByPeriod),
    );
    for (const { costs: ends, pieces } of costs)
      ceiling += switching + Math.max(0, ends[0], ends[pieces]);
  }
  for (const { cost, min, max } of variables) ceiling += Math.max(cost * min, cost * max);
  for (const injections of supply.injections)
    for (const { variable } of injections)
      if (variable.spare) ceiling += variable.cost * variable.max;
  return ceiling;
}
