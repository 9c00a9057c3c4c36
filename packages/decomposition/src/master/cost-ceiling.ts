import type { Lagrangian } from '../prices/lagrangian';

/** No schedule costs more than this, so a higher bound proves that there is none. */
export function costCeiling({ sweep, variables, fixedCost }: Lagrangian): number {
  let ceiling = fixedCost;
  for (const { costs, restartCosts, firstStartCosts, stopCost } of sweep.units) {
    const switching = Math.max(0, stopCost, restartCosts.at(-1) ?? 0, firstStartCosts.at(-1) ?? 0);
    for (const { costs: ends, pieces } of costs)
      ceiling += switching + Math.max(0, ends[0], ends[pieces]);
  }
  for (const { cost, min, max } of variables) ceiling += Math.max(cost * min, cost * max);
  return ceiling;
}
