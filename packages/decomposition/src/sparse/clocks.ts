import { ON } from '../response/path';
import type { UnitModel } from '../response/unit-model';

const STOPPING = 1;
/** Plus the periods for which the minimum up time still holds the unit. */
const RUNNING = 2;
/** Off since before the horizon, and not yet as cold as it can be. Other clocks when off are negative. */
const NEVER_STARTED = 0;

/**
 * All that a unit's minimum times and start costs remember of a path as each period opens. Paths
 * whose clocks agree have the same on/off choices ahead of them, at the same cost.
 */
export function clocksOf(unit: UnitModel, path: Float64Array): Int32Array {
  const { periods, rules, restartCosts, firstStartCosts, earliestStart } = unit;
  const cold = Math.max(rules.minDown, restartCosts.length - 1);
  const coldest = restartCosts[restartCosts.length - 1];
  const clocks = new Int32Array(periods);
  let wasOn = unit.wasOn || (!unit.wasOff && path[ON * periods] === 1);
  let heldUntil = rules.heldPeriods;
  let stoppedAt = -1;
  for (let period = 0; period < periods; period++) {
    const isOn = path[ON * periods + period] === 1;
    if (wasOn) clocks[period] = isOn ? RUNNING + Math.max(0, heldUntil - period) : STOPPING;
    else if (stoppedAt >= 0) clocks[period] = -Math.min(cold, period - stoppedAt);
    else {
      const isCold = firstStartCosts[period] === coldest && firstStartCosts.at(-1) === coldest;
      clocks[period] = isCold && period >= earliestStart ? -cold : NEVER_STARTED;
    }
    if (isOn && !wasOn) heldUntil = period + rules.minUp;
    if (wasOn && !isOn) stoppedAt = period;
    wasOn = isOn;
  }
  return clocks;
}

/** Whether the unit is on both before and after the moment, so that its ramps apply. */
export function runsOn(clock: number): boolean {
  return clock >= RUNNING;
}
