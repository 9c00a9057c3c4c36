import type { Int } from '../compiled/int';
import type { CostPieces } from './cost-pieces';
import type { UnitTier } from './tiers';
import type { UnitFacts } from './unit-facts';

/** What one of a unit's rooms earns in each period: `Σ price·min(room, reach)` over the tiers that have a price. */
class RoomValue {
  /** A period's tiers are those from its own offset up to the next period's, in rising order of reach. */
  readonly offsets: Int32Array;
  reaches: Float64Array = new Float64Array(0);
  prices: Float64Array = new Float64Array(0);

  constructor(periods: Int) {
    this.offsets = new Int32Array(periods + 1);
  }

  read(tiers: UnitTier[], faced: Float64Array): void {
    const { offsets } = this;
    const periods = offsets.length - 1;
    if (this.prices.length < tiers.length * periods) {
      this.reaches = new Float64Array(tiers.length * periods);
      this.prices = new Float64Array(tiers.length * periods);
    }
    let count = 0;
    for (let period = 0; period < periods; period++) {
      for (let tier = 0; tier < tiers.length; tier++) {
        const price = faced[tiers[tier].quantity * periods + period];
        if (price === 0) continue;
        this.reaches[count] = tiers[tier].reach;
        this.prices[count++] = price;
      }
      offsets[period + 1] = count;
    }
  }

  of(period: Int, room: number): number {
    let value = 0.0;
    for (let at = this.offsets[period]; at < this.offsets[period + 1]; at++)
      value += this.prices[at] * Math.min(room, this.reaches[at]);
    return value;
  }
}

/**
 * What a running unit's headroom and footroom earn, where that is more than one price for all its
 * headroom. Each is concave in the room, so a period's value stays convex in the output.
 */
export class RoomPrices {
  /** What the next MW of output loses in headroom, and gains in footroom, as `look` last found. */
  loss: number = 0.5;
  gain: number = 0.5;
  /** The MW of output for which each of those lasts. */
  lossLasts: number = 0.5;
  gainLasts: number = 0.5;
  private readonly headroom: RoomValue;
  private readonly footroom: RoomValue;

  constructor(periods: Int) {
    this.headroom = new RoomValue(periods);
    this.footroom = new RoomValue(periods);
  }

  /** Returns false, and reads nothing, where no price falls on a limited tier or on footroom. */
  read(unit: UnitFacts, faced: Float64Array): boolean {
    const { curvedTiers, headroomTiers, footroomTiers, periods } = unit;
    let isNeeded = false;
    for (let tier = 0; tier < curvedTiers.length && !isNeeded; tier++) {
      const first = curvedTiers[tier].quantity * periods;
      for (let index = first; index < first + periods; index++)
        if (faced[index] !== 0) isNeeded = true;
    }
    if (!isNeeded) return false;
    this.headroom.read(headroomTiers, faced);
    this.footroom.read(footroomTiers, faced);
    return true;
  }

  earned(period: Int, headroom: number, footroom: number): number {
    return this.headroom.of(period, headroom) + this.footroom.of(period, footroom);
  }

  /** Finds what more output would do to these rooms' value. A bend within `rounding` is passed. */
  look(period: Int, headroom: number, footroom: number, rounding: number): void {
    const { headroom: up, footroom: down } = this;
    this.loss = this.gain = 0;
    this.lossLasts = this.gainLasts = Infinity;
    for (let at = up.offsets[period]; at < up.offsets[period + 1]; at++) {
      const spare = headroom - up.reaches[at];
      if (spare > rounding) this.lossLasts = spare;
      else this.loss += up.prices[at];
    }
    for (let at = down.offsets[period + 1] - 1; at >= down.offsets[period]; at--) {
      const unused = down.reaches[at] - footroom;
      if (unused <= rounding) break;
      this.gainLasts = unused;
      this.gain += down.prices[at];
    }
  }

  /** The output that earns most at an energy price, with its rooms measured from these limits. */
  bestOutput(
    period: Int,
    cost: CostPieces,
    price: number,
    floor: number,
    ceiling: number,
    rounding: number,
  ): number {
    let output = floor;
    while (output < ceiling) {
      this.look(period, ceiling - output, output - floor, rounding);
      const end = Math.min(ceiling, output + Math.min(this.lossLasts, this.gainLasts));
      const wanted = cost.bestOutput(price - this.loss + this.gain);
      if (wanted < end) return Math.max(output, wanted);
      output = end;
    }
    return output;
  }
}
