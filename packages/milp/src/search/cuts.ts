import { type Candidate, FINEST_TANGENT_SPACING } from '../exact-dispatch';
import type { Formulation } from '../formulation/formulate';
import { atMost, ONE, type Term } from '../program/program';
import { readDecisions } from '../read-solution';
import { binariesOf } from './round';

/**
 * Adds the line limits that any solution broke, and tangents at the program's solution and at its
 * exact dispatch, where they make the program exact for that commitment. Returns how many.
 */
export function addCuts(
  formulation: Formulation,
  values: Float64Array,
  candidates: readonly Candidate[],
): number {
  const points = [values, ...candidates.map((candidate) => valuesOf(formulation, candidate))];
  return points.reduce(
    (added, point) => added + formulation.tangents.refine(point, FINEST_TANGENT_SPACING),
    formulation.lines.enforce(),
  );
}

/** Rules out one setting of the binaries: `Σ those that are 1 − Σ those that are 0 < how many are 1`. */
export function exclude(formulation: Formulation, values: Float64Array): void {
  const binaries = [...binariesOf(formulation, readDecisions(formulation, values))];
  const terms = binaries.map(([variable, value]): Term => [value ? 1 : -1, variable]);
  atMost(formulation.program, terms, binaries.filter(([, value]) => value).length - 1);
}

function valuesOf(
  { program, units }: Formulation,
  { commitment, output }: Candidate,
): Float64Array {
  const values = new Float64Array(program.cost.length);
  values[ONE] = 1;
  units.forEach(({ unit, on, above }, index) =>
    on.forEach((variable, period) => {
      const at = index * on.length + period;
      if (!commitment[at]) return;
      values[variable] = 1;
      values[above[period]] = output[at] - unit.minOutput[period];
    }),
  );
  return values;
}
