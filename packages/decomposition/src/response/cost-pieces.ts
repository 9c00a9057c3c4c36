import type { Int } from '../compiled/int';

/** A convex running cost in money for a period, in the form that the recursions read fastest. */
export class CostPieces {
  readonly pieces: Int;
  readonly outputs: Float64Array;
  readonly costs: Float64Array;
  /** The incremental cost at the left end of each piece, from where it rises by `curvature` per MW. */
  readonly slopes: Float64Array;
  readonly curvature: number;

  constructor(outputs: Float64Array, costs: Float64Array, slopes: Float64Array, curvature: number) {
    this.pieces = outputs.length - 1;
    this.outputs = outputs;
    this.costs = costs;
    this.slopes = slopes;
    this.curvature = curvature;
  }

  at(output: number): number {
    const { outputs, pieces } = this;
    let piece = 0;
    while (piece < pieces && output >= outputs[piece + 1]) piece++;
    const above = output - outputs[piece];
    return this.costs[piece] + above * (this.slopes[piece] + 0.5 * this.curvature * above);
  }

  /** A price a with `cost(P) ≥ a·P` throughout, or `NaN` where none is evident. */
  leastAverage(): number {
    const { outputs, costs, slopes, pieces } = this;
    if (outputs[0] < 0 || (outputs[0] === 0 && costs[0] < 0) || outputs[pieces] === 0) return NaN;
    // Each piece lies above the tangent at its left end, whose average is least at one end or the other.
    let least = outputs[0] > 0 ? costs[0] / outputs[0] : Infinity;
    for (let piece = 0; piece < pieces; piece++) {
      const tangent = costs[piece] + slopes[piece] * (outputs[piece + 1] - outputs[piece]);
      least = Math.min(least, tangent / outputs[piece + 1]);
    }
    return least;
  }

  bestOutput(price: number): number {
    const { outputs, slopes, curvature, pieces } = this;
    for (let piece = 0; piece < pieces; piece++) {
      const margin = price - slopes[piece];
      if (margin <= 0) return outputs[piece];
      if (margin < curvature * (outputs[piece + 1] - outputs[piece])) {
        return outputs[piece] + margin / curvature;
      }
    }
    return outputs[pieces];
  }
}
