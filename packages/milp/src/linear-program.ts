import type { Control } from '@switchcurve/model';
import { dualBound } from './program/dual-bound';
import type { Program } from './program/program';
import { solveInThread } from './solver/in-thread';

/** HiGHS's tolerances are absolute, so costs are scaled to make the middle one this large. */
const MIDDLE_COST = 100;

interface Range {
  readonly min: number;
  readonly max: number;
}

/** A linear program to minimise. No variable appears in a row twice. */
export interface LinearProgram {
  readonly variables: readonly (Range & { readonly cost: number })[];
  readonly rows: readonly (Range & {
    readonly terms: readonly (readonly [coefficient: number, variable: number])[];
  })[];
}

/**
 * An optimum, its duals by row, and the bound that they prove. It gives `undefined` for a program
 * with no solution, or once it is told to stop. It blocks the thread while HiGHS runs.
 */
export async function solveLinearProgram(
  { variables, rows }: LinearProgram,
  control: Control,
): Promise<{ values: Float64Array; duals: Float64Array; bound: number } | undefined> {
  const program: Program = {
    cost: variables.map(({ cost }) => cost),
    lower: variables.map(({ min }) => min),
    upper: variables.map(({ max }) => max),
    integer: [],
    rowLower: rows.map(({ min }) => min),
    rowUpper: rows.map(({ max }) => max),
    starts: [0],
    columns: [],
    coefficients: [],
    infeasible: false,
  };
  for (const { terms } of rows) {
    for (const [coefficient, variable] of terms) {
      if (coefficient === 0) continue;
      program.columns.push(variable);
      program.coefficients.push(coefficient);
    }
    program.starts.push(program.columns.length);
  }
  const sizes = Float64Array.from(program.cost.filter(Boolean), Math.abs).sort();
  const costScale = MIDDLE_COST / (sizes[sizes.length >> 1] ?? MIDDLE_COST);
  const answer = await solveInThread({ kind: 'linear', program, costScale }, control);
  if (answer.status !== 'solved') return undefined;
  const { values, duals } = answer;
  return { values, duals, bound: dualBound(program, duals).bound };
}
