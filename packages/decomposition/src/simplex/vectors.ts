/**
 * The simplex is written in the part of TypeScript that AssemblyScript shares, so the same source
 * runs as it stands and compiles to WebAssembly. That rules out closures, destructuring and
 * `undefined`, and a sum must begin at `0.0`. Only this file has a second form, `assembly/vectors.ts`.
 */

/** A whole number, such as an index. */
export type Int = number;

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
