import { precompile, type System } from '../compile/system';
import type { CompiledUnit } from '../compile/unit';
import { InputError } from '../input-error';
import type { Problem } from '../problem';
import type { Unit } from '../unit';
import { mapSeries } from './slice';

/** The series that are lists even of one period. */
const ALWAYS_LISTS = ['demand', 'times', 'fixedOutput'];

/** The rules of a unit that join periods, or that its compiled on/off rules stand in for. */
const SET_ASIDE: readonly string[] = [
  ...(['startCost', 'stopCost', 'minUpHours', 'minDownHours', 'plant'] as const),
  ...(['initialHours', 'initialOutput', 'mustRun', 'status'] as const),
  ...(['rampUp', 'rampDown', 'startLimit', 'stopLimit', 'stopCeiling'] as const),
  ...(['startTrajectory', 'stopTrajectory', 'initialStartPeriods'] as const),
  ...(['maxStarts', 'maxStops', 'maxEnergy'] as const),
  ...(['emissionRates', 'fuelEmissionRates'] as const),
] satisfies (keyof Unit)[];

/**
 * One problem for each period, with the rules that join periods set aside: minimum times, start
 * and stop costs, ramps, and limits on starts, energy and emissions. The price of emissions is in the running costs. They are read-only, since they come
 * compiled. Storage, areas, networks and trajectories are refused.
 */
export function splitPeriods({ problem, units }: System): Problem[] {
  if (problem.storage?.length || problem.areas?.length || problem.network) {
    throw new InputError('A problem with storage, areas or a network cannot be split by period');
  }
  if (units.some(({ trajectory }) => trajectory))
    throw new InputError('A problem with start or stop trajectories cannot be split by period');
  const steady = units.map((unit) =>
    atPeriod(unit.source, 0) === unit.source ? unitAt(unit, 0) : undefined,
  );
  const fleet = steady.every((unit) => unit !== undefined) ? steady : undefined;
  const rest = {
    ...problem,
    units: [],
    plants: undefined,
    energyLimits: undefined,
    emissions: undefined,
  };
  const periods = problem.demand.map((_, period) => ({
    ...atPeriod(rest, period),
    units: fleet ?? units.map((unit, index) => steady[index] ?? unitAt(unit, period)),
  }));
  precompile(periods);
  return periods;
}

/** Each series becomes its one value, so that a module sees nothing that varies. */
function atPeriod<Tree>(tree: Tree, period: number): Tree {
  return mapSeries(tree, (series, field) =>
    ALWAYS_LISTS.includes(field) ? [series[period]] : series[period],
  );
}

function unitAt({ source, mustBeOn, mustBeOff }: CompiledUnit, period: number): Unit {
  const kept = Object.entries(source).filter(([field]) => !SET_ASIDE.includes(field));
  return {
    ...(atPeriod(Object.fromEntries(kept), period) as Unit),
    ...(mustBeOn[period] + mustBeOff[period] === 1 && { status: [mustBeOn[period] === 1] }),
    // A clash stays one.
    ...(mustBeOn[period] + mustBeOff[period] === 2 && { status: [true], available: 0 }),
  };
}
