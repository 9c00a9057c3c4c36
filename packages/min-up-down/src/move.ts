import type { Commitment } from '@switchcurve/model';
import { bestPair } from './best-pair';
import type { Day } from './day';
import type { PeriodSolver } from './period-solver';
import { NO_UNIT, type UnitClock } from './unit-clock';

export interface Mover {
  readonly day: Day;
  readonly solver: PeriodSolver;
  readonly clocks: readonly UnitClock[];
  /** A saving under this is rounding. */
  readonly leastSaving: number;
  /** What serving an unserved period is worth: more than any cost. */
  readonly reward: number;
  /** Counted in states visited and units dispatched. */
  workLeft: number;
}

/** `blocked`: the prices promised a saving, and dispatch showed that there is none. */
export type MoveResult = 'improved' | 'blocked' | 'settled';

/** The work of dispatching one unit, against that of visiting one state. */
const DISPATCH_WORK = 4;

/**
 * Gives one or two units their best day while the others stay. Prices estimate each change from
 * below, so only the periods that the best path would change are ever dispatched.
 */
export async function move(mover: Mover, first: number, second?: number): Promise<MoveResult> {
  const { day, solver, clocks } = mover;
  const units = second === undefined ? [first] : [first, second];
  const [clockA, clockB = NO_UNIT] = units.map((unit) => clocks[unit]);
  const present = day.plans.map(
    (plan) => plan[first] + (second === undefined ? 0 : 2 * plan[second]),
  );
  const toBeat = units.reduce((sum, unit) => sum + day.switchingCostOf(unit), -mover.leastSaving);
  const changes = estimatedChanges(mover, units, present);
  const dispatched = new Map<number, { plan: Commitment; cost: Day['costs'][number] }>();

  while (mover.workLeft > 0) {
    mover.workLeft -= present.length * (clockA.states + 1) * (clockB.states + 1);
    const { choices, cost } = bestPair(clockA, clockB, changes);
    if (!(cost < toBeat)) break;
    const changed = present.flatMap((now, period) => (choices[period] === now ? [] : [period]));
    const unknown = changed.filter((period) => !dispatched.has(4 * period + choices[period]));

    for (const period of unknown) {
      const plan = day.plans[period].slice();
      units.forEach((unit, bit) => (plan[unit] = (choices[period] >> bit) & 1));
      const result = await solver.dispatch(period, plan);
      mover.workLeft -= DISPATCH_WORK * plan.length;
      dispatched.set(4 * period + choices[period], { plan, cost: result });
      changes[4 * period + choices[period]] = change(day.costs[period], result, mover.reward);
    }
    if (unknown.length > 0) continue;
    for (const [entry, { plan, cost }] of dispatched) {
      if (choices[entry >> 2] !== (entry & 3)) continue;
      day.plans[entry >> 2] = plan;
      day.costs[entry >> 2] = cost;
    }
    return changed.length > 0 ? 'improved' : 'settled';
  }
  return dispatched.size > 0 ? 'blocked' : 'settled';
}

function estimatedChanges(
  { day, reward }: Mover,
  units: number[],
  present: number[],
): Float64Array {
  const changes = new Float64Array(4 * present.length);
  present.forEach((now, period) => {
    const [a, b = 0] = units.map((unit) => day.runningValue(unit, period));
    const valueOf = (choice: number): number => (choice & 1) * a + (choice >> 1) * b;
    const unserved = day.costs[period] === 'infeasible';
    for (let choice = 0; choice < 4; choice++) {
      if (choice !== now)
        changes[4 * period + choice] = unserved ? -reward : valueOf(choice) - valueOf(now);
    }
  });
  return changes;
}

function change(before: Day['costs'][number], after: Day['costs'][number], reward: number): number {
  if (after === 'infeasible') return before === 'infeasible' ? 0 : Infinity;
  return after.cost - (before === 'infeasible' ? reward : before.cost);
}
