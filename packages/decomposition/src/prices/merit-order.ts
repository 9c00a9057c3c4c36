import type { System } from '@switchcurve/model';
import type { UnitModel } from '../response/unit-model';
import type { Supply } from '../rows/supply';

/** In each period, the full-load average cost of the last unit that load and reserve call for. */
export function meritOrderPrices(
  system: System,
  units: readonly UnitModel[],
  supply: Supply,
): Float64Array {
  const offers = units
    .map(({ costs, rules }) => {
      const megawatts = rules.maxOutput[0];
      return { rules, price: megawatts > 0 ? costs[0].at(megawatts) / megawatts : 0 };
    })
    .sort((a, b) => a.price - b.price);
  const upward = system.reserves.filter(({ direction, offline }) => direction === 'up' && !offline);

  return system.load.map((load, period) => {
    let needed = upward.reduce((sum, { requirement }) => sum + requirement[period], load);
    for (const { variable, weight } of supply.injections[period]) {
      const { cost, min, max } = variable;
      needed -= weight * (cost < 0 || (cost === 0 && weight > 0) ? max : min);
    }
    let price = 0;
    for (let offer = 0; offer < offers.length && needed > 0; offer++) {
      const { rules } = offers[offer];
      if (rules.mustBeOff[period]) continue;
      needed -= rules.maxOutput[period];
      price = offers[offer].price;
    }
    return price;
  });
}
