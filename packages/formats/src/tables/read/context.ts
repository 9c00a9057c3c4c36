import { type Findings, quote } from '../../findings';
import type { Table } from '../catalogue';
import type { Timeline } from '../time/timeline';
import type { Frame } from './frame';
import { checkPlausible } from './plausible';
import type { Profiles } from './profiles';
import type { Item, ValueReader } from './values';

/** What the reader of each table is given. */
export interface Context {
  readonly frames: ReadonlyMap<Table, Frame>;
  readonly timeline: Timeline;
  readonly read: ValueReader;
  readonly profiles: Profiles;
  readonly findings: Findings;
}

export type { Item };

export function itemsOf(table: Table, { frames, read, findings }: Context): Item[] {
  const rows = frames.get(table)?.rows ?? [];
  return checkPlausible(
    table,
    rows.map((row) => ({ row, values: read.row(row, table) })),
    findings,
  );
}

/** Those of the columns in which the item has a value. */
export function given({ values }: Item, ...columns: string[]): string[] {
  return columns.filter((column) => column in values);
}

/** Reports what is wrong with a unit's row as a whole, given as the rest of a sentence. */
export function unitFaults(
  { row, values }: Item,
  findings: Findings,
): (cause: string) => undefined {
  const subject = typeof values.name === 'string' ? `unit ${quote(values.name)}` : 'the unit';
  return (cause) => void findings.fault(row.place(), `${subject} ${cause}`);
}
