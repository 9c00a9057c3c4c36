import { alphaAt, type Curve, netCostOn, outputOn, pieceAt } from '../curve';
import type { Point } from './types';

/** Two values of λ, or two slopes, that differ by less than this share are the same. */
const SAME = 1e-11;

/**
 * Where two curves cross or touch, for λ from 0 to `end`. Between their knots the gap is a
 * quadratic, so the crossings are its roots. A stretch on which they coincide has none.
 */
export function crossingsOf(first: Curve, second: Curve, end: number): Point[] {
  const found: Point[] = [];
  const margin = SAME * end;
  for (let top = end; top > 0; ) {
    const [a, b] = [pieceAt(first, top), pieceAt(second, top)];
    const bottom = Math.max(0, knotUnder(first, top), knotUnder(second, top));
    // After λ falls by t from the top, the gap is gap + rate·t + curvature·t².
    const gap = netCostOn(a, top) / first.capacity - netCostOn(b, top) / second.capacity;
    const rate = outputOn(a, top) / first.capacity - outputOn(b, top) / second.capacity;
    const curvature = (b.slope / second.capacity - a.slope / first.capacity) / 2;
    const parallel = Math.abs(rate) + Math.abs(curvature * (top - bottom)) < SAME;
    for (const fall of parallel ? [] : roots(curvature, rate, gap)) {
      if (!(fall >= -margin && fall <= top - bottom + margin)) continue;
      const lambda = Math.min(end, Math.max(0, top - fall));
      if (found.some((point) => Math.abs(point.lambda - lambda) <= 2 * margin)) continue;
      found.push({ lambda, alpha: Math.max(0, alphaAt(first, lambda)) });
    }
    top = bottom;
  }
  return found;
}

function knotUnder({ pieces }: Curve, lambda: number): number {
  return pieces.find(({ top }) => top < lambda)?.top ?? -Infinity;
}

/** Of a·t² + b·t + c, in the form that does not cancel. A missing root is infinite or NaN. */
function roots(a: number, b: number, c: number): number[] {
  const half = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return [half / a, c / half];
}
