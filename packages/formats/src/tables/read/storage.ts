import type { Findings } from '../../findings';
import { STORAGE } from '../catalogue';
import { given } from './context';
import { kindOfSheet } from './find-tables';
import { combine, type Item, type Value, type Values } from './values';

/** Two figures for one thing agree where they are within this share of each other. */
const AGREEMENT = 0.01;

const LEVELS = { initial_soc: 'initial_level', min_soc: 'min_level', final_soc: 'min_final_level' };

const times = (one: number, other: number): number => one * other;

/** A store's own columns, worked out from those of a data sheet: power, duration, round trip and state of charge. */
export function storageValues(item: Item, findings: Findings): Values {
  const { row } = item;
  const values: Record<string, Value | undefined> = { ...item.values };
  /** Fills a column from another. Where the row has both, its own holds. */
  const fill = (column: string, from: string, value: Value): void => {
    const own = values[column];
    values[column] = own ?? value;
    const gaps =
      own === undefined ? 0 : combine([own, value], (a, b) => Math.abs(a - b) - AGREEMENT * a);
    if ([gaps].flat().some((gap) => Number(gap) > 0))
      findings.warn(row.place(from), `is ignored, since it disagrees with ${column}`);
  };

  values.max_charge ??= values.power;
  values.max_discharge ??= values.power;
  const { duration, max_discharge: power, round_trip_efficiency: roundTrip } = values;
  if (duration !== undefined && power !== undefined) {
    const rating = Array.isArray(power) ? power.reduce((a, b) => Math.max(a, b)) : power;
    fill('max_level', 'duration', combine([duration, rating], times));
  }
  if (roundTrip !== undefined) {
    const [oneWay] = given(item, 'charge_efficiency', 'discharge_efficiency');
    const each = combine([roundTrip], Math.sqrt);
    const first = oneWay ?? 'charge_efficiency';
    const second = first === 'charge_efficiency' ? 'discharge_efficiency' : 'charge_efficiency';
    values[first] ??= each;
    const rest = oneWay ? combine([roundTrip, values[first]], (both, one) => both / one) : each;
    fill(second, 'round_trip_efficiency', rest);
    if (!(Number(roundTrip) > 0 && Number(roundTrip) <= 1) && !Number.isNaN(roundTrip))
      findings.fault(row.place('round_trip_efficiency'), 'must be above 0, and at most 100%');
  }

  const energy = values.max_level;
  if (energy !== undefined) {
    for (const [state, level] of Object.entries(LEVELS)) {
      const share = values[state];
      if (share === undefined) continue;
      const amount = combine([share, energy], times);
      const isOneFigure = Array.isArray(amount) && state !== 'min_soc';
      fill(level, state, isOneFigure ? amount.at(state === 'final_soc' ? -1 : 0) : amount);
    }
    if (values.max_soc !== undefined) values.max_level = combine([values.max_soc, energy], times);
  }
  for (const { name, or } of STORAGE.columns) {
    if (or && values[name] === undefined)
      findings.fault(
        row.place(row.entry(name) ? name : or[0]),
        `expected a number for ${name} or ${or[0]}, found an empty cell`,
      );
  }
  const sheet = row.entry('name')?.sheet;
  values.fuel_type ??= sheet && kindOfSheet(sheet, STORAGE);
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}
