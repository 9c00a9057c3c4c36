import type { Int } from '../compiled/int';

export const NONE: Int = -1;
const FIRST_CAPACITY: Int = 8;

/** A sparse column. Rows, entries and weights are all in MW, so one tolerance serves them all. */
export class Column {
  /** What the caller knows it by. */
  id: Int = NONE;
  /** `ownCost`, or more while a barred column is being driven out of the basis. */
  cost: number;
  length: Int = 0;
  rows: Int32Array = new Int32Array(FIRST_CAPACITY);
  entries: Float64Array = new Float64Array(FIRST_CAPACITY);
  weight: number = 0;
  /** Its place in the working basis. A set's key is basic, but has none. */
  position: Int = NONE;
  /** It may not enter the basis. */
  barred: boolean = false;
  /** The round in which it was last of use. */
  lastUsed: Int = 0;
  readonly ownCost: number;
  readonly set: ColumnSet;

  constructor(set: ColumnSet, cost: number) {
    this.set = set;
    this.cost = cost;
    this.ownCost = cost;
  }

  add(row: Int, entry: number): void {
    if (this.length === this.rows.length) {
      const rows = new Int32Array(2 * this.length);
      const entries = new Float64Array(2 * this.length);
      rows.set(this.rows);
      entries.set(this.entries);
      this.rows = rows;
      this.entries = entries;
    }
    this.rows[this.length] = row;
    this.entries[this.length++] = entry;
  }

  /** `cost − prices·column` */
  value(prices: Float64Array): number {
    const rows = this.rows;
    const entries = this.entries;
    const end = this.length;
    // Four at a time, so that few steps have to wait for the one before.
    let value = this.cost;
    let at = 0;
    for (; at + 3 < end; at += 4) {
      const first = prices[rows[at]] * entries[at] + prices[rows[at + 1]] * entries[at + 1];
      const second =
        prices[rows[at + 2]] * entries[at + 2] + prices[rows[at + 3]] * entries[at + 3];
      value -= first + second;
    }
    for (; at < end; at++) value -= prices[rows[at]] * entries[at];
    return value;
  }

  addTo(vector: Float64Array, factor: number): void {
    for (let index = 0; index < this.length; index++)
      vector[this.rows[index]] += factor * this.entries[index];
  }

  /** `moved[row]` is each row's new index, or `NONE` for one that is gone. */
  renumber(moved: Int32Array): void {
    let kept = 0;
    for (let index = 0; index < this.length; index++) {
      const row = moved[this.rows[index]];
      if (row === NONE) continue;
      this.rows[kept] = row;
      this.entries[kept++] = this.entries[index];
    }
    this.length = kept;
  }
}

/**
 * Columns whose weights add up to a total: a unit's paths, the two ends of a bounded variable, or
 * a row's slacks. A set begins with one empty column as its key.
 */
export class ColumnSet {
  readonly total: number;
  readonly columns: Column[] = [];
  key!: Column;
  /** The cost and entries, at its whole weight, from which its columns are measured. */
  origin!: Column;
  /** How fast the key's weight falls during one ratio test. */
  drain: number = 0;
  /** What its best column gained for each MW, when last looked at. */
  gain: number = -Infinity;

  constructor(total: number, originCost: number) {
    this.total = total;
    this.origin = new Column(this, originCost);
    this.key = this.addColumn(0);
    this.key.weight = total;
  }

  addColumn(cost: number): Column {
    const column = new Column(this, cost);
    this.columns.push(column);
    return column;
  }
}

/** The two columns that make up any imbalance in a row. Their costs hold its price in a box. */
export class Slacks {
  readonly short: Column;
  readonly over: Column;
  target: number;
  /** Whether the row is about to be removed. */
  goes: boolean = false;

  constructor(row: Int, target: number) {
    const set = new ColumnSet(Infinity, 0);
    const short = set.addColumn(0);
    const over = set.addColumn(0);
    short.add(row, 1);
    over.add(row, -1);
    this.short = short;
    this.over = over;
    this.target = target;
  }

  /** Whether the row can go without disturbing the solution. */
  get isLoose(): boolean {
    return this.short.position !== NONE || this.over.position !== NONE;
  }
}
