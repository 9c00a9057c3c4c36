import { runningCurve } from '../compile/running-curve';
import type { CompiledUnit } from '../compile/unit';
import type { Curve, PiecewiseCurve } from '../unit';

/**
 * A point may lie above the convex hull by this share of its own value, from rounding. This only
 * chooses the engine: every bound is of the hull, and every cost of the curve as given.
 */
const CURVE_ROUNDING = 1e-4;

type Points = PiecewiseCurve['points'];

/** Whether some period's running cost lies above its hull between that period's limits. */
export function isNonConvex({ source, minOutput, maxOutput }: CompiledUnit): boolean {
  const { cost } = source;
  if ('kind' in cost && cost.kind === 'quadratic') return false;
  const varies =
    !('kind' in cost) || (cost.kind === 'heat-rate' && typeof cost.fuelPrice !== 'number');
  if (!varies && !bendsDown(runningCurve(cost, 0))) return false;
  return minOutput.some((min, period) => {
    const max = maxOutput[period];
    if (period > 0 && !varies && min === minOutput[period - 1] && max === maxOutput[period - 1])
      return false;
    const curve = runningCurve(cost, period);
    return curve.kind === 'piecewise' && risesAboveHull(between(curve.points, min, max));
  });
}

/** Whether some point is repeated, or above the chord of its neighbours. Most curves are settled by this alone. */
function bendsDown(curve: Curve): boolean {
  if (curve.kind !== 'piecewise') return false;
  const { points } = curve;
  for (let at = 1; at + 1 < points.length; at++) {
    const isRepeated = points[at][0] === points[at - 1][0] || points[at][0] === points[at + 1][0];
    if (isRepeated || points[at][1] > onChord(points[at - 1], points[at + 1], points[at][0]))
      return true;
  }
  return false;
}

function between(points: Points, min: number, max: number): Points {
  const inside = points.filter(([output]) => output > min && output < max);
  if (inside.length === 0) return [];
  const valueAtLimit = (limit: number): number => {
    const next = points.findIndex(([output]) => output >= limit);
    if (next <= 0) return points[next === 0 ? 0 : points.length - 1][1];
    return onChord(points[next - 1], points[next], limit);
  };
  return [[min, valueAtLimit(min)], ...inside, [max, valueAtLimit(max)]];
}

function risesAboveHull(points: Points): boolean {
  const hull: Points[number][] = [];
  for (const point of points) {
    if (point[0] === hull.at(-1)?.[0]) continue;
    for (let last = hull.length - 1; last > 0; last--) {
      if (hull[last][1] < onChord(hull[last - 1], point, hull[last][0])) break;
      hull.pop();
    }
    hull.push(point);
  }
  const noise = Number.EPSILON * hull.reduce((sum, [, value]) => sum + Math.abs(value), 0);
  let piece = 1;
  return points.some(([output, value]) => {
    while (output > hull[piece][0]) piece++;
    return (
      value - onChord(hull[piece - 1], hull[piece], output) >
      CURVE_ROUNDING * Math.abs(value) + noise
    );
  });
}

function onChord(from: Points[number], to: Points[number], output: number): number {
  return from[1] + ((to[1] - from[1]) * (output - from[0])) / (to[0] - from[0]);
}
