import { valueAt } from '../compile/series';
import type { Series } from '../unit';
import type { Report } from './findings';
import { shown } from './wording';

/** Two figures that should be equal may differ by this share, from rounding in a file. */
export const FILE_ROUNDING = 1e-6;

/** A reserve or a derating is seldom less than this share of the whole in every period. */
const IMPLAUSIBLE_SHARE = 0.02;

/** The first period in which a test holds, of those that both series cover. */
export function firstPeriod(
  one: Series,
  other: Series,
  test: (one: number, other: number) => boolean,
): number | undefined {
  const lengths = [one, other].flatMap((each) => (typeof each === 'number' ? [] : each.length));
  const periods = lengths.length > 0 ? Math.min(...lengths) : 1;
  for (let period = 0; period < periods; period++) {
    if (test(valueAt(one, period), valueAt(other, period))) return period;
  }
  return undefined;
}

/** Reports the first period in which one field of an entry is above another. */
export function checkOrder<Key extends string>(
  entry: Partial<Record<NoInfer<Key>, Series>>,
  [lowKey, highKey]: readonly [Key, Key],
  report: Report,
): void {
  const [low, high] = [entry[lowKey], entry[highKey]];
  if (low === undefined || high === undefined) return;
  const period = firstPeriod(low, high, (one, other) => one > other);
  if (period === undefined) return;
  const when =
    typeof low === 'number' && typeof high !== 'number' ? ` in period ${period + 1}` : '';
  const [lowValue, highValue] = [low, high].map((each) => shown(valueAt(each, period)));
  report(
    typeof low === 'number' ? [lowKey] : [lowKey, period],
    `(${lowValue}) is above ${highKey} (${highValue})${when}`,
  );
}

/** Whether MW that never pass 1, beside a far greater whole, were more likely meant as its share. */
export function looksLikeShare(megawatts: Series, whole: Series): boolean {
  const most = highest(megawatts);
  return most > 0 && most <= 1 && most < IMPLAUSIBLE_SHARE * highest(whole);
}

export function lowest(series: Series): number {
  return typeof series === 'number' ? series : series.reduce((a, b) => Math.min(a, b), Infinity);
}

export function highest(series: Series): number {
  return typeof series === 'number' ? series : series.reduce((a, b) => Math.max(a, b), -Infinity);
}
