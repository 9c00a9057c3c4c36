import { allocateVectors, LANES } from './simd';

/** Entries this small are rounding error, and are dropped to keep the work sparse. */
const NEGLIGIBLE = 1e-13;
/** A direction with more than this share of its entries set is quicker added whole. */
const DENSE = 0.2;
/** Rows that can be added before the inverse has to move. */
const SPARE_ROWS = 32;

/**
 * The explicit inverse of the working basis, one column after another. Columns of the master
 * differ from their keys in few periods, so every operation skips zeros.
 */
export class Inverse {
  size = 0;
  /** `B⁻¹·v` for the vector last solved, by position in the basis. */
  direction: Float64Array = new Float64Array(0);
  /** The positions at which `direction` is not zero. */
  support: Int32Array = new Int32Array(0);
  supportSize = 0;
  /** `direction`, and then the columns, each `stride` after the one before. */
  private vectors = allocateVectors(0, 0);
  private stride = 0;

  setIdentity(size: number): void {
    const stride = LANES * Math.ceil(size / LANES);
    if (stride > this.support.length) {
      const capacity = stride + SPARE_ROWS;
      this.vectors = allocateVectors(capacity + 1, capacity);
      this.support = new Int32Array(capacity);
    }
    const { values } = this.vectors;
    [this.size, this.stride] = [size, stride];
    this.direction = values.subarray(0, stride);
    values.fill(0, 0, (size + 1) * stride);
    for (let row = 0; row < size; row++) values[(row + 1) * stride + row] = 1;
  }

  /** Sets `direction`, and leaves `vector` zero. */
  solve(vector: Float64Array): void {
    const { size, stride, vectors } = this;
    this.direction.fill(0);
    for (let row = 0; row < size; row++) {
      const factor = vector[row];
      if (factor === 0) continue;
      vector[row] = 0;
      vectors.addScaled(0, (row + 1) * stride, stride, factor);
    }
    this.findSupport();
  }

  findSupport(): void {
    const { size, direction, support } = this;
    let count = 0;
    for (let position = 0; position < size; position++) {
      if (Math.abs(direction[position]) > NEGLIGIBLE) support[count++] = position;
      else direction[position] = 0;
    }
    this.supportSize = count;
  }

  /** Puts the vector last solved into the basis at a position. */
  replace(pivot: number): void {
    const { size, stride, vectors, direction, support, supportSize } = this;
    const { values } = vectors;
    const reciprocal = 1 / direction[pivot];
    const isDense = supportSize > DENSE * size;
    for (let column = stride; column <= size * stride; column += stride) {
      const factor = values[column + pivot] * reciprocal;
      if (Math.abs(factor) <= NEGLIGIBLE) {
        values[column + pivot] = 0;
        continue;
      }
      if (isDense) vectors.addScaled(column, 0, stride, -factor);
      else {
        for (let index = 0; index < supportSize; index++)
          values[column + support[index]] -= factor * direction[support[index]];
      }
      values[column + pivot] = factor;
    }
  }

  /** `target += factor·(row of B⁻¹ at a position)` */
  addRow(position: number, factor: number, target: Float64Array): void {
    const { size, stride } = this;
    const { values } = this.vectors;
    for (let row = 0, at = stride + position; row < size; row++, at += stride)
      target[row] += factor * values[at];
  }

  /** Sets the row of B⁻¹ at a position, and leaves `source` zero. */
  setRow(position: number, source: Float64Array): void {
    const { size, stride } = this;
    const { values } = this.vectors;
    for (let row = 0, at = stride + position; row < size; row++, at += stride) {
      values[at] = source[row];
      source[row] = 0;
    }
  }
}
