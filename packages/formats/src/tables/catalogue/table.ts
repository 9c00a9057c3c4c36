import type { Measure } from '../cells/measures';

/** One column, described once for the reader, the writer and the manual. */
export interface Column {
  readonly name: string;
  /** Text, a list of names, yes or no, a period; or else a number, in this measure. */
  readonly type: 'text' | 'names' | 'flag' | 'period' | Measure;
  readonly meaning: string;
  /** The model's field that holds it. Without one, the table's own reader gives it its meaning. */
  readonly field?: string;
  readonly required?: boolean;
  /** The columns that may stand in for a required one. */
  readonly or?: readonly string[];
  /** The column that its header means where the unit is not one of this column's, but fits that. */
  readonly inOtherUnits?: string;
  /** The column of which a value in % is a share. */
  readonly shareOf?: string;
  /** The cell may name a column of `profiles`, in which some periods may be empty if there are `gaps`. */
  readonly varies?: true | 'with gaps';
  /** What `none` or `unlimited` stands for, in a column of limits. */
  readonly none?: 'left out' | 'null';
  /** Other headers that mean the same, between commas. One that ends in `()` needs its unit stated. */
  readonly synonyms?: string;
  /** As `synonyms`, but each counts only where no better header names the column. */
  readonly orElse?: string;
}

export interface Table {
  readonly name: string;
  readonly meaning: string;
  readonly synonyms?: string;
  /** Further names, by the fuel type that they give to rows with none. A case may have a sheet of each. */
  readonly kinds?: Readonly<Record<string, string>>;
  /** Where the problem lists the things in its rows. */
  readonly path?: readonly string[];
  /** The first labels the row. */
  readonly columns: readonly Column[];
}

type Traits = Omit<Column, 'name' | 'type' | 'meaning'>;

export function column(
  name: string,
  type: Column['type'],
  meaning: string,
  traits?: Traits,
): Column {
  return { name, type, meaning, ...traits };
}

/** A column that is one field of the model; by default, the one of the same name in camel case. */
export function field(
  name: string,
  type: Column['type'],
  meaning: string,
  traits?: Traits,
): Column {
  const camelCase = name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return column(name, type, meaning, { field: camelCase, ...traits });
}

export function nameColumn(synonyms: string, orElse?: string): Column {
  const all = `${synonyms}, ${synonyms.replace(/,|$/g, ' name$&')}, ${synonyms.replace(/,|$/g, ' id$&')}`;
  return field('name', 'text', 'Must be unique in this table', {
    required: true,
    synonyms: `id, ${all}`,
    orElse,
  });
}

export const LOCATION = [
  field('bus', 'text', 'Where it connects, in a case with a network', {
    synonyms: 'node, bus name',
  }),
  field('area', 'text', 'Where it connects, in a case with areas alone'),
];

export const FUEL_TYPE = field('fuel_type', 'text', 'A label, by which results and charts group', {
  orElse: 'fuel, primary fuel, carrier, fuel name',
});

export const HOUR = column('hour', 'period', 'Periods numbered from 0 or 1, or times', {
  synonyms:
    'period, hours, hr, h, t, time, timestamp, date time, interval, snapshot, step, time step, hour ending, he, hour beginning, hour of day, time period, start time, local time, utc',
});

export const DATE = column('date', 'period', 'The day, where `hour` starts again on each', {
  synonyms: 'day',
});
