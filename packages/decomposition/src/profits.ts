import { compile, FREE, type Prices, type Problem, reserveWorth } from '@switchcurve/model';
import { modelFleet } from './response/fleet';
import { OUTPUT, START, STOP } from './response/path';
import { responderFor } from './response/responder';
import { isHeldIn, ROOMS, tiersOf } from './response/tiers';

/**
 * The most that each unit could earn over the horizon at these prices, within its own limits,
 * ramps and minimum times. It sells each MW of room as the dearest product that it can serve. Limits on
 * starts and energy are left out, so for a unit that has them this is an upper bound.
 */
export function bestProfits(problem: Problem, prices: Prices): Float64Array {
  const system = compile(problem);
  const { units, periods, periodHours, reserves } = system;
  const models = modelFleet(system);
  const response = responderFor(periods, models[0]);
  const free = new Int8Array(periods).fill(FREE);
  const tiers = tiersOf(reserves);
  const worth = reserveWorth(system, prices);
  const faced = new Float64Array(tiers.quantities * periods);
  const path = new Float64Array(tiers.quantities * periods);
  const slower = new Float64Array(periods);

  return Float64Array.from(units, (unit, index) => {
    const { energy } = (prices.buses ?? prices.areas)?.[unit.node] ?? prices;
    let carried = 0;
    faced.fill(0);
    for (let period = 0; period < periods; period++) {
      const price = energy[period] * unit.delivery * periodHours;
      faced[OUTPUT * periods + period] = price;
      if (!unit.trajectory) continue;
      carried += price * unit.trajectory.carried[period];
      for (const { event, at, megawatts } of unit.trajectory.steps[period])
        faced[(event === 'start' ? START : STOP) * periods + at] += price * megawatts;
    }
    // A tier is paid what its own products add to the best of the slower ones.
    for (const room of ROOMS) {
      slower.fill(0);
      for (const { quantity, hours } of tiers[room].toReversed()) {
        const own = worth.filter((_, product) => {
          const reserve = reserves[product];
          return (
            reserve.eligible[index] && reserve.responseHours === hours && isHeldIn(room, reserve)
          );
        });
        for (let period = 0; period < periods; period++) {
          const best = own.reduce((most, each) => Math.max(most, each[period]), slower[period]);
          faced[quantity * periods + period] = (best - slower[period]) * periodHours;
          slower[period] = best;
        }
      }
    }
    return carried - response.find(models[index], faced, free, Infinity, path, true);
  });
}
