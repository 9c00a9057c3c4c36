import { narrowFixings } from '@switchcurve/cost-models';
import {
  type Commitment,
  compile,
  type Control,
  createControl,
  type Fixings,
  FREE,
  Interrupted,
  type Problem,
} from '@switchcurve/model';
import { type Day, dayOf, runningCost } from './day';
import { forwardPass } from './forward-pass';
import { improve } from './improve';
import type { PeriodSolver } from './period-solver';

/** When the heuristic must stop, and the decisions that it must keep. */
export interface MinUpDownOptions {
  /** Default: no time limit. When it says to stop, the best day so far is returned. */
  readonly control?: Control;
  /** Decisions to keep, over the whole horizon. Default none. */
  readonly fixings?: Fixings;
}

/** A commitment that keeps every minimum time, and its cost. */
export interface FeasibleDay {
  readonly commitment: Commitment;
  /** With start and stop costs. */
  readonly cost: number;
}

/**
 * Joins single periods into a day that keeps minimum times and fixed status, and pays for its
 * starts and stops. It knows nothing of ramps or of limits on starts and energy. It is a
 * heuristic: `undefined` means that it found no day, not that there is none.
 */
export async function minUpDown(
  problem: Problem,
  solver: PeriodSolver,
  { control = createControl(), fixings }: MinUpDownOptions = {},
): Promise<FeasibleDay | undefined> {
  const system = compile(problem);
  const { units, periods } = system;
  const holds = units.map(
    (_, unit) =>
      fixings?.slice(unit * periods, (unit + 1) * periods) ?? new Int8Array(periods).fill(FREE),
  );
  if (!units.every((unit, index) => narrowFixings(unit, holds[index]))) return undefined;

  let day: Day | undefined;
  try {
    const plans = await forwardPass(system, solver, holds, control);
    const costs: Day['costs'] = [];
    for (const [period, plan] of plans.entries()) costs.push(await solver.dispatch(period, plan));
    day = dayOf(system, plans, costs);
    await improve(system, solver, holds, day, control);
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
  }
  return day && !day.costs.includes('infeasible') ? assemble(day, units.length) : undefined;
}

function assemble(day: Day, units: number): FeasibleDay {
  const periods = day.plans.length;
  const commitment = new Uint8Array(units * periods);
  let cost = runningCost(day);
  for (let unit = 0; unit < units; unit++) {
    day.plans.forEach((plan, period) => (commitment[unit * periods + period] = plan[unit]));
    cost += day.switchingCostOf(unit);
  }
  return { commitment, cost };
}
