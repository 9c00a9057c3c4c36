import type { Row } from '../rows/row';
import { dot } from '../vectors';

/** A path for each unit, stored by index and then by unit, so that a row's sum reads straight through. */
export class FleetTable {
  /** Room for one path. */
  readonly scratch: Float64Array;
  private readonly values: Float64Array;
  private readonly ones: Float64Array;
  private readonly periods: number;

  constructor(paths: readonly Float64Array[], periods: number) {
    this.periods = periods;
    this.scratch = new Float64Array(paths[0]?.length ?? 0);
    this.ones = new Float64Array(paths.length).fill(1);
    this.values = new Float64Array(paths.length * this.scratch.length);
    const all = Array.from({ length: periods }, (_, period) => period);
    paths.forEach((path, unit) => this.set(unit, path, all));
  }

  /** Writes some periods of a unit's path. */
  set(unit: number, path: Float64Array, among: readonly number[]): void {
    const { values, ones, periods } = this;
    for (const period of among)
      for (let index = period; index < path.length; index += periods)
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
