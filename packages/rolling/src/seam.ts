import type { Prices } from '@switchcurve/model';

/**
 * A window's first prices answer to its fixed start, and the last of the window before to its open
 * end. So where the two overlap, the one fades into the other. A bound is concave in its prices,
 * and loses less to such a blend than to a jump.
 */
export function fadedIn(prices: Prices, before: Prices): Prices {
  const overlap = before.energy.length;
  const blend = (own: readonly number[], earlier: readonly number[] = own): number[] =>
    own.map((price, period) =>
      period < overlap
        ? earlier[period] + ((period + 0.5) / overlap) * (price - earlier[period])
        : price,
    );
  const local = (key: 'buses' | 'areas'): Partial<Prices> => ({
    ...(prices[key] && {
      [key]: prices[key].map(({ name, energy }, node) => ({
        name,
        energy: blend(energy, (before[key]?.[node] ?? before).energy),
      })),
    }),
  });
  const reserves = prices.reserves?.map(({ name, price }) => ({
    name,
    price: blend(price, before.reserves?.find((each) => each.name === name)?.price),
  }));
  return {
    ...prices,
    energy: blend(prices.energy, before.energy),
    ...local('buses'),
    ...local('areas'),
    ...(reserves && { reserves }),
  };
}
