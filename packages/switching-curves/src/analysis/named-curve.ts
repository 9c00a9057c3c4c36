import { alphaAt, type Curve, lambdaAt, outputOn, pieceAt } from '../curve';
import type { Point, SwitchingCurve } from './types';

/** A curved piece is drawn as this many chords. */
const CHORDS = 16;

export function namedCurve(name: string, curve: Curve): SwitchingCurve {
  const lambdaIntercept = lambdaAt(curve, 0);
  return {
    name,
    lambdaIntercept,
    alphaIntercept: alphaAt(curve, 0),
    alphaAt: (lambda) => alphaAt(curve, lambda),
    lambdaAt: (alpha) => lambdaAt(curve, alpha),
    outputAt: (lambda) => outputOn(pieceAt(curve, lambda), lambda),
    points: () => (lambdaIntercept > 0 ? polyline(curve, lambdaIntercept) : []),
  };
}

function polyline(curve: Curve, end: number): Point[] {
  const lambdas = [0];
  for (const { top, slope } of curve.pieces.toReversed()) {
    const [from, to] = [lambdas[lambdas.length - 1], Math.min(top, end)];
    if (to <= from) continue;
    for (let chord = 1; slope > 0 && chord < CHORDS; chord++) {
      lambdas.push(from + ((to - from) * chord) / CHORDS);
    }
    lambdas.push(to);
  }
  return lambdas.map((lambda) => ({ lambda, alpha: lambda < end ? alphaAt(curve, lambda) : 0 }));
}
