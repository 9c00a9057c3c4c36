import { type CompiledUnit, type Fixings, FREE } from '@switchcurve/model';
import {
  addBinary,
  addVariable,
  equal,
  ONE,
  type Program,
  type Variable,
  ZERO,
} from '../program/program';

/** MW by which a cap may fall short of an output and still allow it. */
const CAP_ROUNDING = 1e-7;

/**
 * A unit's three binaries by period. `stop` is 1 in the first period off. The minimum times make
 * starts and stops whole wherever `on` is, and HiGHS is faster when only `on` is declared so.
 */
export interface Switching {
  readonly on: readonly Variable[];
  readonly start: readonly Variable[];
  readonly stop: readonly Variable[];
}

export function addSwitching(program: Program, unit: CompiledUnit, fixings?: Fixings): Switching {
  const on = addStates(program, unit, fixings);
  const start: Variable[] = [];
  const stop: Variable[] = [];
  const event = (possible: boolean, certain: boolean): Variable =>
    !possible ? ZERO : certain ? ONE : addVariable(program, 0, 1);

  on.forEach((now, period) => {
    const before = period > 0 ? on[period - 1] : stateBefore(unit, now);
    const mayStart = before !== now && before !== ONE && now !== ZERO && canStart(unit, period);
    const mayStop = before !== now && before !== ZERO && now !== ONE && canStop(unit, period);
    start.push(event(mayStart, before === ZERO && now === ONE));
    stop.push(event(mayStop, before === ONE && now === ZERO));
    if (before === now) return;
    // on − on before = start − stop
    equal(
      program,
      [
        [1, now],
        [-1, before],
        [-1, start[period]],
        [1, stop[period]],
      ],
      0,
    );
  });
  return { on, start, stop };
}

function addStates(program: Program, unit: CompiledUnit, fixings?: Fixings): Variable[] {
  let held = unit.heldPeriods;
  return Array.from(unit.mustBeOn, (mustBeOn, period) => {
    if (unit.initiallyOn && unit.outage[period]) held = 0;
    const carried = period < held ? Number(unit.initiallyOn) : FREE;
    const fixed = fixings?.[period] ?? FREE;
    const isOn = mustBeOn === 1 || carried === 1 || fixed === 1;
    const isOff = unit.mustBeOff[period] === 1 || carried === 0 || fixed === 0;
    if (isOn && isOff) program.infeasible = true;
    return isOff ? ZERO : isOn ? ONE : addBinary(program);
  });
}

/** With no history, the unit has long been as it is in the first period. */
function stateBefore({ initiallyOn }: CompiledUnit, first: Variable): Variable {
  return initiallyOn === undefined ? first : initiallyOn ? ONE : ZERO;
}

function canStart(unit: CompiledUnit, period: number): boolean {
  return unit.minOutput[period] <= unit.startLimit + CAP_ROUNDING;
}

function canStop(unit: CompiledUnit, period: number): boolean {
  const leastBefore = period > 0 ? unit.minOutput[period - 1] : (unit.initialOutput ?? 0);
  return unit.outage[period] === 1 || leastBefore <= unit.stopLimit + CAP_ROUNDING;
}
