import { compile, FREE, type Prices, type Problem } from '@switchcurve/model';
import { BestResponse } from './response/best-response';
import { modelFleet } from './response/fleet';
import { HEADROOM, OUTPUT, QUANTITIES } from './response/path';

/**
 * The most that each unit could earn over the horizon at these prices, within its own limits,
 * ramps and minimum times. It sells its headroom as the dearest upward product open to it. Limits on
 * starts and energy are left out, so for a unit that has them this is an upper bound.
 */
export function bestProfits(problem: Problem, prices: Prices): Float64Array {
  const system = compile(problem);
  const { units, periods, periodHours, reserves } = system;
  const models = modelFleet(system);
  const response = new BestResponse(periods);
  const free = new Int8Array(periods).fill(FREE);
  const faced = new Float64Array(QUANTITIES * periods);
  const path = new Float64Array(QUANTITIES * periods);

  return Float64Array.from(units, (unit, index) => {
    const { energy } = (prices.buses ?? prices.areas)?.[unit.node] ?? prices;
    const products =
      prices.reserves?.filter(
        (_, product) => reserves[product].eligible[index] && reserves[product].direction === 'up',
      ) ?? [];
    for (let period = 0; period < periods; period++) {
      const reservePrice = Math.max(0, ...products.map(({ price }) => price[period]));
      faced[OUTPUT * periods + period] = energy[period] * unit.delivery * periodHours;
      faced[HEADROOM * periods + period] = reservePrice * periodHours;
    }
    return 0 - response.find(models[index], faced, free, Infinity, path, true);
  });
}
