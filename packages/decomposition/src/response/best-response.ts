import type { Int } from '../compiled/int';
import { completePath } from './complete';
import { HEADROOM, ON, OUTPUT, STOP } from './path';
import { staysOff } from './stays-off';
import { RampFreeRecursion } from './ramp-free';
import { RampedRecursion } from './ramped';
import { RoomPrices } from './room-prices';
import type { UnitFacts } from './unit-facts';

/** A path's priced value may differ from the recursion's by this share of the sums involved. */
const VALUE_ROUNDING = 1e-12;
/** Ramps seldom cost a unit more than this share of its sums. */
const LIKELY_LOSS = 0.02;

/** Finds a unit's cheapest path through the horizon at given prices. It allocates nothing. */
export class BestResponse {
  /** The cost of the path last written, or `NaN` where none beat the cutoff. */
  cost: number = NaN;
  private readonly rampFree: RampFreeRecursion;
  private readonly ramped: RampedRecursion;
  private readonly rooms: RoomPrices;

  constructor(periods: Int) {
    const rooms = new RoomPrices(periods);
    const rampFree = new RampFreeRecursion(periods);
    this.rooms = rooms;
    this.rampFree = rampFree;
    this.ramped = new RampedRecursion(periods, rampFree, rooms);
  }

  /**
   * Returns the lesser of `cutoff` and the least `cost − prices·path` of any path that keeps the
   * fixings, and writes that path if it is under the cutoff.
   */
  find(
    unit: UnitFacts,
    prices: Float64Array,
    fixings: Int8Array,
    cutoff: number,
    path: Float64Array,
    withRamps: boolean,
  ): number {
    this.cost = NaN;
    if (staysOff(unit, prices, fixings)) {
      const value = unit.wasOn ? unit.stopCost - prices[STOP * unit.periods] : 0;
      if (value >= cutoff) return cutoff;
      this.cost = completePath(unit, path.fill(0));
      return value;
    }
    const rooms = this.rooms.read(unit, prices) ? this.rooms : null;
    const relaxed = this.rampFree.solve(unit, prices, fixings, rooms);
    if (relaxed >= cutoff) return cutoff;
    this.rampFree.trace(unit, path);
    const cost = completePath(unit, path);
    if (
      !withRamps ||
      !unit.ramped ||
      (keepsRamps(unit, path) && keepsValue(prices, path, cost, relaxed))
    ) {
      this.cost = cost;
      return relaxed;
    }

    const isTiered = rooms !== null;
    // The recursion prunes by its cutoff, so where there is none it first tries a likely one.
    const likely =
      cutoff < Infinity ? cutoff : relaxed + LIKELY_LOSS * (Math.abs(relaxed) + Math.abs(cost));
    let value = this.ramped.solve(unit, prices, likely, isTiered);
    if (value >= likely && likely < cutoff)
      value = this.ramped.solve(unit, prices, cutoff, isTiered);
    if (value >= cutoff) return cutoff;
    this.ramped.trace(unit, path);
    this.cost = completePath(unit, path);
    return value;
  }
}

/** Whether a completed path keeps the ramps and the start and stop caps. */
export function keepsRamps(unit: UnitFacts, path: Float64Array): boolean {
  const { periods, rules, rounding, firstFloor } = unit;
  for (let period = 0; period < periods; period++) {
    if (path[ON * periods + period] === 0) continue;
    const output = path[OUTPUT * periods + period];
    const next = period + 1;
    if (path[HEADROOM * periods + period] < -rounding) return false;
    if (period === 0 && output < firstFloor - rounding) return false;
    if (next === periods || rules.outage[next]) continue;
    const runsOn = path[ON * periods + next] === 1;
    const most = runsOn ? path[OUTPUT * periods + next] + rules.rampDown[next] : rules.stopLimit;
    if (output > most + rounding) return false;
  }
  return true;
}

/** Whether the ramps take none of the reserve that the ramp-free path was paid for. */
function keepsValue(
  prices: Float64Array,
  path: Float64Array,
  cost: number,
  relaxed: number,
): boolean {
  let value = cost;
  for (let index = 0; index < path.length; index++) value -= prices[index] * path[index];
  return value <= relaxed + VALUE_ROUNDING * (Math.abs(cost) + Math.abs(relaxed));
}
