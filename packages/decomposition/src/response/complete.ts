import { type Int, lesser } from '../compiled/int';
import { HEADROOM, ON, OUTPUT, START, STOP } from './path';
import type { UnitFacts } from './unit-facts';

/** Fills in a path's starts, stops, headroom and footroom from its commitment and output, and returns its cost. */
export function completePath(
  unit: UnitFacts,
  path: Float64Array,
  byPeriod: Float64Array | null = null,
): number {
  const { periods, rules, restartCosts } = unit;
  const on = ON * periods;
  let wasOn = unit.wasOn || (!unit.wasOff && path[on] === 1);
  let stoppedAt = -1;
  let cost = 0.0;
  for (let period = 0; period < periods; period++) {
    const isOn = path[on + period] === 1;
    const before = cost;
    path[START * periods + period] = isOn && !wasOn ? 1 : 0;
    path[STOP * periods + period] = wasOn && !isOn ? 1 : 0;
    path[HEADROOM * periods + period] = isOn ? headroomOf(unit, path, period, wasOn) : 0;
    if (isOn) cost += unit.costs[period].at(path[OUTPUT * periods + period]);
    if (isOn && !wasOn) {
      cost += rules.startCostByPeriod[period];
      cost +=
        stoppedAt < 0
          ? unit.firstStartCosts[period]
          : restartCosts[lesser(period - stoppedAt, restartCosts.length - 1)];
    } else if (wasOn && !isOn) {
      cost += unit.stopCost;
      stoppedAt = period;
    }
    if (byPeriod) byPeriod[period] = cost - before;
    wasOn = isOn;
  }
  if (unit.curvedTiers.length > 0) completeTiers(unit, path);
  return cost;
}

function completeTiers(unit: UnitFacts, path: Float64Array): void {
  const { periods, rules, headroomTiers, footroomTiers } = unit;
  for (let period = 0; period < periods; period++) {
    const headroom = path[HEADROOM * periods + period];
    for (let tier = 0; tier < headroomTiers.length; tier++) {
      const { quantity, reach } = headroomTiers[tier];
      path[quantity * periods + period] = Math.min(headroom, reach);
    }
    const output = OUTPUT * periods + period;
    const fall = period === 0 ? unit.firstFloor : path[output - 1] - rules.rampDown[period];
    const floor = Math.max(
      rules.minOutput[period],
      path[START * periods + period] === 1 ? -Infinity : fall,
    );
    const footroom = path[ON * periods + period] === 1 ? Math.max(0, path[output] - floor) : 0;
    for (let tier = 0; tier < footroomTiers.length; tier++) {
      const { quantity, reach } = footroomTiers[tier];
      path[quantity * periods + period] = Math.min(footroom, reach);
    }
  }
}

/** Negative where the output breaks the ramp up. */
function headroomOf(unit: UnitFacts, path: Float64Array, period: Int, wasOn: boolean): number {
  const { periods, rules } = unit;
  const output = OUTPUT * periods + period;
  const reach = !wasOn
    ? rules.startLimit
    : period === 0
      ? unit.firstCeiling
      : path[output - 1] + rules.rampUp[period];
  const next = period + 1;
  const stops = next < periods && path[ON * periods + next] === 0 && rules.outage[next] === 0;
  const ceiling = Math.min(
    Math.min(rules.maxOutput[period], reach),
    stops ? rules.stopCeiling : Infinity,
  );
  return ceiling - path[output];
}
