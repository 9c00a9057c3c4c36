import type { Findings } from '../../findings';
import { cellText } from '../../sheets/sheet';
import type { Table } from '../catalogue';
import { isMeasure, unitsOf } from '../cells/measures';
import { placeOf } from './frame';
import { type Doubt, doubtsAbout } from './plausible-ranges';
import { statedUnit } from './quantities';
import { combine, type Item, type Value } from './values';

/** Warns of each column whose numbers are plausible only in another unit, and converts where that is certain. */
export function checkPlausible(table: Table, items: readonly Item[], findings: Findings): Item[] {
  const checked = [...items];
  for (const column of table.columns) {
    const { name, type } = column;
    if (!isMeasure(type)) continue;
    for (const doubt of doubtsAbout(table, column)) {
      const filled = [...checked.keys()].filter((index) => peakOf(checked[index].values[name]) > 0);
      const doubted = filled.filter((index) => applies(doubt, checked[index], name));
      if (doubted.length === 0 || (doubt.ofAll && doubted.length < filled.length)) continue;

      const entry = checked[doubted[0]].row.entry(name);
      if (!entry) continue;
      const { looksLike, size } = doubt;
      const read =
        statedUnit(entry)?.text ?? (type === 'share' ? 'a share of 1' : unitsOf(type)[0]);
      const subject =
        cellText(entry.cell) +
        (doubted.length > 1 ? ` (and ${doubted.length - 1} more below it)` : '');
      findings.warn(
        placeOf(entry),
        size === undefined
          ? `${subject} is read as ${read}, but looks like ${looksLike}. ${statedUnit(entry) ? 'Check the unit' : 'State the unit in the header'}`
          : `${subject} is read as ${looksLike}, since it is implausible as ${read}. State the unit in the header`,
      );
      for (const index of size === undefined ? [] : doubted) {
        const { row, values } = checked[index];
        const converted = combine(
          [values[name] ?? NaN, size ?? 1],
          (value, factor) => value * factor,
        );
        checked[index] = { row, values: { ...values, [name]: converted } };
      }
    }
  }
  return checked;
}

function applies(
  { when, unit = 'unstated' }: Doubt,
  { row, values }: Item,
  column: string,
): boolean {
  if (!when(peakOf(values[column]), (other) => peakOf(values[other]))) return false;
  const entry = row.entry(column);
  const stated = entry && statedUnit(entry);
  return unit === 'any' || (unit === 'unstated' ? !stated : stated?.spelling === unit);
}

/** NaN for a cell that holds no number, which fails every comparison. */
function peakOf(value: Value | undefined): number {
  if (Array.isArray(value))
    return value.reduce<number>((most, each) => Math.max(most, Number(each)), -Infinity);
  return typeof value === 'number' ? value : NaN;
}

/** The demand is never this many times the fleet, nor the fleet this many times the demand. */
const MOST_MISMATCH = 100;

/** A demand in kW or GW beside units in MW is plausible in each table by itself. */
export function checkScale(
  demand: readonly number[],
  capacities: readonly Value[],
  place: string,
  findings: Findings,
): void {
  const peak = peakOf(demand);
  const sizes = capacities.map(peakOf).filter((size) => size > 0);
  const fleet = sizes.reduce((sum, size) => sum + size, 0);
  const smallest = sizes.reduce((least, size) => Math.min(least, size), Infinity);
  const doubt =
    peak > MOST_MISMATCH * fleet && fleet > 0
      ? 'the demand looks like kW, or the capacities like GW'
      : peak > 0 && smallest > MOST_MISMATCH * peak && fleet > 0
        ? 'the demand looks like GW or a share of its peak, or the capacities like kW'
        : undefined;
  if (doubt)
    findings.warn(
      place,
      `peaks at ${peak} MW, against ${fleet} MW of capacity: ${doubt}. State the unit in the header`,
    );
}
