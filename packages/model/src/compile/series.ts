import type { Series } from '../unit';

/** A series' value in a period, which is an index from 0. */
export function valueAt(series: Series, period: number): number {
  return typeof series === 'number' ? series : series[period];
}

/** Gives a series a value for each period. Equal constants share one array, so never write to it. */
export type Spread = (series: Series) => Float64Array;

export function spreadOver(periods: number): Spread {
  const constants = new Map<number, Float64Array>();
  return (series) => {
    if (typeof series !== 'number') return new Float64Array(series);
    let values = constants.get(series);
    if (!values) constants.set(series, (values = new Float64Array(periods).fill(series)));
    return values;
  };
}

export function isEverSet(value: Series | boolean | readonly boolean[] | undefined): boolean {
  return typeof value === 'object' ? value.some(Boolean) : Boolean(value);
}
