import { joinPeriods, type Prices, slicePeriods } from '@switchcurve/model';

/**
 * A window's first prices answer to its fixed start, so those of the window before serve better,
 * for half of the periods in which the two overlap and for no more than the `count` that are kept.
 */
export function cutIn(prices: Prices, before: Prices | undefined, count: number): Prices {
  const seam = Math.min(count, (before?.energy.length ?? 0) >> 1);
  if (!before || seam === 0) return prices;
  return joinPeriods([slicePeriods(before, 0, seam), slicePeriods(prices, seam, Infinity)]);
}

/**
 * The one fades into the other across the overlap. Units with start costs can gain less from that
 * than from a jump, though a store can gain more.
 */
export function fadedIn(prices: Prices, before: Prices | undefined): Prices {
  if (!before) return prices;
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
