import type { Emission } from '../problem';
import type { Curve, Series, Unit } from '../unit';
import { costWithEmissions } from './emissions';
import { type Spread, valueAt } from './series';
import { compileTrajectory, hasTrajectory, type Trajectory } from './trajectory';

/** Forgives the rounding in a time such as 0.1 + 0.2 hours before it is rounded up to periods. */
const PERIOD_ROUNDING = 1e-9;

/** A unit's rules in periods and in MW per period, with every default filled in. Read-only. */
export interface CompiledUnit {
  /**
   * The unit as given, but that its running cost includes the price of what it emits, and its
   * minimum down time takes in its trajectories.
   */
  readonly source: Unit;
  /** What it burns in an hour, where it has a heat rate. */
  readonly fuel: Curve | undefined;
  /** The index of its bus or area, or 0. */
  readonly node: number;
  /** MW delivered for each MW of output. */
  readonly delivery: number;

  /** The limits while on, after deratings and fixed outputs. Both are the minimum in an outage. */
  readonly minOutput: Float64Array;
  readonly maxOutput: Float64Array;
  /** `maxOutput` before fixed outputs: its size as the largest running unit. */
  readonly capacity: Float64Array;
  /** Into each period from the one before. May be infinite, as may the three caps. */
  readonly rampUp: Float64Array;
  readonly rampDown: Float64Array;
  readonly startLimit: number;
  readonly stopLimit: number;
  readonly stopCeiling: number;
  /** Given where it makes something while it counts as off. */
  readonly trajectory?: Trajectory;

  /** The start costs that are given by period, or else zeros. */
  readonly startCostByPeriod: Float64Array;

  /** Periods, at least 1. */
  readonly minUp: number;
  readonly minDown: number;
  /** Where both are 1, the problem is infeasible. The minimum time carried in is not included. */
  readonly mustBeOn: Uint8Array;
  readonly mustBeOff: Uint8Array;
  /** A stop into such a period is free of `minUp`, `heldPeriods` and the stop caps. */
  readonly outage: Uint8Array;

  /** `undefined` where the first period is free: neither a start nor a stop, and long held. */
  readonly initiallyOn: boolean | undefined;
  /** Hours in the initial state; infinite where unknown. */
  readonly initialHours: number;
  /** Periods for which the minimum time carried in still holds the initial state. */
  readonly heldPeriods: number;
  /** Only for a unit that is initially on, at a known output. */
  readonly initialOutput: number | undefined;
}

export interface Horizon {
  readonly periods: number;
  readonly periodHours: number;
  readonly spread: Spread;
}

export function compileUnit(
  given: Unit,
  node: number,
  horizon: Horizon,
  emissions: readonly Emission[] = [],
): CompiledUnit {
  const { periods, periodHours, spread } = horizon;
  const unit = withTimeForTrajectories(given, periodHours);
  const inPeriods = (hours: number): number => Math.ceil(hours / periodHours - PERIOD_ROUNDING);
  const minDown = Math.max(1, inPeriods(unit.minDownHours ?? 0));

  const history = unit.initialHours ?? unit.initialOutput;
  const initiallyOn = history === undefined ? undefined : history > 0;
  const initialHours = Math.abs(unit.initialHours ?? Infinity);
  const initialOutput = initiallyOn ? unit.initialOutput : undefined;
  const minimumHours = (initiallyOn ? unit.minUpHours : unit.minDownHours) ?? 0;

  const outage = outages(unit, periods);
  const trajectory = hasTrajectory(unit)
    ? compileTrajectory(unit, outage, initiallyOn === false ? inPeriods(initialHours) : undefined)
    : undefined;
  const minimum = spread(unit.minOutput);
  const capacity = spread(derated(unit, outage));
  const withFixedOutputs = (limit: Float64Array): Float64Array =>
    unit.fixedOutput ? limit.map((value, period) => unit.fixedOutput?.[period] || value) : limit;

  const isSteady =
    typeof unit.minOutput === 'number' &&
    typeof unit.maxOutput === 'number' &&
    unit.available === undefined;
  // A ramp widens to the move that a limit forces: ramp = max(ramp, direction·(limit − limit before)).
  const ramp = (
    perHour: number | undefined,
    limit: Float64Array,
    direction: 1 | -1,
  ): Float64Array => {
    const plain = (perHour ?? Infinity) * periodHours;
    const forced = (period: number): number =>
      direction * (limit[period] - (period > 0 ? limit[period - 1] : (initialOutput ?? limit[0])));
    for (let period = 0; period < (isSteady ? 1 : periods); period++) {
      if (forced(period) > plain) return limit.map((_, each) => Math.max(plain, forced(each)));
    }
    return spread(plain);
  };

  const cost = costWithEmissions(unit, emissions, periods);
  return {
    source: cost === unit.cost ? unit : { ...unit, cost },
    fuel: 'fuel' in unit.cost ? unit.cost.fuel : undefined,
    node,
    delivery: 1 / (unit.penaltyFactor ?? 1),
    minOutput: withFixedOutputs(minimum),
    maxOutput: withFixedOutputs(capacity),
    capacity,
    rampUp: ramp(unit.rampUp, minimum, 1),
    rampDown: ramp(unit.rampDown, capacity, -1),
    startLimit: unit.startLimit ?? Infinity,
    stopLimit: unit.stopLimit ?? unit.stopCeiling ?? Infinity,
    stopCeiling: unit.stopCeiling ?? unit.stopLimit ?? Infinity,
    trajectory,
    startCostByPeriod: spread(Array.isArray(unit.startCost) ? unit.startCost : 0),
    minUp: Math.max(1, inPeriods(unit.minUpHours ?? 0)),
    minDown,
    ...forcedStates(unit, outage, capacity, minDown, trajectory),
    outage,
    initiallyOn,
    initialHours,
    heldPeriods: Math.max(0, inPeriods(minimumHours - initialHours)),
    initialOutput,
  };
}

/** The MW that a unit could start to in a period, if it is off there and has rested since any stop. */
export function standbyLimit(unit: CompiledUnit, period: number): number {
  const { source, startLimit } = unit;
  const isBarred =
    unit.mustBeOff[period] ||
    (unit.initiallyOn === false && period < unit.heldPeriods) ||
    startLimit < unit.minOutput[period] ||
    source.maxStarts === 0 ||
    source.startTrajectory?.length;
  return isBarred ? 0 : Math.min(startLimit, unit.maxOutput[period]);
}

function withTimeForTrajectories(unit: Unit, periodHours: number): Unit {
  const periods = (unit.startTrajectory?.length ?? 0) + (unit.stopTrajectory?.length ?? 0);
  const minDownHours = periods * periodHours;
  return minDownHours > (unit.minDownHours ?? 0) ? { ...unit, minDownHours } : unit;
}

function outages(
  { minOutput, maxOutput, available = maxOutput }: Unit,
  periods: number,
): Uint8Array {
  const outage = new Uint8Array(periods);
  if (typeof available === 'number' && typeof minOutput === 'number')
    return outage.fill(Number(available === 0 || available < minOutput));
  for (let period = 0; period < periods; period++) {
    const left = valueAt(available, period);
    if (left === 0 || left < valueAt(minOutput, period)) outage[period] = 1;
  }
  return outage;
}

function derated({ available, minOutput, maxOutput }: Unit, outage: Uint8Array): Series {
  if (available === undefined) return maxOutput;
  return Array.from(outage, (out, period) =>
    out
      ? valueAt(minOutput, period)
      : Math.min(valueAt(maxOutput, period), valueAt(available, period)),
  );
}

function forcedStates(
  unit: Unit,
  outage: Uint8Array,
  capacity: Float64Array,
  minDown: number,
  trajectory: Trajectory | undefined,
): Pick<CompiledUnit, 'mustBeOn' | 'mustBeOff'> {
  const mustBeOn = new Uint8Array(outage.length);
  const mustBeOff = outage.slice();
  if (!unit.mustRun && !unit.status && !unit.fixedOutput && !trajectory)
    return { mustBeOn, mustBeOff };

  let excusedUntil = 0;
  for (let period = 0; period < outage.length; period++) {
    if (outage[period] && !outage[period - 1])
      excusedUntil = Math.max(excusedUntil, period + minDown);
    const status = unit.status?.[period] ?? null;
    const fixed = unit.fixedOutput?.[period] ?? null;
    if (outage[period])
      excusedUntil = Math.max(excusedUntil, period + 1 + (unit.startTrajectory?.length ?? 0));
    const mustRun = unit.mustRun && period >= excusedUntil;
    if (mustRun || status === true || fixed || period === trajectory?.startsAt)
      mustBeOn[period] = 1;
    if (trajectory?.waits[period]) mustBeOff[period] = 1;
    // A fixed output that a derating puts out of reach is a clash, like any other.
    if (status === false || fixed === 0 || (fixed ?? 0) > capacity[period]) mustBeOff[period] = 1;
  }
  return { mustBeOn, mustBeOff };
}
