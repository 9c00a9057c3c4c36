import { startCostAfter } from '@switchcurve/cost-models';
import type { CompiledUnit, Fixings, System } from '@switchcurve/model';

/** What a unit must remember of its past, as numbered states, to keep its rules and price a start. */
export interface UnitClock {
  readonly states: number;
  /** Before the first period. */
  readonly initial: readonly number[];
  /** Both are indexed by `2·state + on`: the next state, or −1 if forbidden, and the cost of the move. */
  movesIn(period: number): { readonly next: Int32Array; readonly cost: Float64Array };
}

/** Stands in for the second unit where only one is moved. */
export const NO_UNIT: UnitClock = {
  states: 1,
  initial: [0],
  movesIn: () => ({ next: Int32Array.of(0, -1), cost: new Float64Array(2) }),
};

/**
 * States 0 and 1 are off and on since before the horizon. Then come the periods on, counted up to
 * the minimum, and the periods off, counted until neither the minimum nor the start cost changes.
 */
export function unitClock(system: System, unit: CompiledUnit, holds: Fixings): UnitClock {
  const { periods, periodHours } = system;
  const { startCost, stopCost = 0 } = unit.source;
  const startAfter = (off: number): number => startCostAfter(startCost, off * periodHours);
  let longestOff = Math.min(unit.minDown, periods);
  while (startAfter(longestOff) < startAfter(periods)) longestOff++;

  const firstOn = 2;
  const firstOff = firstOn + Math.min(unit.minUp, periods);
  const states = firstOff + longestOff;
  const next = new Int32Array(2 * states);
  const cost = new Float64Array(2 * states);

  function movesIn(period: number): ReturnType<UnitClock['movesIn']> {
    for (let state = 0; state < states; state++) {
      const original = state < firstOn;
      const on = original ? state : Number(state < firstOff);
      const elapsed = state - (on ? firstOn : firstOff) + 1;
      const counted = original || state === (on ? firstOff : states) - 1;
      const served = original
        ? period >= unit.heldPeriods
        : elapsed >= (on ? unit.minUp : unit.minDown);
      const maySwitch = (served || (on && unit.outage[period])) && holds[period] !== on;
      const hoursOff = original ? unit.initialHours + period * periodHours : elapsed * periodHours;

      next[2 * state + on] = holds[period] === 1 - on ? -1 : counted ? state : state + 1;
      next[2 * state + 1 - on] = maySwitch ? (on ? firstOff : firstOn) : -1;
      cost[2 * state + 1 - on] = on ? stopCost : startCostAfter(startCost, hoursOff, period);
    }
    return { next, cost };
  }
  const initial = unit.initiallyOn === undefined ? [0, 1] : [Number(unit.initiallyOn)];
  return { states, initial, movesIn };
}
