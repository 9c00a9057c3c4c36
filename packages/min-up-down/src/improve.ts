import { type Control, FREE, type System } from '@switchcurve/model';
import { type Day, runningCost } from './day';
import type { Holds } from './forward-pass';
import { move, type Mover } from './move';
import type { PeriodSolver } from './period-solver';
import { unitClock } from './unit-clock';

/** A fixed amount of work, so that the result does not depend on the machine. */
const WORK = 1e8;
/** Each blocked unit is tried with so many others, and two clocks together get so many states. */
const PARTNERS = 30;
const MOST_PAIR_STATES = 1e6;
/** As shares of the day's cost. */
const LEAST_SAVING = 1e-9;
const REWARD = 1e4;

/** Moves one unit at a time while that saves anything, then two, until neither does. */
export async function improve(
  system: System,
  solver: PeriodSolver,
  holds: Holds,
  day: Day,
  control: Control,
): Promise<void> {
  const units = system.units.map((_, unit) => unit);
  const size =
    units.reduce((sum, unit) => sum + day.switchingCostOf(unit), runningCost(day, Math.abs)) || 1;
  const clocks = system.units.map((unit, index) => unitClock(system, unit, holds[index]));
  const mover: Mover = {
    day,
    solver,
    clocks,
    leastSaving: LEAST_SAVING * size,
    reward: REWARD * size,
    workLeft: WORK,
  };
  const mayGoOn = async (): Promise<boolean> => {
    await control.pause();
    return mover.workLeft > 0 && !control.shouldStop();
  };

  for (let improved = true; improved; ) {
    improved = false;
    const blocked: number[] = [];
    for (const unit of units) {
      if (!(await mayGoOn())) return;
      const result = await move(mover, unit);
      if (result === 'blocked') blocked.push(unit);
      improved ||= result === 'improved';
    }
    if (improved) continue;

    // Two units can save together only if the prices promise one of them a saving alone.
    const nearest = nearestToSwitching(system, holds, day);
    const tried = new Set<number>();
    for (const unit of blocked) {
      tried.add(unit);
      for (const partner of nearest) {
        const states = system.periods * clocks[unit].states * clocks[partner].states;
        if (partner === unit || states > MOST_PAIR_STATES) continue;
        if (tried.has(partner) && nearest.includes(unit)) continue;
        if (!(await mayGoOn())) return;
        if ((await move(mover, unit, partner)) === 'improved') improved = true;
      }
    }
  }
}

/** The units that come closest to breaking even in some period, leaving out repeats of one another. */
function nearestToSwitching({ units }: System, holds: Holds, day: Day): number[] {
  const distinct = new Map<string, { unit: number; margin: number }>();
  units.forEach(({ minUp, minDown }, unit) => {
    const values = day.plans.map((_, period) => day.runningValue(unit, period));
    const free = values.filter((_, period) => holds[unit][period] === FREE);
    const key = [minUp, minDown, values, day.plans.map((plan) => plan[unit])].join();
    const margin = free.reduce((least, value) => Math.min(least, Math.abs(value)), Infinity);
    if (free.length > 0 && !distinct.has(key)) distinct.set(key, { unit, margin });
  });
  const ranked = [...distinct.values()].sort((a, b) => a.margin - b.margin);
  return ranked.slice(0, PARTNERS).map(({ unit }) => unit);
}
