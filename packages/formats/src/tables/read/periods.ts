import { quote } from '../../findings';
import type { Context, Item } from './context';
import type { Scalar } from './profiles';
import type { Value } from './values';

/** The index of the period that a cell names. */
export function periodIn(
  { row, values }: Item,
  column: string,
  { timeline, findings }: Context,
): number | undefined {
  const text = values[column];
  if (typeof text !== 'string') return undefined;
  const period = timeline.periodOf(text);
  if (period === undefined)
    findings.fault(row.place(column), `expected one of the hours of demand, found ${quote(text)}`);
  return period;
}

/** A value for each period, in an array of its own. */
export function byPeriod(value: Value, periods: number): Scalar[] {
  return typeof value === 'object' && value ? [...value] : new Array<Scalar>(periods).fill(value);
}
