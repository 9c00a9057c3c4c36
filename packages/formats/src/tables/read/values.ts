import { type Findings, quote } from '../../findings';
import { isSpreadsheetError, literalText, NOT_CALCULATED } from '../../sheets/literal-text';
import { cellText, isBlank } from '../../sheets/sheet';
import type { Column, Table } from '../catalogue';
import { isMeasure } from '../cells/measures';
import { splitNames } from '../cells/names';
import { type Entry, placeOf, type Row } from './frame';
import type { Profiles, Scalar } from './profiles';
import { CONVERTED_DIGITS, isPercentage, type QuantityReader } from './quantities';

export type Value = Scalar | readonly Scalar[];
/** A row's values by column, without its empty cells. `validate` checks their types and ranges. */
export type Values = Readonly<Partial<Record<string, Value>>>;

/** A row, read. */
export interface Item {
  readonly row: Row;
  readonly values: Values;
}

export interface ValueReader {
  /** `undefined` for an empty cell. A required one is a fault. */
  cell(entry: Entry, column: Column): Value | undefined;
  row(row: Row, table: Table): Values;
}

const YES = /^(1|1\.0|y|yes|true|on|x|wahr|ja|vrai|oui)$/i;
const NO = /^(0|0\.0|n|no|false|off|falsch|nein|faux|non)$/i;
const NONE = /^(none|no limit|unlimited|\+?inf|infinity|∞)$/i;
const PLACEHOLDER = /^(#?n\/?a|nan|null|none|[-–—?]+)$/i;

export function valueReader(
  quantity: QuantityReader,
  profiles: Profiles,
  findings: Findings,
): ValueReader {
  /** `undefined` where the cell is not of the column's type. */
  function parse(entry: Entry, { type }: Column): Value | undefined {
    if (isMeasure(type)) return quantity(entry, type);
    const text = literalText(entry.cell);
    if (isSpreadsheetError(cellText(entry.cell))) return undefined;
    if (type === 'names') return splitNames(text);
    if (type !== 'flag') return text;
    return YES.test(text) || (NO.test(text) ? false : undefined);
  }

  function refuse(entry: Entry, column: Column, hint = ''): number {
    const text = cellText(entry.cell);
    const found = text ? quote(text) : 'an empty cell';
    const advice = adviceOn(text, column) ?? hint;
    findings.fault(placeOf(entry), `expected ${expectation(column)}, found ${found}${advice}`);
    return NaN;
  }

  function inProfile(entry: Entry, column: Column): Scalar {
    if (isBlank(entry.cell) && column.varies === 'with gaps') return null;
    const value = isBlank(entry.cell) ? undefined : parse(entry, column);
    return (value as Scalar | undefined) ?? refuse(entry, { ...column, required: true });
  }

  function cell(entry: Entry, column: Column): Value | undefined {
    if (isBlank(entry.cell))
      return column.required && !column.or ? refuse(entry, column) : undefined;
    if (column.none && NONE.test(cellText(entry.cell)))
      return column.none === 'null' ? null : undefined;
    const value = parse(entry, column);
    if (value !== undefined) return value;
    if (!column.varies) return refuse(entry, column);
    return profiles.series(entry, column, inProfile) ?? refuse(entry, column, profiles.hint(entry));
  }

  /** A cell, or each period of the profile that it names, may be in % of another column. */
  function inFull(entry: Entry, column: Column, value: Value, whole: Value | undefined): Value {
    const isShare = Array.isArray(value)
      ? profiles.series(entry, twinOf(column), isPercentage)
      : isPercentage(entry);
    if (![isShare].flat().includes(true)) return value;
    if (whole === undefined) {
      findings.fault(
        placeOf(entry),
        `is in %, but the row has no ${column.shareOf} for it to be a share of`,
      );
      return NaN;
    }
    return combine([value, whole, isShare ?? false], (amount, of, share) =>
      share ? amount * of : amount,
    );
  }

  return {
    cell,
    row(row, table) {
      const values: Record<string, Value> = {};
      for (const column of table.columns) {
        const entry = row.entry(column.name);
        const value = entry && cell(entry, column);
        if (value !== undefined) values[column.name] = value;
      }
      for (const column of table.columns) {
        const [entry, value] = [column.shareOf && row.entry(column.name), values[column.name]];
        if (entry && value)
          values[column.name] = inFull(entry, column, value, values[column.shareOf as string]);
      }
      return values;
    },
  };
}

const twins = new WeakMap<Column, Column>();

/** Profiles are kept by column, so a second reading of one needs a column of its own. */
function twinOf(column: Column): Column {
  const twin = twins.get(column) ?? { ...column };
  twins.set(column, twin);
  return twin;
}

/** A formula over numbers, any of which may be a series. Digits beyond the fifteenth are noise. */
export function combine(
  inputs: readonly Value[],
  formula: (...numbers: number[]) => number,
): Value {
  const at = (period: number): number => {
    const numbers = inputs.map((input) => Number(Array.isArray(input) ? input[period] : input));
    return Number(formula(...numbers).toPrecision(CONVERTED_DIGITS));
  };
  return inputs.find(Array.isArray)?.map((_, period) => at(period)) ?? at(0);
}

function adviceOn(text: string, column: Column): string | undefined {
  if (text === NOT_CALCULATED)
    return '; open and save the workbook, so that its formulas have values';
  return PLACEHOLDER.test(text) && !column.required
    ? '; leave the cell empty for no value'
    : undefined;
}

function expectation({ type }: Column): string {
  if (type === 'flag') return 'yes or no';
  if (type === 'names') return 'names between commas or semicolons';
  if (type === 'period') return 'an hour';
  return type === 'text' ? 'a name' : 'a number';
}

/** The model's fields that stand in a column of their own. */
export function fieldsOf(values: Values, table: Table): Record<string, unknown> {
  return Object.fromEntries(
    table.columns.flatMap(({ name, field }) =>
      field && name in values ? [[field, values[name]]] : [],
    ),
  );
}
