/** Entries this small are rounding error, and are dropped to keep the work sparse. */
const NEGLIGIBLE = 1e-13;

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
  private entries: Float64Array = new Float64Array(0);

  setIdentity(size: number): void {
    this.size = size;
    if (size > this.direction.length) {
      const capacity = size + 32;
      this.entries = new Float64Array(capacity * capacity);
      this.direction = new Float64Array(capacity);
      this.support = new Int32Array(capacity);
    }
    this.entries.fill(0, 0, size * size);
    for (let row = 0; row < size; row++) this.entries[row * size + row] = 1;
  }

  /** Sets `direction`, and leaves `vector` zero. */
  solve(vector: Float64Array): void {
    const { size, entries, direction } = this;
    direction.fill(0);
    for (let row = 0; row < size; row++) {
      const factor = vector[row];
      if (factor === 0) continue;
      vector[row] = 0;
      for (let position = 0, at = row * size; position < size; position++, at++) {
        direction[position] += factor * entries[at];
      }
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
    const { size, entries, direction, support, supportSize } = this;
    const reciprocal = 1 / direction[pivot];
    for (let column = 0; column < size * size; column += size) {
      const factor = entries[column + pivot] * reciprocal;
      if (Math.abs(factor) <= NEGLIGIBLE) {
        entries[column + pivot] = 0;
        continue;
      }
      for (let index = 0; index < supportSize; index++) {
        const position = support[index];
        entries[column + position] -= factor * direction[position];
      }
      entries[column + pivot] = factor;
    }
  }

  /** `target += factor·(row of B⁻¹ at a position)` */
  addRow(position: number, factor: number, target: Float64Array): void {
    const { size, entries } = this;
    for (let row = 0, at = position; row < size; row++, at += size)
      target[row] += factor * entries[at];
  }

  /** Sets the row of B⁻¹ at a position, and leaves `values` zero. */
  setRow(position: number, values: Float64Array): void {
    const { size, entries } = this;
    for (let row = 0, at = position; row < size; row++, at += size) {
      entries[at] = values[row];
      values[row] = 0;
    }
  }
}
