import type { Commitment, CompiledUnit, GroupLimit, System } from '@switchcurve/model';

/**
 * Whether a commitment keeps every rule that needs no outputs: minimum times, fixed status,
 * outages, and the limits on starts and stops. Only such a commitment may be dispatched.
 */
export function keepsOnOffRules(system: System, commitment: Commitment): boolean {
  const { units, periods, groupLimits } = system;
  return (
    units.every((unit, index) => unitKeepsRules(unit, commitment, index * periods)) &&
    groupLimits.every((limit) => keepsSwitchLimit(system, limit, commitment))
  );
}

function unitKeepsRules(unit: CompiledUnit, commitment: Commitment, first: number): boolean {
  let wasOn = unit.initiallyOn ?? commitment[first] === 1;
  let heldUntil = unit.heldPeriods;
  for (let period = 0; period < unit.outage.length; period++) {
    const on = commitment[first + period] === 1;
    if (on ? unit.mustBeOff[period] : unit.mustBeOn[period]) return false;
    if (on === wasOn) continue;
    if (period < heldUntil && !unit.outage[period]) return false;
    heldUntil = period + (on ? unit.minUp : unit.minDown);
    wasOn = on;
  }
  return true;
}

function keepsSwitchLimit(system: System, limit: GroupLimit, commitment: Commitment): boolean {
  const { measure, max } = limit;
  if (limit.weights) return true;
  const counted = measure === 'stops' ? 0 : 1;
  let switches = 0;
  for (let period = 0; period < system.periods; period++) {
    if (measure === 'crew') switches = 0;
    for (const unit of limit.units) {
      const index = unit * system.periods + period;
      const state = commitment[index];
      const before = period > 0 ? commitment[index - 1] : (system.units[unit].initiallyOn ?? state);
      if (state === counted && state !== Number(before)) switches++;
    }
    if (switches > max) return false;
  }
  return true;
}
