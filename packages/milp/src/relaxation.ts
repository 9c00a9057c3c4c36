import type { Control } from '@switchcurve/model';
import type { Formulation } from './formulation/formulate';
import type { Program } from './program/program';
import type { Instance } from './instance';
import type { SolverAnswer, Basis, LinearRequest } from './solver/request';

/** As a share of a unit's range. Tangents this far apart miss a millionth of its curvature. */
const TANGENT_SPACING = 1e-3;

export interface RelaxationOptions {
  readonly basis?: Basis;
  /** Narrows the program's bounds for this solve alone. */
  readonly restrict?: (program: Program) => Program;
}

/** Solves the linear relaxation, and adds the line limits and tangents that it breaks until it breaks none. */
export async function solveRelaxation(
  { solver, costScale }: Instance,
  { program, lines, tangents }: Formulation,
  control: Control,
  { basis, restrict = (same) => same }: RelaxationOptions = {},
): Promise<SolverAnswer<LinearRequest>> {
  for (;;) {
    await control.pause();
    const answer = await solver<LinearRequest>(
      { kind: 'linear', program: restrict(program), costScale, basis },
      control,
    );
    if (answer.status !== 'solved') return answer;
    lines.watch(answer.values);
    if (lines.enforce() + tangents.refine(answer.values, TANGENT_SPACING) === 0) return answer;
    basis = answer.basis;
  }
}
