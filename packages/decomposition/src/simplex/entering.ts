import type { Int } from '../compiled/int';
import type { Basis } from './basis';
import { type Column, type ColumnSet, NONE } from './column';

/** How many improving sets compete for each pivot. */
const CONTESTANTS: Int = 8;
/** Beside the improving sets, the nearest are watched: so many for each row, and one in so many of all. */
const WATCHED_PER_ROW: Int = 3;
const WATCHED_SHIFT: Int = 4;

/**
 * Chooses the column to enter the basis. In a large fleet most sets are far from improving, so
 * it looks at them in three rings: the improving, the watched, and only then all.
 */
export class Entering {
  /** Money per MW under which a column is no improvement. */
  leastPrice: number = 0;
  /** Nor is one that would gain less than this with its set's whole weight. */
  leastMoney: number = 0;
  private readonly basis: Basis;
  private readonly improving: ColumnSet[] = [];
  private readonly watched: ColumnSet[] = [];
  private cursor: Int = 0;

  constructor(basis: Basis) {
    this.basis = basis;
  }

  /** Call when the sets or their costs may have changed. */
  reset(leastPrice: number, leastMoney: number): void {
    this.leastPrice = leastPrice;
    this.leastMoney = leastMoney;
    this.improving.length = 0;
    this.watched.length = 0;
  }

  /** Looks only where an improving column is likely. Its set's `gain` is what it gains for each MW. */
  nearby(prices: Float64Array): Column | null {
    const column = this.contest(prices);
    return column || this.watched.length === 0 ? column : this.among(this.watched, prices);
  }

  /** `null` means that the basis is optimal. */
  anywhere(prices: Float64Array): Column | null {
    const sets = this.basis.sets;
    const column = this.among(sets, prices);
    const count =
      this.improving.length + WATCHED_PER_ROW * prices.length + (sets.length >> WATCHED_SHIFT);
    this.watched.length = 0;
    if (column && 2 * count < sets.length) this.watch(count);
    return column;
  }

  /** About so many sets with the highest gains. */
  private watch(count: Int): void {
    const sets = this.basis.sets;
    const gains = new Float64Array(sets.length);
    for (let index = 0; index < sets.length; index++) gains[index] = sets[index].gain;
    const least = gains.sort()[sets.length - count];
    for (let index = 0; index < sets.length; index++)
      if (sets[index].gain > least) this.watched.push(sets[index]);
  }

  private among(sets: ColumnSet[], prices: Float64Array): Column | null {
    this.improving.length = 0;
    this.cursor = 0;
    for (let index = 0; index < sets.length; index++)
      if (this.bestColumn(sets[index], prices)) this.improving.push(sets[index]);
    const slacks = this.basis.slacks;
    for (let row = 0; row < slacks.length; row++) {
      const short = slacks[row].short;
      const isOutside = prices[row] > short.cost || -prices[row] > slacks[row].over.cost;
      if (isOutside && this.bestColumn(short.set, prices)) this.improving.push(short.set);
    }
    return this.contest(prices);
  }

  private contest(prices: Float64Array): Column | null {
    const improving = this.improving;
    let entering: Column | null = null;
    let greatest = 0.0;
    for (let seen = 0; seen < CONTESTANTS && seen < improving.length; ) {
      if (this.cursor >= improving.length) this.cursor = 0;
      const set = improving[this.cursor];
      const column = this.bestColumn(set, prices);
      if (!column) {
        improving[this.cursor] = improving[improving.length - 1];
        improving.pop();
        continue;
      }
      if (set.gain > greatest) {
        entering = column;
        greatest = set.gain;
      }
      seen++;
      this.cursor++;
    }
    return entering;
  }

  /** The set's most improving column, if it has one. Sets the set's `gain`. */
  private bestColumn(set: ColumnSet, prices: Float64Array): Column | null {
    const columns = set.columns;
    set.gain = -Infinity;
    // A row's two slacks cancel out, so neither can improve on the other.
    if (set.total === Infinity && columns[1].position !== columns[2].position) return null;
    let best: Column | null = null;
    let least = Infinity;
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index];
      if (column === set.key || column.position !== NONE || column.barred) continue;
      const value = column.value(prices);
      if (value >= least) continue;
      best = column;
      least = value;
    }
    if (!best) return null;
    set.gain = set.key.value(prices) - least;
    return set.gain > this.leastPrice && set.gain * set.total > this.leastMoney ? best : null;
  }
}
