import type { Unit } from '../unit';
import { at, type Audit, figure, flagger, isOutside, range } from './audit';
import { capacity, isOut, wasInitiallyOn } from './availability';
import { runningCost } from './costs';
import type { Decisions } from './decisions';
import { checkTrajectories } from './trajectories';

/** Checks one unit's limits, ramps and caps, and pays for its output. Returns its headroom. */
export function checkOutputs(
  audit: Audit,
  unit: Unit,
  { on, output }: Decisions['units'][number],
): Float64Array {
  const flag = flagger(audit, { noun: 'unit', name: unit.name });
  const { single: tolerance } = audit.tolerances;
  const { startLimit = Infinity, stopLimit = unit.stopCeiling ?? Infinity } = unit;
  const headroom = new Float64Array(audit.periods);
  const due = checkTrajectories(audit, unit, on);
  const over = (rule: string, period: number, what: string, value: number, limit: number): void => {
    if (value > limit + tolerance)
      flag(rule, period, `${what} ${figure(value)} MW, over its limit of ${figure(limit)} MW`);
  };

  for (let period = 0; period < audit.periods; period++) {
    const now = output[period];
    const wasOn = period > 0 ? on[period - 1] === 1 : wasInitiallyOn(unit);
    const before = period > 0 ? output[period - 1] : unit.initialOutput;
    if (!on[period]) {
      const isOnTrack = Math.abs(now - due[period]) <= tolerance;
      if (!isOnTrack && (unit.startTrajectory?.length || unit.stopTrajectory?.length))
        flag(
          'trajectory',
          period,
          `is off and makes ${figure(now)} MW, but its trajectories give ${figure(due[period])} MW`,
        );
      else if (!isOnTrack) flag('output', period, `is off, but makes ${figure(now)} MW`);
      if (wasOn && before !== undefined && !isOut(unit, period))
        over('stop-limit', period, 'stops from', before, stopLimit);
      continue;
    }
    audit.cost += audit.periodHours * runningCost(unit, period, now);

    const min = at(unit.minOutput, period);
    const max = capacity(unit, period);
    const fixed = unit.fixedOutput?.[period];
    if (isOutside(now, min, max, tolerance))
      flag('output', period, `makes ${figure(now)} MW, outside ${range(min, max)}`);
    if (fixed && isOutside(now, fixed, fixed, tolerance))
      flag('fixed-output', period, `is fixed at ${fixed} MW, but makes ${figure(now)} MW`);

    let ceiling = fixed ? now : max;
    if (wasOn === false) {
      over('start-limit', period, 'starts at', now, startLimit);
      ceiling = Math.min(ceiling, startLimit);
    } else if (wasOn && before !== undefined) {
      const { up, down } = ramps(unit, period, before, audit.periodHours);
      over('ramp-up', period, 'rises by', now - before, up);
      over('ramp-down', period, 'falls by', before - now, down);
      ceiling = Math.min(ceiling, before + up);
    }
    if (on[period + 1] === 0 && !isOut(unit, period + 1))
      ceiling = Math.min(ceiling, unit.stopCeiling ?? stopLimit);
    headroom[period] = Math.max(0, ceiling - now);
  }
  return headroom;
}

/** The MW that a unit may move into a period: its ramp, or the move of a limit where that is more. */
export function ramps(
  unit: Unit,
  period: number,
  before: number,
  periodHours: number,
): { up: number; down: number } {
  const minBefore = period > 0 ? at(unit.minOutput, period - 1) : before;
  const maxBefore = period > 0 ? capacity(unit, period - 1) : before;
  return {
    up: Math.max((unit.rampUp ?? Infinity) * periodHours, at(unit.minOutput, period) - minBefore),
    down: Math.max((unit.rampDown ?? Infinity) * periodHours, maxBefore - capacity(unit, period)),
  };
}
