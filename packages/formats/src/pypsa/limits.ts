import type { Series } from '@switchcurve/model';
import { constantOf, zipSeries } from '../foreign/series';

export interface Limits {
  readonly minOutput: Series;
  readonly maxOutput: Series;
}

/** Shares of a capacity, in MW or MWh. A set point closes them onto itself, or else they cross. */
export function limitsOf(capacity: number, least: Series, most: Series, setPoint: Series): Limits {
  const limit = (share: Series, tighter: (a: number, b: number) => number): Series => {
    const series = zipSeries(share, setPoint, (each, set) =>
      Number.isNaN(set) ? each * capacity + 0 : tighter(each * capacity, set),
    );
    return constantOf(series) ?? series;
  };
  return { minOutput: limit(least, Math.max), maxOutput: limit(most, Math.min) };
}
