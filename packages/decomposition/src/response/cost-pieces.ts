import type { ConvexCost } from '@switchcurve/cost-models';

/** A convex running cost in money for a period, in the form that the recursions read fastest. */
export class CostPieces {
  readonly pieces: number;
  readonly outputs: Float64Array;
  readonly costs: Float64Array;
  /** The incremental cost at the left end of each piece, from where it rises by `curvature` per MW. */
  readonly slopes: Float64Array;
  readonly curvature: number;

  constructor({ outputs, costs, quadratic }: ConvexCost, periodHours: number) {
    this.pieces = outputs.length - 1;
    this.outputs = new Float64Array(outputs.length);
    this.costs = new Float64Array(outputs.length);
    this.slopes = new Float64Array(outputs.length);
    this.curvature = 2 * quadratic * periodHours;
    for (let piece = 0; piece <= this.pieces; piece++) {
      this.outputs[piece] = outputs[piece];
      this.costs[piece] = costs[piece] * periodHours;
      if (piece === this.pieces) break;
      const width = outputs[piece + 1] - outputs[piece];
      const chord = (costs[piece + 1] - costs[piece]) / width;
      this.slopes[piece] = (chord - quadratic * width) * periodHours;
    }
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
