import type { Control } from '@switchcurve/model';

export interface LinearVariable {
  readonly min: number;
  readonly max: number;
  readonly cost: number;
}

/** No variable appears in a row twice. Either limit may be infinite. */
export interface LinearRow {
  readonly min: number;
  readonly max: number;
  readonly terms: (readonly [coefficient: number, variable: number])[];
}

/** A linear program to minimise. */
export interface LinearProgram {
  readonly variables: LinearVariable[];
  readonly rows: LinearRow[];
}

/** The solution of a linear program, with the prices of its rows. */
export interface LinearOptimum {
  readonly values: Float64Array;
  /** By row: the cost of raising its limit by one. */
  readonly duals: Float64Array;
  /** What the duals prove of the least cost, whatever the solver's tolerances. */
  readonly bound: number;
}

/** Gives `undefined` for a program with no solution, or once it is told to stop. */
export type LinearSolver = (
  program: LinearProgram,
  control: Control,
) => Promise<LinearOptimum | undefined>;

/** Returns the new variable's index. */
export function addVariable(program: LinearProgram, min: number, max: number, cost = 0): number {
  return program.variables.push({ min, max, cost }) - 1;
}
