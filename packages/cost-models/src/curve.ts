import type { Curve } from '@switchcurve/model';

export { runningCurve } from '@switchcurve/model';

/** The value of a curve as given. The end pieces of a piecewise curve run on past its points. */
export function curveValue(curve: Curve, output: number): number {
  if (curve.kind === 'quadratic') {
    return curve.noLoad + (curve.linear + curve.quadratic * output) * output;
  }
  const { points } = curve;
  let from = points[0];
  let value = from[1];
  for (let next = 1; next < points.length; next++) {
    const to = points[next];
    if (to[0] === from[0]) continue;
    value = from[1] + ((to[1] - from[1]) * (output - from[0])) / (to[0] - from[0]);
    if (output <= to[0]) break;
    from = to;
  }
  return value;
}
