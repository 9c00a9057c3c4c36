import { type Curve, type Unit, valueAt } from '@switchcurve/model';

/** The value of a curve as given. The end pieces of a piecewise curve run on past its points. */
export function curveValue(curve: Curve, output: number): number {
  if (curve.kind === 'quadratic') {
    return curve.noLoad + (curve.linear + curve.quadratic * output) * output;
  }
  const { points } = curve;
  let [from, fromValue] = points[0];
  let value = fromValue;
  for (const [to, toValue] of points) {
    if (to === from) continue;
    value = fromValue + ((toValue - fromValue) * (output - from)) / (to - from);
    if (output <= to) break;
    [from, fromValue] = [to, toValue];
  }
  return value;
}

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
