import type { ConvexCost } from '@switchcurve/cost-models';

/**
 * A stretch of prices over which a unit's best output P is a straight line. With s = anchor − λ,
 *   P(λ) = output − slope·s   and   C(P) − λP = netCost + s·(output − slope·s/2).
 */
export interface Piece {
  /** The highest λ that it covers. It runs down to the next piece's top. */
  readonly top: number;
  /** `top`, where that is finite. */
  readonly anchor: number;
  readonly output: number;
  readonly slope: number;
  readonly netCost: number;
  /** The MW by which the output steps down into this piece. */
  readonly step: number;
}

/** A switching curve, `α(λ) = (C(P(λ)) − λ·P(λ)) / capacity`, in MW delivered. */
export interface Curve {
  readonly capacity: number;
  /** In falling order of λ, from full output to the minimum. */
  readonly pieces: readonly Piece[];
}

/** An incremental cost that rises by less than this share of itself is a step. */
const FLAT = 1e-10;

export function curveOf({ outputs, costs, quadratic }: ConvexCost, delivery: number): Curve {
  const pieces: Piece[] = [];
  const add = (anchor: number, point: number, slope: number, step: number): void => {
    const output = outputs[point] * delivery;
    const top = pieces.length > 0 ? anchor : Infinity;
    pieces.push({ top, anchor, output, slope, netCost: costs[point] - anchor * output, step });
  };
  const last = outputs.length - 1;
  if (last === 0) add(0, last, 0, 0);
  let ceiling = Infinity;
  for (let point = last; point > 0; point--) {
    const width = outputs[point] - outputs[point - 1];
    const middle = Math.min(ceiling, (costs[point] - costs[point - 1]) / width / delivery);
    const rise = (quadratic * width) / delivery;
    const half = rise > FLAT * Math.abs(middle) ? rise : 0;
    if (point === last) add(middle + half, last, 0, 0);
    if (half > 0) add(middle + half, point, (width * delivery) / (2 * half), 0);
    ceiling = middle - half;
    add(ceiling, point - 1, 0, half > 0 ? 0 : width * delivery);
  }
  return { capacity: outputs[last] * delivery, pieces };
}

/** The curve of a block that gives all its output or none, for a fixed cost. */
export function straightCurve(output: number, capacity: number, cost: number): Curve {
  return {
    capacity,
    pieces: [{ top: Infinity, anchor: 0, output, slope: 0, netCost: cost, step: 0 }],
  };
}

/** At a step, the piece with the lower output. */
export function pieceAt({ pieces }: Curve, lambda: number): Piece {
  let index = pieces.length - 1;
  while (pieces[index].top < lambda) index--;
  return pieces[index];
}

export function outputOn(piece: Piece, lambda: number): number {
  return piece.output - piece.slope * (piece.anchor - lambda);
}

/** `C(P) − λP` at the best output. */
export function netCostOn(piece: Piece, lambda: number): number {
  const below = piece.anchor - lambda;
  return piece.netCost + below * (piece.output - (piece.slope * below) / 2);
}

export function alphaAt(curve: Curve, lambda: number): number {
  return netCostOn(pieceAt(curve, lambda), lambda) / curve.capacity;
}

/** The λ above which the unit runs; `-Infinity` where α alone pays for it to idle at 0 MW. */
export function lambdaAt({ pieces, capacity }: Curve, alpha: number): number {
  const target = alpha * capacity;
  let index = 0;
  while (index + 1 < pieces.length && pieces[index + 1].netCost < target) index++;
  const { anchor, output, slope, netCost } = pieces[index];
  const rest = target - netCost;
  if (output === 0) return rest > 0 ? -Infinity : Infinity;
  // The smaller root of s·(output − slope·s/2) = rest, in the form that does not cancel.
  const root = Math.sqrt(Math.max(0, output * output - 2 * slope * rest));
  return anchor - (2 * rest) / (output + root);
}
