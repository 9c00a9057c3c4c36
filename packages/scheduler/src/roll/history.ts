import { curveValue } from '@switchcurve/cost-models';
import type { Unit, UnitSchedule } from '@switchcurve/model';

/** What one unit has done in the periods kept so far. */
export interface History {
  /** `undefined` before a first period that is free. */
  on: boolean | undefined;
  /** It has been so for these hours before period 1, which may be infinite, and then for `periods`. */
  hoursBefore: number;
  periods: number;
  output: number;
  starts: number;
  stops: number;
  energy: number;
  fuel: number;
}

export function startHistory({ initialHours, initialOutput }: Unit): History {
  const past = initialHours ?? initialOutput;
  return {
    on: past === undefined ? undefined : past > 0,
    hoursBefore: Math.abs(initialHours ?? Infinity),
    periods: 0,
    output: initialOutput ?? 0,
    starts: 0,
    stops: 0,
    energy: 0,
    fuel: 0,
  };
}

/** Adds the first `count` periods of a window's schedule. */
export function record(
  history: History,
  unit: Unit,
  schedule: UnitSchedule,
  count: number,
  periodHours: number,
): void {
  for (let period = 0; period < count; period++) {
    const on = schedule.on[period] === 1;
    if (history.on === !on) {
      history[on ? 'starts' : 'stops']++;
      history.hoursBefore = history.periods = 0;
    }
    history.on = on;
    history.periods++;
    history.output = on ? schedule.output[period] : 0;
    history.energy += periodHours * history.output;
    if (on && 'fuel' in unit.cost)
      history.fuel += periodHours * curveValue(unit.cost.fuel, history.output);
  }
}
