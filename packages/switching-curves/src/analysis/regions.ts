import { alphaAt, type Curve } from '../curve';
import type { Point } from './types';

/** A gap between two curves under this share of the window's height is no region. */
const NO_HEIGHT = 1e-11;

interface Found {
  inside: Point;
  area: number;
}

/**
 * A point inside each region. No two curves change places between neighbouring `cuts` of λ, so
 * each strip's regions are the gaps between its curves, and their units are those below the gap.
 */
export function regionPoints(curves: readonly Curve[], cuts: number[], maxAlpha: number): Point[] {
  const regions = new Map<string, Found>();
  const order = curves.map((_, index) => index);
  const heights = new Float64Array(curves.length);
  // By rank: the set of the curves below it as bits, and the region that the set is, once known.
  const below = Array.from({ length: curves.length + 1 }, (_, rank) => (1n << BigInt(rank)) - 1n);
  const known = below.map((): Found | undefined => undefined);

  const reorder = (): void => {
    for (let next = 1; next < order.length; next++) {
      for (let rank = next; rank > 0 && heights[order[rank]] < heights[order[rank - 1]]; rank--) {
        [order[rank - 1], order[rank]] = [order[rank], order[rank - 1]];
        below[rank] = below[rank - 1] | (1n << BigInt(order[rank - 1]));
        known[rank] = undefined;
      }
    }
  };

  const edges = [...new Set(cuts)].sort((a, b) => a - b);
  for (let strip = 1; strip < edges.length; strip++) {
    const lambda = (edges[strip - 1] + edges[strip]) / 2;
    curves.forEach((curve, index) => (heights[index] = Math.max(0, alphaAt(curve, lambda))));
    reorder();
    for (let rank = 0; rank <= order.length; rank++) {
      const floor = rank > 0 ? heights[order[rank - 1]] : 0;
      const height = (rank < order.length ? heights[order[rank]] : maxAlpha) - floor;
      const area = height * (edges[strip] - edges[strip - 1]);
      if (height <= NO_HEIGHT * maxAlpha || area <= (known[rank]?.area ?? 0)) continue;
      const widest = { inside: { lambda, alpha: floor + height / 2 }, area };
      const key = known[rank] ? '' : below[rank].toString(32);
      const region = known[rank] ?? regions.get(key);
      if (!region) regions.set(key, widest);
      else if (area > region.area) Object.assign(region, widest);
      known[rank] = region ?? widest;
    }
  }
  return [...regions.values()].map(({ inside }) => inside);
}
