import {
  type CompiledUnit,
  type Schedule,
  type System,
  type UnitSchedule,
  valuesOfBlocks,
} from '@switchcurve/model';
import { countsSwitches, type Stocks, useOf } from './stocks';

export interface UnitState {
  /** `undefined` before a first period that is free. */
  readonly on: boolean | undefined;
  /** It has been so for these hours before period 1, which may be infinite, and then for `periods`. */
  readonly hoursBefore: number;
  readonly periods: number;
  readonly output: number;
  /** Whether the schedule that led here went on with the unit running. */
  readonly staysOn: boolean;
  /** For a unit that is off, the periods until that schedule starts it, if it does. */
  readonly startsIn?: number;
}

/** All that the periods before `period` pass on to those that follow. */
export interface State {
  readonly period: number;
  readonly units: readonly UnitState[];
  /** By stock. The level of a store that is cyclic is NaN before the first period. */
  readonly amounts: readonly number[];
}

export function initialState({ units }: System, { stores, budgets }: Stocks): State {
  const levels = stores.map(({ block, level }) => block.quantities[level].initial ?? NaN);
  return { period: 0, units: units.map(initialOf), amounts: [...levels, ...budgets.map(() => 0)] };
}

/** The state after the first `count` periods of a schedule that begins at `state`. */
export function advance(
  system: System,
  { stores, budgets }: Stocks,
  state: State,
  schedule: Schedule,
  count: number,
): State {
  const values = valuesOfBlocks(
    stores.map(({ block }) => block),
    schedule,
  );
  const levels = stores.map(({ level }, store) => values[store][level]?.[count - 1] ?? NaN);
  const used = budgets.map((budget, index) => {
    let sum = state.amounts[stores.length + index];
    budget.units.forEach((unit, member) => {
      const { on, output } = schedule.units[unit];
      for (let period = 0; period < count; period++) {
        const before = period > 0 ? on[period - 1] : Number(state.units[unit].on ?? on[0]);
        if (countsSwitches(budget))
          sum += Number(on[period] - before === (budget.measure === 'starts' ? 1 : -1));
        else if (on[period])
          sum += system.periodHours * useOf(system, budget, member, output[period]);
      }
    });
    return sum;
  });
  return {
    period: state.period + count,
    units: state.units.map((before, unit) => advanceUnit(before, schedule.units[unit], count)),
    amounts: [...levels, ...used],
  };
}

function initialOf({ initiallyOn, initialHours, initialOutput = 0 }: CompiledUnit): UnitState {
  return {
    on: initiallyOn,
    hoursBefore: initialHours,
    periods: 0,
    output: initialOutput,
    staysOn: false,
  };
}

function advanceUnit(before: UnitState, run: UnitSchedule, count: number): UnitState {
  const on = run.on[count - 1] === 1;
  let periods = 1;
  while (periods < count && run.on[count - 1 - periods] === run.on[count - 1]) periods++;
  const nextStart = on ? -1 : run.on.indexOf(1, count);
  const isUnbroken = periods === count && (before.on ?? on) === on;
  return {
    on,
    hoursBefore: isUnbroken ? before.hoursBefore : 0,
    periods: periods + (isUnbroken ? before.periods : 0),
    output: on ? run.output[count - 1] : 0,
    staysOn: on && run.on[count] === 1,
    ...(nextStart >= 0 && { startsIn: nextStart - count }),
  };
}
