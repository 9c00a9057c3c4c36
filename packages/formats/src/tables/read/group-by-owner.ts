import { quote } from '../../findings';
import type { Table } from '../catalogue';
import { nearest } from '../cells/nearest';
import { type Context, type Item, itemsOf } from './context';
import type { Value } from './values';

/** The rows of a table whose first column names a row of another, by that name. */
export function groupByOwner(
  table: Table,
  ownerTable: Table,
  owners: readonly Item[],
  context: Context,
): (name: Value | undefined) => Item[] {
  const groups = new Map(owners.map(({ values }): [unknown, Item[]] => [values.name, []]));
  const names = [...groups.keys()].map(String);
  const [{ name: column }] = table.columns;
  for (const item of itemsOf(table, context)) {
    const name = item.values[column];
    if (groups.has(name)) groups.get(name)?.push(item);
    else if (typeof name === 'string') {
      const near = nearest(name, names, (each) => [each]);
      context.findings.fault(
        item.row.place(column),
        `expected a name in ${ownerTable.name}, found ${quote(name)}${near === undefined ? '' : `; the nearest is ${quote(near)}`}`,
      );
    }
  }
  return (name) => groups.get(name) ?? [];
}
