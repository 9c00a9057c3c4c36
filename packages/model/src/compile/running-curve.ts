import type { Curve, Unit } from '../unit';
import { valueAt } from './series';

/** A unit's running cost in one period, in money for an hour, whichever way it was given. */
export function runningCurve(cost: Unit['cost'], period: number): Curve {
  if (!('kind' in cost)) return cost[period];
  if (cost.kind !== 'heat-rate') return cost;

  const { fuel, variableCost = 0 } = cost;
  const price = valueAt(cost.fuelPrice, period);
  return fuel.kind === 'quadratic'
    ? {
        kind: 'quadratic',
        noLoad: price * fuel.noLoad,
        linear: price * fuel.linear + variableCost,
        quadratic: price * fuel.quadratic,
      }
    : {
        kind: 'piecewise',
        points: fuel.points.map(([output, burnt]) => [
          output,
          price * burnt + variableCost * output,
        ]),
      };
}
