import type { Int } from '../compiled/int';
import { addScaled, LANES } from './vectors';

/** Entries this small are rounding error, and are dropped to keep the work sparse. */
const NEGLIGIBLE = 1e-13;
/** A direction with more than this share of its entries set is quicker added whole. */
const DENSE = 0.2;
/** Rows that can be added before the inverse has to move. */
const SPARE_ROWS: Int = 32;

/**
 * The explicit inverse of the working basis, one column after another. Columns of the master
 * differ from their keys in few periods, so every operation skips zeros.
 */
export class Inverse {
  /**
   * First the direction, which is `B⁻¹·v` for the vector last solved, by position in the basis.
   * Then the columns, each `stride` after the one before.
   */
  values: Float64Array = new Float64Array(0);
  /** The positions at which the direction is not zero. */
  support: Int32Array = new Int32Array(0);
  supportSize: Int = 0;
  private size: Int = 0;
  private stride: Int = 0;

  setIdentity(size: Int): void {
    const stride = size + ((LANES - (size % LANES)) % LANES);
    if (stride > this.support.length) {
      const capacity = stride + SPARE_ROWS + (stride >> 2);
      this.values = new Float64Array((capacity + 1) * capacity);
      this.support = new Int32Array(capacity);
    }
    this.size = size;
    this.stride = stride;
    this.values.fill(0, 0, (size + 1) * stride);
    for (let row = 0; row < size; row++) this.values[(row + 1) * stride + row] = 1;
  }

  /** Sets the direction, and leaves `vector` zero. */
  solve(vector: Float64Array): void {
    const stride = this.stride;
    this.values.fill(0, 0, stride);
    for (let row = 0; row < this.size; row++) {
      const factor = vector[row];
      if (factor === 0) continue;
      vector[row] = 0;
      addScaled(this.values, 0, (row + 1) * stride, stride, factor);
    }
    this.findSupport();
  }

  findSupport(): void {
    const direction = this.values;
    const support = this.support;
    let count = 0;
    for (let position = 0; position < this.size; position++) {
      if (Math.abs(direction[position]) > NEGLIGIBLE) support[count++] = position;
      else direction[position] = 0;
    }
    this.supportSize = count;
  }

  /** Puts the vector last solved into the basis at a position. */
  replace(pivot: Int): void {
    const values = this.values;
    const support = this.support;
    const stride = this.stride;
    const reciprocal = 1 / values[pivot];
    const isDense = this.supportSize > DENSE * this.size;
    for (let column = stride, last = this.size * stride; column <= last; column += stride) {
      const factor = values[column + pivot] * reciprocal;
      if (Math.abs(factor) <= NEGLIGIBLE) {
        values[column + pivot] = 0;
        continue;
      }
      if (isDense) addScaled(values, column, 0, stride, -factor);
      else {
        for (let index = 0; index < this.supportSize; index++)
          values[column + support[index]] -= factor * values[support[index]];
      }
      values[column + pivot] = factor;
    }
  }

  /** `target += factor·(row of B⁻¹ at a position)` */
  addRow(position: Int, factor: number, target: Float64Array): void {
    const values = this.values;
    const stride = this.stride;
    for (let row = 0, end = this.size, at = stride + position; row < end; row++, at += stride)
      target[row] += factor * values[at];
  }

  /** Sets the row of B⁻¹ at a position, and leaves `source` zero. */
  setRow(position: Int, source: Float64Array): void {
    const stride = this.stride;
    for (let row = 0, at = stride + position; row < this.size; row++, at += stride) {
      this.values[at] = source[row];
      source[row] = 0;
    }
  }
}
