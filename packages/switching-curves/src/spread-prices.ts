import { startCostAfter } from '@switchcurve/cost-models';
import {
  type CompiledUnit,
  type Fixings,
  FREE,
  type Prices,
  type System,
} from '@switchcurve/model';
import { pricesOf } from './bound/bounder';
import type { PricePair } from './bound/lagrangian';
import { bestPrices } from './bound/relax';
import { fleetsWith } from './fleet';
import { force, forcedStates, periodOf, restrict } from './period';

/** A unit that starts is taken to run this long, or for its minimum up time. */
const TYPICAL_RUN_HOURS = 8;

/**
 * Prices each period by itself on a copper plate, with each start cost spread over a typical run.
 * They are a first guess at a horizon's prices. A period that cannot be served keeps the last price.
 */
export function spreadPrices(system: System, fixings?: Fixings): Prices {
  const { units, periods, periodHours } = system;
  const fleets = fleetsWith(
    system,
    units.map((unit) => hourlyStartCost(unit, periodHours)),
  );
  const penalised = units.some(({ delivery }) => delivery !== 1);
  const column = new Int8Array(units.length);
  const pairs: PricePair[] = [];
  for (let period = 0; period < periods; period++) {
    const hour = periodOf(system, period, fleets[period]);
    for (let unit = 0; unit < units.length; unit++)
      column[unit] = fixings ? fixings[unit * periods + period] : FREE;
    force(column, forcedStates(system, period));
    restrict(hour, column);
    const prices = bestPrices(hour, penalised);
    const last = pairs.at(-1) ?? { energy: 0, reserve: 0 };
    pairs.push(prices === 'infeasible' ? last : prices);
  }
  return pricesOf(system, pairs);
}

function hourlyStartCost(unit: CompiledUnit, periodHours: number): number {
  if (unit.initiallyOn) return 0;
  const cost = startCostAfter(unit.source.startCost, Math.min(unit.initialHours, 24));
  return (cost + unit.startCostByPeriod[0]) / Math.max(TYPICAL_RUN_HOURS, unit.minUp * periodHours);
}
