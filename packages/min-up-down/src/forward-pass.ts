import { narrowFixings } from '@switchcurve/cost-models';
import {
  type Commitment,
  type Control,
  type Fixings,
  FREE,
  Interrupted,
  type System,
} from '@switchcurve/model';
import type { PeriodSolver } from './period-solver';

/** Each unit's fixings by period, narrowed to what its rules allow. */
export type Holds = readonly Fixings[];

interface Pass {
  readonly system: System;
  readonly solver: PeriodSolver;
  /** For each period, the last commitment known to serve it. */
  readonly plans: Commitment[];
  holds: Holds;
}

/**
 * Commits the periods in order, each around the units that minimum times hold. Every unit's rules
 * are kept. A period is left unserved only where looking ahead finds no way round.
 */
export async function forwardPass(
  system: System,
  solver: PeriodSolver,
  holds: Holds,
  control: Control,
): Promise<Commitment[]> {
  const pass: Pass = { system, solver, plans: [], holds };
  for (let period = 0; period < system.periods; period++) {
    await checkIn(control);
    const plan = await solver.commit(period, columnOf(holds, period));
    pass.plans.push(plan ?? new Uint8Array(holds.length).fill(1));
  }
  for (let period = 0; period < system.periods; period++) {
    await checkIn(control);
    await decide(pass, period, control);
  }
  return pass.plans;
}

async function checkIn(control: Control): Promise<void> {
  await control.pause();
  if (control.shouldStop()) throw new Interrupted();
}

/** Takes back each switch that would leave a later period short, and solves the period again. */
async function decide(pass: Pass, period: number, control: Control): Promise<void> {
  const { system, solver, plans } = pass;
  let holds = pass.holds;
  let choice = await solver.commit(period, columnOf(holds, period));
  plans[period] = choice ?? overlay(plans[period], holds, period);

  while (choice && !control.shouldStop()) {
    const chosen: Commitment = (plans[period] = choice);
    const culprits = await lookAhead(pass, hold(system, holds, period, chosen), period);
    const reversible = culprits.filter((unit) => holds[unit][period] === FREE);
    if (reversible.length === 0) break;
    const reversed = new Int8Array(holds.length).fill(FREE);
    for (const unit of reversible) reversed[unit] = 1 - chosen[unit];
    holds = hold(system, holds, period, reversed);
    choice = await solver.commit(period, columnOf(holds, period));
  }
  pass.holds = hold(system, pass.holds, period, plans[period]);
}

/** The units held against the plan of the first later period that can no longer be served. */
async function lookAhead(
  { system, solver, plans }: Pass,
  holds: Holds,
  now: number,
): Promise<number[]> {
  for (let period = now + 1; period < system.periods; period++) {
    const plan = plans[period];
    const against = holds.flatMap((row, unit) => (row[period] === 1 - plan[unit] ? [unit] : []));
    if (against.length === 0) continue;
    const held = overlay(plan, holds, period);
    const serves = (await solver.dispatch(period, held)) !== 'infeasible';
    const other = serves ? held : await solver.commit(period, columnOf(holds, period));
    if (!other) return against;
    plans[period] = other;
  }
  return [];
}

/** The holds that follow from deciding the free units of a period. */
function hold({ units }: System, holds: Holds, period: number, states: ArrayLike<number>): Holds {
  return holds.map((row, unit) => {
    if (row[period] !== FREE || states[unit] === FREE) return row;
    const next = row.with(period, states[unit]);
    narrowFixings(units[unit], next);
    return next;
  });
}

function columnOf(holds: Holds, period: number): Fixings {
  return Int8Array.from(holds, (row) => row[period]);
}

function overlay(plan: Commitment, holds: Holds, period: number): Commitment {
  return plan.map((state, unit) => (holds[unit][period] === FREE ? state : holds[unit][period]));
}
