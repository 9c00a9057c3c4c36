import { branchAndBound } from '@switchcurve/branch-and-bound';
import { scheduleCost } from '@switchcurve/cost-models';
import { minUpDown, type PeriodSolver } from '@switchcurve/min-up-down';
import {
  type Commitment,
  type Control,
  type Fixings,
  type Incumbent,
  joinIncumbents,
  type Outcome,
  type System,
} from '@switchcurve/model';
import { switchingCurveBounder } from '@switchcurve/switching-curves';
import type { Parts } from './hour';
import { type HourlyResult, relaxAndRound } from './hourly';
import { columnOf } from './join';

/** The nodes for solving a period again around the units that are held. */
const NODES_AROUND_HOLDS = 50;

/** The dynamic heuristic's day, from the hourly results. */
export async function heuristicDay(
  system: System,
  results: readonly HourlyResult[],
  { branching }: Parts,
  control: Control,
  fixings: Fixings | undefined,
): Promise<Incumbent | undefined> {
  const solver: PeriodSolver = {
    async commit(period, holds) {
      const { hour, incumbent: best } = results[period];
      if (best?.commitment.every((state, unit) => holds[unit] !== 1 - state))
        return best.commitment;
      const { incumbent, finished } = await relaxAndRound(hour, holds, control);
      if (finished || !branching) return incumbent?.commitment;
      const outcome = await hour.search({ fixings: holds, incumbent }, NODES_AROUND_HOLDS, 0);
      return outcome.incumbent?.commitment;
    },
    async dispatch(period, commitment) {
      const found = await results[period].hour.dispatch(commitment);
      return found ? { cost: found.cost, prices: found.dispatch.prices } : 'infeasible';
    },
  };
  const day = await minUpDown(system.problem, solver, { control, fixings });
  return day && dispatchDay(system, results, day.commitment);
}

/** Where the heuristic finds no day, a search over the whole horizon finds one or proves there is none. */
export async function searchForAnyDay(
  system: System,
  results: readonly HourlyResult[],
  parts: Parts,
  control: Control,
  fixings: Fixings | undefined,
): Promise<Outcome> {
  const dispatchOf = async (
    commitment: Commitment,
  ): Promise<Incumbent['dispatch'] | 'infeasible'> =>
    (await dispatchDay(system, results, commitment))?.dispatch ?? 'infeasible';
  const dispatcher = { name: 'hour by hour', features: [], prepare: () => dispatchOf };
  const search = branchAndBound({ ...parts, bounder: switchingCurveBounder(), dispatcher });
  let found = false;
  const untilFound: Control = {
    ...control,
    shouldStop: () => found || control.shouldStop(),
    report(progress) {
      found ||= progress.cost !== undefined;
      control.report(progress);
    },
  };
  return search.solve(system.problem, untilFound, { fixings });
}

async function dispatchDay(
  system: System,
  results: readonly HourlyResult[],
  commitment: Commitment,
): Promise<Incumbent | undefined> {
  const hours: Incumbent[] = [];
  for (const [period, { hour }] of results.entries()) {
    const found = await hour.dispatch(new Uint8Array(columnOf(commitment, system, period)));
    if (!found) return undefined;
    hours.push(found);
  }
  const { dispatch } = joinIncumbents(hours);
  return { commitment, dispatch, cost: scheduleCost(system, commitment, dispatch) };
}
