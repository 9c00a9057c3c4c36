import { scheduleCost } from '@switchcurve/cost-models';
import type { Control, Dispatch, Incumbent } from '@switchcurve/model';
import { formulate, type Formulation } from './formulation/formulate';
import { marginalPrices } from './prices';
import { type Decisions, readDispatch } from './read-solution';
import type { Instance } from './instance';
import type { Basis, Failure, LinearRequest, LinearSolution } from './solver/request';

/** As a share of a unit's range. Tangents this far apart miss less than the solver's tolerance. */
export const FINEST_TANGENT_SPACING = 1e-6;
/** Chords settle in about a dozen rounds. After this many, only ties within tolerance still move. */
const MOST_CHORD_ROUNDS = 50;

/** A feasible schedule, whose prices are worked out only if it is kept. */
export interface Candidate extends Decisions {
  readonly status: 'feasible';
  readonly cost: number;
  readonly output: ArrayLike<number>;
  /** Its outputs may not be the cheapest, and its prices are not marginal ones. */
  readonly rough?: boolean;
  /** Once `control` says to stop, a price at a kink may be any that is valid there. */
  withPrices(control: Control): Promise<Incumbent>;
}

export function formulateDispatch(
  instance: Instance,
  { commitment, choices }: Decisions,
): Formulation {
  return formulate(instance, { fixings: Int8Array.from(commitment), choices, accuracy: 'exact' });
}

/** The cheapest outputs once every binary is decided, on the true curves and within every limit. */
export async function dispatchExactly(
  instance: Instance,
  decisions: Decisions,
  control: Control,
  formulation = formulateDispatch(instance, decisions),
): Promise<Candidate | Failure> {
  const { solver, costScale } = instance;
  const { program, lines, tangents, chords } = formulation;
  let basis: Basis | undefined;
  for (let round = 1; ; round++) {
    await control.pause();
    const answer = await solver<LinearRequest>(
      { kind: 'linear', program, costScale, basis },
      control,
    );
    if (answer.status !== 'solved') return answer;
    const { values } = answer;
    basis = answer.basis;
    lines.watch(values);
    const added = lines.enforce() + tangents.refine(values, FINEST_TANGENT_SPACING);
    const moving = round < MOST_CHORD_ROUNDS && chords?.closeIn(values);
    if (added === 0 && !moving) return candidateOf(instance, formulation, decisions, answer);
  }
}

/** A solution that breaks no limit, of a program in which every binary is decided. */
export function candidateOf(
  instance: Instance,
  formulation: Formulation,
  decisions: Decisions,
  solution: LinearSolution,
): Candidate {
  const { commitment } = decisions;
  const dispatch = readDispatch(instance.system, formulation, solution.values);
  const { output } = dispatch;
  const cost = scheduleCost(instance.system, commitment, dispatch as Dispatch);
  const withPrices = async (control: Control): Promise<Incumbent> => {
    const prices = await marginalPrices(instance, formulation, solution, output, control);
    return { commitment, cost, dispatch: { ...dispatch, prices } };
  };
  return { status: 'feasible', ...decisions, cost, output, withPrices };
}
