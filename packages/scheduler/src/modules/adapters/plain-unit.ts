import { convexCost, runningCurve } from '@switchcurve/cost-models';
import type { CompiledUnit, QuadraticCurve, Unit } from '@switchcurve/model';

/** A unit with the labels by which a module may know it, and with no feature. */
export function plainUnit(
  { source: { name, plant, fuelType } }: CompiledUnit,
  rest: Pick<Unit, 'minOutput' | 'maxOutput' | 'cost'>,
): Unit {
  // A most output of 0 would otherwise be an outage.
  const idles = rest.maxOutput === 0 && { available: 1 };
  return { name, ...(plant && { plant }), ...(fuelType && { fuelType }), ...rest, ...idles };
}

/**
 * A quadratic that lies under a unit's cost in one period, and meets it at its limits a and b:
 * `chord(P) + q·(P − a)(P − b)`, with the least q that passes under every breakpoint.
 */
export function quadraticUnder(unit: CompiledUnit, period: number): QuadraticCurve {
  const curve = runningCurve(unit.source.cost, period);
  if (curve.kind === 'quadratic') return curve;
  const [a, b] = [unit.minOutput[period], unit.maxOutput[period]];
  const { outputs, costs } = convexCost(curve, a, b);
  const slope = b > a ? (costs[costs.length - 1] - costs[0]) / (b - a) : 0;
  let quadratic = 0;
  for (let point = 1; point < outputs.length - 1; point++) {
    const sag = costs[0] + slope * (outputs[point] - a) - costs[point];
    quadratic = Math.max(quadratic, sag / ((outputs[point] - a) * (b - outputs[point])));
  }
  return {
    kind: 'quadratic',
    noLoad: costs[0] - slope * a + quadratic * a * b,
    linear: slope - quadratic * (a + b),
    quadratic,
  };
}
