import type { Unit } from '@switchcurve/model';
import { addColumn, atMost, between, FAR, type Program, type Term } from './program';
import { initialState, isOut } from './unit-days';

const HOUR_ROUNDING = 1e-9;

/** A column for all that a unit gives in each period: its output while on, and its trajectories while off. */
export function addTrajectories(
  program: Program,
  unit: Unit,
  day: readonly { readonly on: number; readonly output: number }[],
  hours: number,
): number[] {
  const { startTrajectory: up = [], stopTrajectory: down = [], initialStartPeriods = 0 } = unit;
  if (up.length + down.length === 0) return day.map(({ output }) => output);
  const one = addColumn(program, 1, 1);
  const state = initialState(unit);
  const past = state === undefined ? day[0].on : addColumn(program, state, state);
  /** It is 1 just where the first is 1 and the second is 0. */
  const onlyFirst = (first: number, second: number): number => {
    const column = addColumn(program, 0, first === second ? 0 : 1);
    if (first === second) return column;
    atMost(program, 0, [1, first], [-1, second], [-1, column]);
    atMost(program, 0, [1, column], [-1, first]);
    atMost(program, 1, [1, column], [1, second]);
    return column;
  };

  const given = day.map(({ output }): Term[] => [[1, output]]);
  const rise = (start: number, happens: number): void =>
    up.forEach((megawatts, step) => given[start - up.length + step]?.push([megawatts, happens]));
  const fall = (stop: number, happens: number): void =>
    void down.every((megawatts, step) => {
      const period = stop + step;
      if (given[period] && isOut(unit, period)) return false;
      given[period]?.push([megawatts, happens]);
      return true;
    });
  if (initialStartPeriods > 0) rise(up.length - initialStartPeriods, one);
  if (state === 0)
    fall(-Math.ceil(Math.abs(unit.initialHours ?? Infinity) / hours - HOUR_ROUNDING), one);
  day.forEach(({ on }, period) => {
    const before = day[period - 1]?.on ?? past;
    if (state !== 0 || period >= up.length) rise(period, onlyFirst(on, before));
    fall(period, onlyFirst(before, on));
  });
  return given.map((terms) => {
    const total = addColumn(program, 0, FAR);
    between(program, 0, 0, [-1, total], ...terms);
    return total;
  });
}
