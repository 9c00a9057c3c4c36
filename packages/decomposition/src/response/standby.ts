import { type CompiledUnit, standbyLimit } from '@switchcurve/model';
import { ON, STOP } from './path';
import { type Tiers, type UnitTier, unitTiers } from './tiers';

/**
 * The MW that a unit could start to while it is off and rested. Under its minimum down time that is
 * `most·(1 − on − Σ recent stops)`, so a price on it is a charge for being on and for stopping.
 */
export class Standby {
  readonly tiers: readonly UnitTier[];
  /** By period, and 0 where it may not start. */
  private readonly most: Float64Array;
  /** The periods from a stop until it is free to start. */
  private readonly rest: number;

  constructor(rules: CompiledUnit, tiers: Tiers) {
    this.tiers = unitTiers(tiers, 'standby', rules);
    this.rest = rules.source.minDownHours ? rules.minDown : 0;
    this.most = rules.maxOutput.map((_, period) => standbyLimit(rules, period));
  }

  /** Writes it into a path that has its commitment and its stops. */
  complete(path: Float64Array): void {
    const { most, tiers, rest } = this;
    const periods = most.length;
    for (let period = 0, restedAt = 0; period < periods; period++) {
      if (path[STOP * periods + period] === 1) restedAt = period + rest;
      const room = path[ON * periods + period] === 1 || period < restedAt ? 0 : most[period];
      for (let tier = 0; tier < tiers.length; tier++)
        path[tiers[tier].quantity * periods + period] = Math.min(room, tiers[tier].reach);
    }
  }

  /** Turns its prices into those charges. Returns what standing by throughout would earn. */
  charge(prices: Float64Array): number {
    const { most, tiers, rest } = this;
    const periods = most.length;
    let total = 0;
    for (let period = 0; period < periods; period++) {
      let earned = 0;
      for (let tier = 0; tier < tiers.length; tier++) {
        const index = tiers[tier].quantity * periods + period;
        earned += prices[index] * Math.min(most[period], tiers[tier].reach);
        prices[index] = 0;
      }
      if (earned === 0) continue;
      total += earned;
      prices[ON * periods + period] -= earned;
      for (let stop = Math.max(0, period + 1 - rest); stop <= period; stop++)
        prices[STOP * periods + stop] -= earned;
    }
    return total;
  }
}
