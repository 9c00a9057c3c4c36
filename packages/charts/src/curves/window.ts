import type { Analysis, Point, SwitchingCurve } from '@switchcurve/switching-curves';
import type { Polyline } from '../frame/frame';

/** The part of the plane in view. It always starts at α = 0. */
export interface PlaneWindow {
  readonly minLambda: number;
  readonly maxLambda: number;
  readonly maxAlpha: number;
}

type Fleet = Pick<Analysis, 'curves' | 'window'>;

/** Past this many curves, a few dear ones would squeeze all the others into a corner. */
const MOST_CURVES_SHOWN_WHOLE = 200;
const SHARE_SHOWN = 2 / 3;
const MARGIN = 1.08;
/** A close view reaches this many curves on each side of its points. */
const NEIGHBOURS = 4;

/** Holds these points and every curve, or all but the dearest third of a very large fleet. */
export function wholeWindow(analysis: Fleet, points: readonly Point[] = []): PlaneWindow {
  const { curves, window } = analysis;
  const reach = (whole: number, intercepts: number[]): number => {
    if (curves.length <= MOST_CURVES_SHOWN_WHOLE) return whole;
    const most = intercepts.sort((a, b) => a - b)[Math.floor(SHARE_SHOWN * intercepts.length)];
    return most > 0 && most < whole ? most : whole;
  };
  const lambdas = points.map(({ lambda }) => MARGIN * lambda);
  const alphas = points.map(({ alpha }) => MARGIN * alpha);
  const lambdaIntercepts = curves.map((curve) => curve.lambdaIntercept);
  const alphaIntercepts = curves.map((curve) => curve.alphaIntercept);
  return {
    minLambda: Math.min(0, ...lambdas),
    maxLambda: Math.max(reach(window.maxLambda, lambdaIntercepts), ...lambdas),
    maxAlpha: Math.max(reach(window.maxAlpha, alphaIntercepts), ...alphas),
  };
}

/** Closes in on these points, and on the nearest curves to either side of them. */
export function windowAround(analysis: Fleet, points: readonly Point[]): PlaneWindow {
  const whole = wholeWindow(analysis, points);
  if (points.length === 0) return whole;
  const left = Math.min(...points.map(({ lambda }) => lambda));
  const right = Math.max(...points.map(({ lambda, alpha }) => lambda + alpha));
  const feet = [...new Set(analysis.curves.map((curve) => curve.lambdaIntercept))]
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const from = feet.filter((foot) => foot < left).slice(-NEIGHBOURS)[0] ?? left;
  const to = feet.filter((foot) => foot > right)[NEIGHBOURS - 1] ?? feet.at(-1) ?? right;
  const span = Math.max(to, right) - from || (whole.maxLambda - whole.minLambda) / 10;
  return {
    minLambda: from - 0.2 * span,
    maxLambda: from + 1.1 * span,
    maxAlpha: Math.max(
      Math.min(0.7 * span, whole.maxAlpha),
      ...points.map(({ alpha }) => 1.5 * alpha),
    ),
  };
}

/** The stretch of a curve that is in view, from top left to bottom right, in so many pieces. */
export function inView(curve: SwitchingCurve, window: PlaneWindow, pieces: number): Polyline {
  const { minLambda, maxLambda, maxAlpha } = window;
  if (curve.alphaAt(minLambda) < 0 || curve.alphaAt(maxLambda) > maxAlpha) return [];
  const from = curve.alphaAt(minLambda) > maxAlpha ? curve.lambdaAt(maxAlpha) : minLambda;
  const to = Math.min(maxLambda, curve.lambdaIntercept);
  return Array.from({ length: pieces + 1 }, (_, piece) => {
    const lambda = from + ((to - from) * piece) / pieces;
    return [lambda, curve.alphaAt(lambda)];
  });
}
