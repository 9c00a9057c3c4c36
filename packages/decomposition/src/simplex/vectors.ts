import type { Int } from '../compiled/int';

/** The vectors that `addScaled` works on are padded to a multiple of this many entries. */
export const LANES: Int = 4;

/** `values[target + i] += factor·values[source + i]` */
export function addScaled(
  values: Float64Array,
  target: Int,
  source: Int,
  length: Int,
  factor: number,
): void {
  for (let index = 0; index < length; index++)
    values[target + index] += factor * values[source + index];
}
