import type { Path } from '../response/path';

export const NOT_BASIC = -1;

/** A sparse column. Rows, entries and weights are all in MW, so one tolerance serves them all. */
export class Column {
  readonly set: ColumnSet;
  cost: number;
  readonly rows: number[] = [];
  readonly entries: number[] = [];
  weight = 0;
  /** Its place in the working basis. A set's key is basic, but has none. */
  position = NOT_BASIC;
  /** It may not enter the basis. */
  barred = false;
  /** What a unit's column stands for, and the round in which it was last of use. */
  path: Path | undefined = undefined;
  lastUsed = 0;

  constructor(set: ColumnSet, cost: number) {
    this.set = set;
    this.cost = cost;
  }

  add(row: number, entry: number): void {
    this.rows.push(row);
    this.entries.push(entry);
  }

  /** `cost − prices·column` */
  value(prices: Float64Array): number {
    const { rows, entries } = this;
    let value = this.cost;
    for (let index = 0; index < rows.length; index++) value -= prices[rows[index]] * entries[index];
    return value;
  }

  addTo(vector: Float64Array, factor: number): void {
    const { rows, entries } = this;
    for (let index = 0; index < rows.length; index++)
      vector[rows[index]] += factor * entries[index];
  }

  /** `moved[row]` is each row's new index, or −1 for one that is gone. */
  renumber(moved: Int32Array): void {
    const { rows, entries } = this;
    let kept = 0;
    for (let index = 0; index < rows.length; index++) {
      const row = moved[rows[index]];
      if (row < 0) continue;
      rows[kept] = row;
      entries[kept++] = entries[index];
    }
    rows.length = entries.length = kept;
  }
}

/**
 * Columns whose weights add up to a total: a unit's paths, or the two ends of a bounded variable.
 * A set begins with one empty column as its key.
 */
export class ColumnSet {
  readonly total: number;
  columns: Column[];
  key: Column;
  /** How fast the key's weight falls during one ratio test. */
  drain = 0;
  /** What its best column gained for each MW, when last looked at. */
  gain = -Infinity;

  constructor(total: number) {
    this.total = total;
    this.key = new Column(this, 0);
    this.key.weight = total;
    this.columns = [this.key];
  }

  addColumn(cost: number): Column {
    const column = new Column(this, cost);
    this.columns.push(column);
    return column;
  }
}

export function pathOf({ path }: Column): Path {
  if (!path) throw new Error('A column of a unit has no path.');
  return path;
}
