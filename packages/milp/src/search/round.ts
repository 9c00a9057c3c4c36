import { scheduleCost } from '@switchcurve/cost-models';
import {
  type Control,
  type Dispatch,
  type Incumbent,
  OPTIMAL_GAP,
  relativeGap,
} from '@switchcurve/model';
import { type Candidate, dispatchExactly } from '../exact-dispatch';
import type { Formulation } from '../formulation/formulate';
import { averagePrices } from '../prices';
import type { Variable } from '../program/program';
import { type Decisions, readDecisions, readDispatch } from '../read-solution';
import type { Instance } from '../instance';
import type {
  SolverAnswer,
  Failure,
  Finding,
  IntegerRequest,
  SolverOptions,
} from '../solver/request';

/** One run of HiGHS on the program as it stands, which may still lack line limits and tangents. */
export interface Round {
  readonly answer: SolverAnswer<IntegerRequest>;
  readonly bound: number;
  /** The best solution of the program. */
  readonly last?: Float64Array;
  /** The best that is known to be a schedule of the problem too. */
  readonly sound?: { readonly values: Float64Array; readonly cost: number };
}

export async function runRound(
  { system, solver, costScale }: Instance,
  formulation: Formulation,
  control: Control,
  options: SolverOptions,
  known?: Decisions,
): Promise<Round> {
  const { program, lines } = formulation;
  const limitsFuel = system.groupLimits.some(({ weights }) => weights?.some(({ fuel }) => fuel));
  const mayOverburn = limitsFuel && !formulation.tangents.isEmpty();
  let found: Omit<Round, 'answer'> = { bound: -Infinity };

  function listen(finding: Finding): void {
    if ('bound' in finding) {
      found = { ...found, bound: finding.bound };
      return control.report({ lowerBound: finding.bound });
    }
    const { values } = finding;
    found = { ...found, last: values };
    if (lines.watch(values) > 0 || mayOverburn) return;
    const { commitment } = readDecisions(formulation, values);
    const cost = scheduleCost(
      system,
      commitment,
      readDispatch(system, formulation, values) as Dispatch,
    );
    if (cost < (found.sound?.cost ?? Infinity)) found = { ...found, sound: { values, cost } };
    control.report({ cost });
  }

  await control.pause();
  const start = known && binariesOf(formulation, known);
  const request: IntegerRequest = { kind: 'integer', program, costScale, options, start };
  const answer = await solver(request, control, listen);
  return { ...found, answer };
}

/** Dispatches a round's solutions exactly, if need be in overtime: until then they are no schedules. */
export async function dispatchRound(
  instance: Instance,
  formulation: Formulation,
  { last, sound }: Round,
  toBeat: number,
  overtime: Control,
): Promise<(Candidate | Failure)[]> {
  const dispatch = (values: Float64Array): Promise<Candidate | Failure> =>
    dispatchExactly(instance, readDecisions(formulation, values), overtime);
  if (!last) return [];
  const first = await dispatch(last);
  if (first.status === 'stopped' && sound) return [asFound(instance, formulation, sound.values)];
  const least = Math.min(toBeat, first.status === 'feasible' ? first.cost : Infinity);
  const soundIsBetter = sound && sound.cost < least && relativeGap(least, sound.cost) > OPTIMAL_GAP;
  return soundIsBetter ? [first, await dispatch(sound.values)] : [first];
}

/** A solution as the search left it, where no time is left to dispatch it exactly. */
function asFound({ system }: Instance, formulation: Formulation, values: Float64Array): Candidate {
  const { commitment } = readDecisions(formulation, values);
  const outputs = readDispatch(system, formulation, values);
  const dispatch = { ...outputs, prices: averagePrices(system, outputs.output) };
  const cost = scheduleCost(system, commitment, dispatch);
  const withPrices = async (): Promise<Incumbent> => ({ commitment, cost, dispatch });
  return { status: 'feasible', commitment, cost, output: dispatch.output, withPrices, rough: true };
}

/** The program's open on/off decisions and choices, at the values that they have in `decisions`. */
export function binariesOf(
  { program, units, choices }: Formulation,
  decisions: Decisions,
): Map<Variable, number> {
  const binaries = new Map<Variable, number>();
  units
    .flatMap(({ on }) => on)
    .forEach((on, index) => {
      if (program.integer[on]) binaries.set(on, decisions.commitment[index]);
    });
  if (decisions.choices) {
    for (const [name, variable] of choices.open)
      binaries.set(variable, Number(decisions.choices.has(name)));
  }
  return binaries;
}
