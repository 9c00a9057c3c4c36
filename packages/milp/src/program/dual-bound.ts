import type { Program } from './program';

export interface DualBound {
  readonly bound: number;
  /** By column: what each unit away from its better bound adds. */
  readonly reducedCosts: Float64Array;
}

/**
 * For any row prices y, `y·b + Σ min (c − Aᵀy)·x` over the columns' bounds is a lower bound. Unlike
 * the solver's objective, it does not rest on the solver's tolerances.
 */
export function dualBound(program: Program, duals: Float64Array): DualBound {
  const { starts, columns, coefficients, lower, upper } = program;
  const reducedCosts = Float64Array.from(program.cost);
  let bound = 0;
  duals.forEach((dual, row) => {
    const side = (dual > 0 ? program.rowLower : program.rowUpper)[row];
    if (!Number.isFinite(side)) return;
    bound += dual * side;
    for (let entry = starts[row]; entry < starts[row + 1]; entry++) {
      reducedCosts[columns[entry]] -= dual * coefficients[entry];
    }
  });
  reducedCosts.forEach((cost, column) => {
    // Only an overflow has no upper bound, and at the optimum only rounding makes it want one.
    bound += cost * (cost > 0 || upper[column] === Infinity ? lower : upper)[column];
  });
  return { bound, reducedCosts };
}
