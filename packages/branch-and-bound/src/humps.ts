import { convexCost, costAt, curveValue, runningCurve } from '@switchcurve/cost-models';
import type { Incumbent, System } from '@switchcurve/model';

/**
 * What a schedule pays above the convex hulls of its cost curves. A dispatcher that takes costs
 * to be convex is optimal on the hulls, so it proves only that no outputs save more than this.
 */
export function costAboveHulls(
  { units, periods, periodHours }: System,
  schedule: Incumbent,
): number {
  let excess = 0;
  units.forEach(({ source, minOutput, maxOutput }, unit) => {
    for (let period = 0; period < periods; period++) {
      const index = unit * periods + period;
      const output = schedule.dispatch.output[index];
      const isInside = output > minOutput[period] && output < maxOutput[period];
      if (!schedule.commitment[index] || !isInside) continue;
      const curve = runningCurve(source.cost, period);
      if (curve.kind === 'quadratic') continue;
      const hull = convexCost(curve, minOutput[period], maxOutput[period]);
      excess += Math.max(0, curveValue(curve, output) - costAt(hull, output));
    }
  });
  return excess * periodHours;
}
