import type { Formulation } from '../formulation/formulate';
import { emptyProgram, ONE, type Program, type Variable, ZERO } from '../program/program';

/** Several programs side by side, and where the columns of each begin and end. */
export interface Joined {
  readonly program: Program;
  readonly offsets: readonly number[];
}

/** What the scenarios share. Starts and stops follow from on/off, but tying them too lets presolve merge the units' own rows. */
export function tiedVariables({ units }: Formulation): Variable[] {
  return units.flatMap(({ unit, on, start, stop }) =>
    unit.source.quickStart ? [] : [...on, ...start, ...stop],
  );
}

/**
 * One program whose cost is the weighted sum of the parts' costs.
 * @param tied For each part, the variables that must equal those of the first, in one order.
 */
export function joinPrograms(
  parts: readonly Program[],
  weights: readonly number[],
  tied: readonly (readonly Variable[])[],
): Joined {
  const program = emptyProgram();
  const offsets = [program.cost.length];
  parts.forEach((part, index) => {
    const [offset, firstEntry] = [offsets[index], program.columns.length];
    part.cost.forEach((cost, column) => {
      program.cost.push(weights[index] * cost);
      program.lower.push(part.lower[column]);
      program.upper.push(part.upper[column]);
      program.integer.push(part.integer[column]);
    });
    part.rowLower.forEach((lower, row) => {
      program.rowLower.push(lower);
      program.rowUpper.push(part.rowUpper[row]);
      program.starts.push(firstEntry + part.starts[row + 1]);
    });
    part.columns.forEach((column, entry) => {
      program.columns.push(offset + column);
      program.coefficients.push(part.coefficients[entry]);
    });
    program.infeasible ||= part.infeasible;
    offsets.push(program.cost.length);
  });
  // Each part's ZERO and ONE are now fixed columns like any other, so they can be tied too.
  for (let index = 1; index < parts.length; index++) {
    tied[index].forEach((variable, at) => {
      const [first, own] = [offsets[0] + tied[0][at], offsets[index] + variable];
      if (variable === tied[0][at] && (variable === ZERO || variable === ONE)) return;
      program.columns.push(first, own);
      program.coefficients.push(1, -1);
      program.starts.push(program.columns.length);
      program.rowLower.push(0);
      program.rowUpper.push(0);
    });
  }
  return { program, offsets };
}
