import type { Curve } from '@switchcurve/model';

export { runningCurve } from '@switchcurve/model';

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
