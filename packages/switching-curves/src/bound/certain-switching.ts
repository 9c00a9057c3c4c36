import { startCostAfter } from '@switchcurve/cost-models';
import { type Fixings, FREE, type System } from '@switchcurve/model';

/**
 * The start and stop costs that the fixings make certain. Between an off and a later on there is
 * a start, after at least the time off that is fixed. No such cost is negative, or falls with time.
 */
export function certainSwitchingCost(system: System, index: number, fixings: Fixings): number {
  const { periods, periodHours } = system;
  const { source, initiallyOn, initialHours } = system.units[index];
  let last = initiallyOn === undefined ? FREE : Number(initiallyOn);
  let hoursOff = last === 0 ? initialHours : 0;
  let unbroken = true;
  let cost = 0;
  for (let period = 0; period < periods; period++) {
    const state = fixings[index * periods + period];
    if (state === 1 && last === 0) cost += startCostAfter(source.startCost, hoursOff);
    if (state === 0 && last === 1) cost += source.stopCost ?? 0;
    if (state === 0 && last === FREE && period === 0) hoursOff = initialHours;
    else if (state === 0) hoursOff = (unbroken && last === 0 ? hoursOff : 0) + periodHours;
    unbroken = state !== FREE;
    if (unbroken) last = state;
  }
  return cost;
}
