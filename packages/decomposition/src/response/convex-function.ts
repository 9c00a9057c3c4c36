import type { Int } from '../compiled/int';
import type { CostPieces } from './cost-pieces';

const FIRST_CAPACITY = 16;

/**
 * A convex, piecewise-quadratic function of a unit's output. Piece k runs from `x[k]` to
 * `x[k + 1]`, and its slope starts at `slope[k]` and rises by `curvature[k]` per MW.
 * With no pieces, it is the single point `x[0]`. Its buffers are reused.
 */
export class ConvexFunction {
  pieces: Int = 0;
  x: Float64Array = new Float64Array(FIRST_CAPACITY);
  slope: Float64Array = new Float64Array(FIRST_CAPACITY);
  curvature: Float64Array = new Float64Array(FIRST_CAPACITY);
  /** At `x[0]`. */
  value: number = 0.5;
  minimum: number = 0.5;
  minimiser: number = 0.5;

  private reserve(pieces: Int): void {
    if (pieces < this.x.length) return;
    this.x = new Float64Array(2 * pieces);
    this.slope = new Float64Array(2 * pieces);
    this.curvature = new Float64Array(2 * pieces);
  }

  private append(to: number, slope: number, curvature: number): void {
    const piece = this.pieces++;
    this.x[piece + 1] = to;
    this.slope[piece] = slope;
    this.curvature[piece] = curvature;
  }

  /** Adds a piece at the right. */
  extend(to: number, gradient: number, bend: number): void {
    const { x, slope, curvature, pieces } = this;
    if (pieces > 0 && bend === 0 && curvature[pieces - 1] === 0 && slope[pieces - 1] === gradient) {
      x[pieces] = to;
      return;
    }
    this.reserve(pieces + 1);
    if (this.x !== x) {
      this.x.set(x);
      this.slope.set(slope);
      this.curvature.set(curvature);
    }
    this.append(to, gradient, bend);
  }

  setConstant(value: number, from: number, to: number): void {
    this.pieces = 0;
    this.x[0] = this.minimiser = from;
    this.value = this.minimum = value;
    if (to > from) this.append(to, 0, 0);
  }

  /**
   * Becomes the least cost of reaching each output from the period before:
   * `min over P′ within the ramps of before(P′) − reservePrice·min(cap, P′ + up)`.
   * The part left of the minimum moves down by `down`, and the rest moves up by `up`.
   * `minimiser` is the best P′.
   */
  setRamped(
    before: ConvexFunction,
    up: number,
    down: number,
    reservePrice: number,
    cap: number,
  ): void {
    const { x, slope, curvature, pieces } = before;
    this.reserve(pieces + 4);
    this.pieces = 0;
    this.x[0] = x[0] - down;
    this.value = before.value - reservePrice * Math.min(cap, x[0] + up);

    const kink = reservePrice > 0 ? cap - up : -Infinity;
    let falling = true;
    let from = x[0];
    for (let piece = 0; piece < pieces; ) {
      const bend = curvature[piece];
      const end = x[piece + 1];
      const to = from < kink && kink < end ? kink : end;
      let gradient = slope[piece] + bend * (from - x[piece]) - (from < kink ? reservePrice : 0);
      if (falling) {
        const level = gradient >= 0 ? from : bend > 0 ? Math.min(to, from - gradient / bend) : to;
        if (level > from) this.append(level - down, gradient, bend);
        if (level < to) {
          falling = false;
          this.minimiser = level;
          this.append(level + up, 0, 0);
          gradient = Math.max(0, gradient);
        }
      }
      if (!falling) this.append(to + up, gradient, bend);
      from = to;
      if (to === end) piece++;
    }
    if (falling) {
      this.minimiser = from;
      this.append(from + up, 0, 0);
    }
  }

  /**
   * Becomes `reach(P) + cost(P) − price·P − reward` between two limits.
   * Returns false where no output is left, by more than `rounding`.
   */
  setSum(
    reach: ConvexFunction,
    cost: CostPieces,
    price: number,
    reward: number,
    floor: number,
    ceiling: number,
    rounding: number,
  ): boolean {
    const { x, slope, curvature, pieces } = reach;
    const { outputs, slopes } = cost;
    let from = Math.max(floor, x[0]);
    const end = Math.min(ceiling, x[pieces]);
    if (from > end + rounding) return false;
    this.reserve(pieces + cost.pieces + 1);
    this.pieces = 0;
    this.x[0] = from;

    let value = reach.at(from) + cost.at(from) - price * from - reward;
    let minimiser = from;
    this.value = value;
    for (let piece = 0, costPiece = 0; from < end; ) {
      while (x[piece + 1] <= from) piece++;
      while (outputs[costPiece + 1] <= from) costPiece++;
      const to = Math.min(end, Math.min(x[piece + 1], outputs[costPiece + 1]));
      const bend = curvature[piece] + cost.curvature;
      const gradient =
        slope[piece] +
        curvature[piece] * (from - x[piece]) +
        slopes[costPiece] +
        cost.curvature * (from - outputs[costPiece]) -
        price;
      this.append(to, gradient, bend);
      if (gradient < 0) {
        minimiser = bend > 0 ? Math.min(to, from - gradient / bend) : to;
        value += (minimiser - from) * (gradient + 0.5 * bend * (minimiser - from));
      }
      from = to;
    }
    this.minimum = value;
    this.minimiser = minimiser;
    return true;
  }

  at(output: number): number {
    const { x, slope, curvature, pieces } = this;
    let value = this.value;
    for (let piece = 0; piece < pieces && x[piece] < output; piece++) {
      const width = Math.min(output, x[piece + 1]) - x[piece];
      value += width * (slope[piece] + 0.5 * curvature[piece] * width);
    }
    return value;
  }

  /** Whether this function is defined, and no higher, wherever the other is. */
  liesUnder(other: ConvexFunction): boolean {
    const { x, slope, curvature } = this;
    const end = other.x[other.pieces];
    let from = other.x[0];
    if (this.minimum > other.minimum || x[0] > from || x[this.pieces] < end) return false;

    let excess = this.at(from) - other.value;
    for (let mine = 0, theirs = 0; excess <= 0 && from < end; ) {
      while (x[mine + 1] <= from) mine++;
      while (other.x[theirs + 1] <= from) theirs++;
      const to = Math.min(x[mine + 1], other.x[theirs + 1]);
      const bend = curvature[mine] - other.curvature[theirs];
      const gradient =
        slope[mine] +
        curvature[mine] * (from - x[mine]) -
        other.slope[theirs] -
        other.curvature[theirs] * (from - other.x[theirs]);
      const peaksInside = gradient > 0 && gradient + bend * (to - from) < 0;
      if (peaksInside && excess - (0.5 * gradient * gradient) / bend > 0) return false;
      excess += (to - from) * (gradient + 0.5 * bend * (to - from));
      from = to;
    }
    return excess <= 0;
  }
}
