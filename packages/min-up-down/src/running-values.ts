import { bestOutput, type ConvexCost, convexCosts, costAt } from '@switchcurve/cost-models';
import type { CompiledUnit, Prices, System } from '@switchcurve/model';

/** `S = min over P of C(P) − π·delivery·P − μ·(Pmax − P)`, for an hour. A unit pays where it is negative. */
export function runningValue(
  { delivery }: CompiledUnit,
  cost: ConvexCost,
  energyPrice: number,
  reservePrice: number,
): number {
  const price = energyPrice * delivery - reservePrice;
  const { outputs, costs } = cost;
  let least = Infinity;
  if (cost.quadratic > 0) {
    const output = bestOutput(cost, price);
    least = costAt(cost, output) - price * output;
  } else {
    for (let corner = 0; corner < outputs.length; corner++) {
      const value = costs[corner] - price * outputs[corner];
      if (value < least) least = value;
    }
  }
  return least - reservePrice * outputs[outputs.length - 1];
}

/**
 * What being on adds to the cost at these prices, indexed as a commitment. Each unit gets the price
 * of its own bus or area, and that of the dearest upward reserve that it may hold.
 */
export function runningValues(system: System, prices: Prices): Float64Array {
  const { units, periods, periodHours, reserves } = system;
  const values = new Float64Array(units.length * periods);
  units.forEach((unit, index) => {
    const costs = convexCosts(unit);
    const { energy } = (prices.buses ?? prices.areas)?.[unit.node] ?? prices;
    const products =
      prices.reserves?.filter(
        (_, at) => reserves[at].eligible[index] && reserves[at].direction === 'up',
      ) ?? [];
    for (let period = 0; period < periods; period++) {
      let reservePrice = 0;
      for (let at = 0; at < products.length; at++)
        reservePrice = Math.max(reservePrice, products[at].price[period]);
      values[index * periods + period] =
        periodHours * runningValue(unit, costs[period], energy[period], reservePrice);
    }
  });
  return values;
}
