import type { Row } from '../rows/row';
import { dot } from '../vectors';

/** A path for each unit, stored by index and then by unit, so that a row's sum reads straight through. */
export class FleetTable {
  /** Room for one path. */
  readonly scratch: Float64Array;
  private readonly values: Float64Array;
  private readonly ones: Float64Array;

  constructor(paths: readonly Float64Array[]) {
    this.scratch = new Float64Array(paths[0]?.length ?? 0);
    this.ones = new Float64Array(paths.length).fill(1);
    this.values = new Float64Array(paths.length * this.scratch.length);
    paths.forEach((path, unit) => this.set(unit, path));
  }

  set(unit: number, path: Float64Array): void {
    const { values, ones } = this;
    for (let index = 0; index < path.length; index++)
      values[index * ones.length + unit] = path[index];
  }

  /** The units' part of a row's sum. */
  sum({ terms }: Row): number {
    const { values, ones } = this;
    let sum = 0;
    for (const { from, to, weights = ones } of terms)
      for (let index = from; index < to; index++) sum += dot(weights, values, index * ones.length);
    return sum;
  }
}
