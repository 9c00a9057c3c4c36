import type { Timetable } from '@switchcurve/min-up-down';
import { type Fixings, offerOf, type Prices, type System } from '@switchcurve/model';
import { withSpinningReserves } from './reserves';

/** A bound gives up this share of the sums that it is made of, to stay true under rounding. */
const ROUNDING = 1e-12;

/**
 * The Lagrangian at prices that are the same at every node, with lines, ramps and the blocks' own
 * rows set aside, and trajectories as free power. The units either choose each period by itself, or keep their minimum times.
 */
export function boundsAt(
  system: System,
  prices: Prices,
  { values, leastCost }: Timetable,
  fixings: Fixings | undefined,
): { byPeriod: number; overHorizon: number } {
  const { load, reserves, blocks, periodHours } = withSpinningReserves(system);
  let sum = 0;
  let size = Math.abs(leastCost);
  const add = (hourly: number): void => {
    sum += periodHours * hourly;
    size += periodHours * Math.abs(hourly);
  };
  prices.energy.forEach((price, period) => {
    add(price * load[period]);
    prices.reserves?.forEach((each, at) =>
      add(each.price[period] * reserves[at].requirement[period]),
    );
    for (const { trajectory, delivery } of system.units)
      if (trajectory) add(-Math.max(0, price) * delivery * trajectory.most[period]);
    for (const { quantities, fixedCost } of blocks) {
      add(fixedCost[period]);
      for (const quantity of quantities) {
        const offer = offerOf(quantity, period);
        add(
          offer.fixedCost + (offer.price - price) * (offer.price < price ? offer.max : offer.min),
        );
      }
    }
  });

  let freely = 0;
  for (let at = 0; at < values.length; at++)
    if (fixings?.[at] === 1 || (values[at] < 0 && fixings?.[at] !== 0)) freely += values[at];
  const base = sum - ROUNDING * size;
  return { byPeriod: base + freely, overHorizon: base + leastCost };
}
