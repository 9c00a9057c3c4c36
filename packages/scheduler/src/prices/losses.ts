import { type Prices, type Problem, valueAt } from '@switchcurve/model';

// Engines price a MWh of load, and results a MWh of demand, which is 1 + lossShare MWh of load.

export const perDemand = (problem: Problem, prices: Prices): Prices => scaled(problem, prices, 1);

export const perLoad = (problem: Problem, prices: Prices): Prices => scaled(problem, prices, -1);

function scaled({ lossShare = 0, demand }: Problem, prices: Prices, power: 1 | -1): Prices {
  // Adding zero turns −0 into 0.
  const scale = (energy: readonly number[]): number[] =>
    energy
      .slice(0, demand.length)
      .map((price, period) => price * (1 + valueAt(lossShare, period)) ** power + 0);
  const local = (places: NonNullable<Prices['buses']>): Prices['buses'] =>
    places.map(({ name, energy }) => ({ name, energy: scale(energy) }));
  return {
    energy: scale(prices.energy),
    ...(prices.reserves && { reserves: prices.reserves }),
    ...(prices.buses && { buses: local(prices.buses) }),
    ...(prices.areas && { areas: local(prices.areas) }),
    ...(prices.limits && { limits: prices.limits }),
    ...(prices.caps && { caps: prices.caps }),
  };
}
