import { HEADROOM, ON, OUTPUT, START, STOP } from './path';
import type { UnitFacts } from './unit-facts';

/**
 * A quick proof that a unit's best response is to be off throughout: all that it could earn,
 * at its least average cost, would not pay for one start. Most of a large fleet ends here.
 */
export function staysOff(unit: UnitFacts, prices: Float64Array, fixings: Int8Array): boolean {
  const { periods, leastAverageCost, rules, curvedTiers } = unit;
  if (Number.isNaN(leastAverageCost)) return false;
  const { minOutput, maxOutput } = rules;
  // A unit that may be on already needs no start, and puts off its stop.
  let budget = unit.wasOff ? unit.firstStartCosts[0] : 0;
  if (unit.wasOn) budget = Math.min(0, prices[STOP * periods] - unit.stopCost);

  for (let period = 0; period < periods; period++) {
    if (fixings[period] === 1) return false;
    const stopReward = period > 0 ? prices[STOP * periods + period] : 0;
    if (stopReward > 0) budget -= stopReward;
    if (fixings[period] === 0) continue;
    // Profit is at most (π − a)·P + μ·(max − P), which is greatest at one of the limits.
    const margin = prices[OUTPUT * periods + period] - leastAverageCost;
    const range = maxOutput[period] - minOutput[period];
    let reservePrice = prices[HEADROOM * periods + period];
    // No other tier earns more than when it is full.
    let tiered = 0.0;
    for (let tier = 0; tier < curvedTiers.length; tier++) {
      const { quantity, reach } = curvedTiers[tier];
      tiered += prices[quantity * periods + period] * Math.min(range, reach);
      if (quantity === HEADROOM) reservePrice = 0;
    }
    const startReward = prices[START * periods + period];
    const profit =
      margin * minOutput[period] +
      (margin > reservePrice ? margin : reservePrice) * range +
      tiered +
      prices[ON * periods + period] +
      (startReward > 0 ? startReward : 0);
    if (profit > 0) budget -= profit;
    if (budget < 0) return false;
  }
  return budget >= 0;
}
