import { atMost, ONE, type Program, ZERO } from '../program/program';
import { rangeAt, type UnitVariables } from './unit-variables';

/** Damcı-Kurt and others' two-period ramps, on the output above the minimum, where they can bind. */
export function addRamps(program: Program, variables: UnitVariables, period: number): void {
  const { unit, on, start, stop, above, headroom, footroom } = variables;
  const before = periodBefore(variables, period);
  if (!before || before.on === ZERO) return;
  const rise = unit.minOutput[period] - before.minOutput;

  // above + headroom − above before ≤ ramp·(on − start) + start cap·start
  const up = unit.rampUp[period] - rise;
  if (up < rangeAt(unit, period)) {
    const cap = Math.min(unit.startLimit, unit.maxOutput[period]) - unit.minOutput[period];
    atMost(
      program,
      [
        [1, above[period]],
        [1, headroom[period]],
        [-1, before.above],
        [-up, on[period]],
        [up - cap, start[period]],
      ],
      0,
    );
  }

  // above before − above + footroom ≤ ramp·(on before − stop) + stop cap·stop
  const down = unit.rampDown[period] + rise;
  if (down < before.range) {
    const stopLimit = unit.outage[period] ? Infinity : unit.stopLimit;
    const cap = Math.max(0, Math.min(stopLimit - before.minOutput, before.range));
    atMost(
      program,
      [
        [1, before.above],
        [-1, above[period]],
        [1, footroom[period]],
        [-down, before.on],
        [down - cap, stop[period]],
      ],
      0,
    );
  }
}

/** Before the first period, both limits count as the initial output, if that is known. */
function periodBefore(
  { unit, on, above }: UnitVariables,
  period: number,
): Record<'on' | 'above' | 'minOutput' | 'range', number> | undefined {
  if (period === 0) {
    const minOutput = unit.initialOutput;
    return minOutput === undefined ? undefined : { on: ONE, above: ZERO, minOutput, range: 0 };
  }
  const last = period - 1;
  return {
    on: on[last],
    above: above[last],
    minOutput: unit.minOutput[last],
    range: rangeAt(unit, last),
  };
}
