import type { Schedule } from '../schedule';
import { type Audit, type Flag, flagger } from './audit';
import type { Places } from './places';
import { type AnyRules, RESOURCE_RULES } from './resources/all';
import type { Columns } from './resources/rules';

/** A schedule's figures, in the order of the problem's own lists. */
export interface Decisions {
  readonly units: readonly Columns<'on' | 'output'>[];
  readonly resources: readonly {
    readonly rules: AnyRules;
    readonly resource: { readonly name: string };
    readonly columns: Columns<string>;
    /** By the index of a product, where the schedule says what it holds. */
    readonly reserves?: ReadonlyMap<number, Columns<'held'>>;
  }[];
  /** By the index of a place. */
  readonly shed: ReadonlyMap<number, Columns<'load'>>;
  /** By the index of a contingency, then of a unit. */
  readonly pickups: ReadonlyMap<number, ReadonlyMap<number, Columns<'pickup'>>>;
}

/** The columns to read, given an entry and its index in the problem's list. */
type FieldsOf<Field> = (index: number, entry: Record<string, unknown>) => readonly Field[];

/** One of the problem's lists, as a schedule refers to it. */
interface Roster {
  readonly noun: string;
  readonly indices: ReadonlyMap<string, number>;
}

/** Matches a schedule to its problem by name, and flags whatever is malformed. */
export function readDecisions(audit: Audit, places: Places, input: unknown): Decisions {
  const { problem } = audit;
  const schedule = (input ?? {}) as Partial<Record<keyof Schedule, unknown>>;
  const units = roster('unit', problem.units);
  const all = <Field extends string>(
    of: Roster,
    list: unknown,
    fields: FieldsOf<Field>,
  ): Columns<Field>[] => {
    const found = readSome(audit, of, list, fields);
    return Array.from(of.indices, ([name, index]): Columns<Field> => {
      if (!found.has(index)) malformed(audit, of.noun, name)('is missing from the schedule');
      return found.get(index) as Columns<Field>;
    });
  };
  const products = roster('reserve', problem.reserves);
  const contingencies = roster('contingency', problem.network?.contingencies);
  const recoveries = matchByName(audit, contingencies, schedule.recoveries, 'contingency');
  return {
    units: all(units, schedule.units, () => ['on', 'output']),
    resources: RESOURCE_RULES.flatMap((rules) => {
      const list = rules.of(problem) ?? [];
      const fields: FieldsOf<string> = (index, entry) => {
        const given = rules.optionalFields?.filter((field) => entry[field] !== undefined) ?? [];
        return [...new Set([...rules.fields(list[index]), ...given])];
      };
      const found = all(roster(rules.noun, list), schedule[rules.list], fields);
      return found.map((columns, index) => {
        const reserves =
          columns?.reserves && readSome(audit, products, columns.reserves, () => ['held']);
        return { rules, resource: list[index], columns, reserves };
      });
    }),
    shed: readSome(audit, roster('place of shed load', places.list), schedule.shed, () => ['load']),
    pickups: new Map(
      Array.from(recoveries, ([index, recovery]) => [
        index,
        readSome(audit, units, recovery.units, () => ['pickup']),
      ]),
    ),
  };
}

function roster(noun: string, list: readonly { readonly name: string }[] = []): Roster {
  return { noun, indices: new Map(list.map(({ name }, index) => [name, index])) };
}

function malformed(audit: Audit, noun: string, name: string): (predicate: string) => void {
  return (predicate) => flagger(audit, { noun, name })('shape', undefined, predicate);
}

function matchByName(
  audit: Audit,
  { noun, indices }: Roster,
  list: unknown,
  key = 'name',
): Map<number, Record<string, unknown>> {
  const found = new Map<number, Record<string, unknown>>();
  const unnamed = (message: string): unknown =>
    audit.violations.push({ constraint: 'shape', message });
  if (list === undefined) return found;
  if (!Array.isArray(list)) unnamed(`the schedule's entries for each ${noun} must be a list`);
  for (const entry of Array.isArray(list) ? list : []) {
    const name: unknown = entry?.[key];
    const index = indices.get(name as string);
    if (typeof name !== 'string') unnamed(`the schedule has a ${noun} entry with no name`);
    else if (index === undefined) malformed(audit, noun, name)('is not in the problem');
    else if (found.has(index)) malformed(audit, noun, name)('is in the schedule twice');
    else found.set(index, entry);
  }
  return found;
}

function readSome<Field extends string>(
  audit: Audit,
  of: Roster,
  list: unknown,
  fields: FieldsOf<Field>,
): Map<number, Columns<Field>> {
  const found = matchByName(audit, of, list);
  for (const [index, entry] of found) {
    const flag = flagger(audit, { noun: of.noun, name: entry.name as string });
    for (const field of fields(index, entry)) checkColumn(entry[field], field, audit.periods, flag);
  }
  return found as Map<number, Columns<Field>>;
}

function checkColumn(column: unknown, field: string, periods: number, flag: Flag): void {
  const isList = Array.isArray(column) || (ArrayBuffer.isView(column) && 'length' in column);
  const values = column as readonly unknown[];
  if (!isList || values.length !== periods) {
    const given = isList ? values.length : 'no list';
    return flag('shape', undefined, `needs ${periods} values of "${field}", but has ${given}`);
  }
  const [isValid, expected] =
    field === 'on'
      ? [(value: unknown) => value === 0 || value === 1, '0 or 1']
      : [Number.isFinite, 'a finite number'];
  const period = values.findIndex((value) => !isValid(value));
  if (period < 0) return;
  const value = values[period];
  const given = typeof value === 'number' || value == null ? value : `of type ${typeof value}`;
  flag('shape', period, `needs ${expected} for "${field}", but has a value ${given}`);
}
