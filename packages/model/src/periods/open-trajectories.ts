import type { Problem } from '../problem';
import type { Renewable } from '../resources';
import type { Unit } from '../unit';

/**
 * Relaxes a problem by offering, at no cost, whatever some trajectories could give: those of stops
 * `before` its first period, those of starts `after` its last, or all those of the named units,
 * which then have none. With no such trajectory, it is the same object.
 */
export function withTrajectoriesOpen(
  problem: Problem,
  which: 'before' | 'after' | ReadonlySet<string>,
): Problem {
  const { demand, renewables = [] } = problem;
  const mostIn = (unit: Unit, period: number): number => {
    const { name, startTrajectory: start = [], stopTrajectory: stop = [] } = unit;
    if (which === 'before') return Math.max(0, ...stop.slice(period));
    if (which === 'after')
      return Math.max(
        0,
        ...start.slice(0, Math.max(0, start.length - (demand.length - 1 - period))),
      );
    return which.has(name) ? Math.max(0, ...start, ...stop) : 0;
  };
  const offers = problem.units.flatMap((unit): Renewable | [] => {
    const { name, bus, area, penaltyFactor = 1, startTrajectory, stopTrajectory } = unit;
    if (!startTrajectory && !stopTrajectory) return [];
    const maxOutput = demand.map((_, period) => mostIn(unit, period) / penaltyFactor);
    const label = typeof which === 'string' ? `${which} the horizon` : 'at any time';
    return maxOutput.some(Boolean)
      ? { name: `trajectory of ${name} ${label}`, bus, area, maxOutput }
      : [];
  });
  const opened =
    offers.length > 0 ? { ...problem, renewables: [...renewables, ...offers] } : problem;
  if (typeof which === 'string') return opened;
  const none = {
    startTrajectory: undefined,
    stopTrajectory: undefined,
    initialStartPeriods: undefined,
  };
  return {
    ...opened,
    units: opened.units.map((unit) => (which.has(unit.name) ? { ...unit, ...none } : unit)),
  };
}
