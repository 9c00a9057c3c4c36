/**
 * The simplex and the best response are written in the part of TypeScript that AssemblyScript
 * shares, so the same source runs as it stands and compiles to WebAssembly. That rules out closures
 * and `undefined`, every field states its type, and a sum must begin at `0.0`. A few files, such as
 * this one, have a second form at the same path under `assembly/`.
 */

/** A whole number, such as an index. */
export type Int = number;

export const lesser: (a: Int, b: Int) => Int = Math.min;
export const greater: (a: Int, b: Int) => Int = Math.max;

/** Reads a whole number that was stored among others. */
export function toInt(whole: number): Int {
  return whole | 0;
}
