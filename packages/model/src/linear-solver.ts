import type { Control } from './control';

/** Where each column or row stands in a simplex basis: 0 at its lower limit, 1 basic, 2 at its upper. */
export interface SimplexBasis {
  readonly columns: Int32Array;
  readonly rows: Int32Array;
}

/** Minimise `cost·x` over `lower ≤ x ≤ upper` and `rowLower ≤ A·x ≤ rowUpper`. */
export interface SparseProgram {
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  /** Column j of A has the `rows` and `entries` from `starts[j]` up to `starts[j + 1]`. */
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly entries: Float64Array;
  /** A guess, which need not be a true basis. */
  readonly basis: SimplexBasis;
}

export interface SparseSolution {
  readonly values: Float64Array;
  readonly rowValues: Float64Array;
  readonly duals: Float64Array;
  readonly basis: SimplexBasis;
  readonly pivots: number;
}

/** Solves a linear program. `undefined` where it was stopped or found no optimum, which proves nothing. */
export type LinearSolver = (
  program: SparseProgram,
  control: Control,
) => Promise<SparseSolution | undefined>;
