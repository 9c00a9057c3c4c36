import type { Unit } from '@switchcurve/model';
import { constantOf, highest, lowest } from '../foreign/series';
import { JUST_SWITCHED_HOURS, type Thermal } from './schema';
import { productionPoints, startupCategories } from './write-costs';

interface Setting {
  readonly holdsReserve: boolean;
  refuse(what: string): void;
}

interface Limits {
  readonly min: number;
  readonly max: number;
  /** The most that the unit produces, before period 1 included. A cap this high never binds. */
  readonly top: number;
}

/** Forgives the rounding in a time such as 0.1 + 0.2 hours before it is rounded up. */
const HOUR_ROUNDING = 1e-9;

export function toThermal(unit: Unit, setting: Setting): Thermal & { name: string } {
  const { refuse } = setting;
  refuseExtraRules(unit, setting);
  const [min, max] = [lowest(unit.minOutput), highest(unit.maxOutput)];
  const limits = { min, max, top: Math.max(max, unit.initialOutput ?? 0) };
  const wholeHours = (hours = 0): number => Math.max(1, Math.ceil(hours - HOUR_ROUNDING));
  const minDown = wholeHours(unit.minDownHours);

  const rules = {
    name: unit.name,
    must_run: unit.mustRun ? (1 as const) : (0 as const),
    power_output_minimum: min,
    power_output_maximum: max,
    ...ramps(unit, limits, setting),
    time_up_minimum: wholeHours(unit.minUpHours),
    time_down_minimum: minDown,
    startup: startupCategories(unit.startCost, minDown, refuse),
    piecewise_production: productionPoints(unit.cost, min, max, refuse),
  };
  return { ...rules, ...initialState(unit, rules, setting) };
}

function refuseExtraRules(unit: Unit, { refuse }: Setting): void {
  if (constantOf(unit.minOutput) === undefined || constantOf(unit.maxOutput) === undefined) {
    refuse('limits that vary by period');
  }
  if (
    unit.available !== undefined &&
    lowest(unit.available) < (highest(unit.maxOutput) || Number.MIN_VALUE)
  ) {
    refuse('outages and deratings');
  }
  if (unit.status?.some((on) => on !== null)) refuse('a fixed status');
  if (unit.fixedOutput?.some((output) => output !== null)) refuse('a fixed output');
  if (unit.startTrajectory?.length || unit.stopTrajectory?.length)
    refuse('a start or stop trajectory');
  if (unit.stopCost) refuse('a stop cost');
  if (unit.maxStarts !== undefined) refuse('a limit on starts');
  if (unit.maxStops !== undefined) refuse('a limit on stops');
  if (unit.maxEnergy !== undefined) refuse('an energy limit');
  if ((unit.penaltyFactor ?? 1) !== 1) refuse('a penalty factor');
}

type Ramps = Pick<Thermal, Extract<keyof Thermal, `ramp_${string}`>>;

/** PGLib-UC caps a start at `min(ramp_startup_limit, minimum + ramp_up_limit)`, and a stop likewise. */
function ramps(unit: Unit, { min, max, top }: Limits, { holdsReserve, refuse }: Setting): Ramps {
  const { rampUp = top, rampDown = top, startLimit = max } = unit;
  const stopLimit = unit.stopLimit ?? unit.stopCeiling ?? top;
  const stopCeiling = unit.stopCeiling ?? stopLimit;
  if (Math.min(startLimit, max) > min + rampUp) {
    refuse('a start limit above the minimum output plus the ramp up');
  }
  if (Math.min(stopLimit, top) > min + rampDown) {
    refuse('a stop limit above the minimum output plus the ramp down');
  }
  const rampSetsStopLimit = Math.min(stopCeiling, min + rampDown, top) === Math.min(stopLimit, top);
  if (!rampSetsStopLimit && holdsReserve && stopLimit < max) {
    refuse('a stop limit on output that is lower than the one on output plus reserve');
  }
  return {
    ramp_up_limit: rampUp,
    ramp_down_limit: rampDown,
    ramp_startup_limit: startLimit,
    ramp_shutdown_limit: rampSetsStopLimit ? stopCeiling : stopLimit,
  };
}

type InitialState = Pick<Thermal, Extract<keyof Thermal, `${string}_t0`>>;

/** PGLib-UC always has a past. One that the problem leaves open is written only where it cannot matter. */
function initialState(
  unit: Unit,
  rules: Omit<Thermal, keyof InitialState>,
  { refuse }: Setting,
): InitialState {
  const { power_output_minimum: min, power_output_maximum: max } = rules;
  const { ramp_up_limit: up, ramp_down_limit: down } = rules;
  const history = unit.initialHours ?? unit.initialOutput;
  const on = history === undefined || history > 0;
  const output = on ? (unit.initialOutput ?? min) : 0;

  if (history === undefined) {
    const switchingIsFree =
      rules.time_down_minimum === 1 &&
      rules.startup.every(({ cost }) => cost === rules.startup[0].cost);
    if (!switchingIsFree && !unit.mustRun) refuse('a free first period: give the initial hours');
  }
  if (
    on &&
    unit.initialOutput === undefined &&
    (min + up < max || rules.ramp_shutdown_limit < min)
  ) {
    refuse('ramps without an initial output');
  }
  if (on && (output + up < min || output - down > max)) {
    refuse('an initial output that is more than a ramp outside the limits');
  }

  const longAgo = Math.max(
    rules.time_up_minimum,
    rules.time_down_minimum,
    rules.startup.at(-1)?.lag ?? 0,
  );
  const given = Math.abs(unit.initialHours ?? longAgo);
  const hours = given === JUST_SWITCHED_HOURS ? 0 : given;
  if (!Number.isInteger(hours)) refuse('initial hours that are not whole');
  return {
    unit_on_t0: on ? 1 : 0,
    power_output_t0: output,
    time_up_t0: on ? hours : 0,
    time_down_t0: on ? 0 : hours,
  };
}
