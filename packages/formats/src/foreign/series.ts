import { type Series, valueAt } from '@switchcurve/model';
import { checkLimit } from '../limits';

/** A curve, or a point of one, takes the memory of about this many plain values. */
export const VALUES_IN_AN_OBJECT = 10;

/**
 * A short file can ask for many values, such as a constant times a long series. This counts
 * those that a reader works out, and refuses the case before they fill the memory.
 */
export function createAllowance(): (values: number, place: string) => void {
  let spent = 0;
  return (values, place) => checkLimit('values by period', (spent += values), place);
}

export function valuesOf<Value>(series: Value | readonly Value[]): readonly Value[] {
  return Array.isArray(series) ? series : [series as Value];
}

export function mapSeries(series: Series, convert: (value: number) => number): Series {
  return typeof series === 'number' ? convert(series) : series.map(convert);
}

/** Combines two series period by period. Two constants give a constant. */
export function zipSeries(
  left: Series,
  right: Series,
  combine: (left: number, right: number) => number,
): Series {
  if (typeof left === 'number') return mapSeries(right, (value) => combine(left, value));
  return left.map((value, period) => combine(value, valueAt(right, period)));
}

export function sumSeries(all: readonly Series[], periods: number): number[] {
  const constants = all.filter((series) => typeof series === 'number');
  const total = new Array<number>(periods).fill(constants.reduce((sum, value) => sum + value, 0));
  for (const series of all) {
    if (typeof series !== 'number') series.forEach((value, period) => (total[period] += value));
  }
  return total;
}

export function highest(series: Series): number {
  return valuesOf(series).reduce((most, value) => Math.max(most, value), -Infinity);
}

export function lowest(series: Series): number {
  return valuesOf(series).reduce((least, value) => Math.min(least, value), Infinity);
}

/** The one value of a series that does not vary. */
export function constantOf(series: Series): number | undefined {
  return lowest(series) === highest(series) ? valueAt(series, 0) : undefined;
}
