import { curveValue, runningCurve, scheduleCost } from '@switchcurve/cost-models';
import {
  type Control,
  createControl,
  type Dispatch,
  type Incumbent,
  type System,
} from '@switchcurve/model';
import { formulate, type Formulation } from './formulation/formulate';
import { type Decisions, readDispatch, readPrices } from './read-solution';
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
  withPrices(): Promise<Incumbent>;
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
  const { system, solver, costScale } = instance;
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
    if (added > 0 || moving) continue;

    const { commitment } = decisions;
    const dispatch = readDispatch(system, formulation, values);
    const cost = scheduleCost(system, commitment, dispatch as Dispatch);
    const withPrices = async (): Promise<Incumbent> => {
      const prices = await pricesAt(instance, formulation, answer, dispatch.output);
      return { commitment, cost, dispatch: { ...dispatch, prices } };
    };
    return { status: 'feasible', ...decisions, cost, output: dispatch.output, withPrices };
  }
}

async function pricesAt(
  { system, solver, costScale }: Instance,
  formulation: Formulation,
  solution: LinearSolution,
  output: ArrayLike<number>,
): Promise<Dispatch['prices']> {
  const { program, chords, balance, reserves } = formulation;
  chords?.straighten(solution.values);
  const pricedRows = [...balance.rows, ...reserves.rows].flat();
  const request: LinearRequest = {
    kind: 'linear',
    program,
    costScale,
    basis: solution.basis,
    pricedRows,
  };
  const answer = await solver(request, createControl());
  const { duals } = answer.status === 'solved' ? answer : solution;
  return readPrices(system, formulation, duals, (price, node, period) => {
    // One more MWh of load can be shed, even where all of it already is.
    const shedPrice = system.nodes[node].load[period] < 0 ? undefined : system.shedPrice?.[period];
    if (Number.isNaN(price)) return shedPrice ?? dearestAverageCost(system, output, period);
    return Math.min(price, shedPrice ?? Infinity);
  });
}

/** Where the load can neither rise nor fall, no MWh is marginal, and the dearest one sets the price. */
function dearestAverageCost(
  { units, periods }: System,
  output: ArrayLike<number>,
  period: number,
): number {
  const averages = units.flatMap(({ source, delivery }, index) => {
    const megawatts = output[index * periods + period];
    return megawatts > 0
      ? curveValue(runningCurve(source.cost, period), megawatts) / (megawatts * delivery)
      : [];
  });
  return averages.length > 0 ? Math.max(...averages) : 0;
}
