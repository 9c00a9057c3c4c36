import { type ColumnSet, type Column, NOT_BASIC } from './column';

/** How many improving sets compete for each pivot. */
const CONTESTANTS = 8;
/** Beside the improving sets, the nearest are watched: so many for each row, and this share of all. */
const WATCHED_PER_ROW = 3;
const WATCHED_SHARE = 0.05;

export interface Thresholds {
  /** Money per MW under which a column is no improvement. */
  price: number;
  /** Nor is one that would gain less than this with its set's whole weight. */
  money: number;
}

/**
 * Chooses the column to enter the basis. In a large fleet most sets are far from improving, so
 * it looks at them in three rings: the improving, the watched, and only then all.
 */
export class Entering {
  /** What the column last returned gains for each MW. */
  gain = NaN;
  private readonly thresholds: Thresholds;
  private readonly improving: ColumnSet[] = [];
  private improvingCount = 0;
  private cursor = 0;
  private watched: ColumnSet[] = [];

  constructor(thresholds: Thresholds) {
    this.thresholds = thresholds;
  }

  /** Call when the sets or their costs may have changed. */
  reset(): void {
    this.improvingCount = 0;
    this.watched = [];
  }

  /** Looks only where an improving column is likely. */
  nearby(prices: Float64Array): Column | undefined {
    return this.contest(prices) ?? this.among(this.watched, prices);
  }

  /** `undefined` means that the basis is optimal. */
  anywhere(sets: readonly ColumnSet[], prices: Float64Array): Column | undefined {
    const column = this.among(sets, prices);
    const count =
      this.improvingCount +
      Math.ceil(WATCHED_PER_ROW * prices.length + WATCHED_SHARE * sets.length);
    this.watched = column && 2 * count < sets.length ? nearest(sets, count) : [];
    return column;
  }

  private among(sets: readonly ColumnSet[], prices: Float64Array): Column | undefined {
    this.improvingCount = this.cursor = 0;
    for (let index = 0; index < sets.length; index++) {
      const set = sets[index];
      if (this.bestColumn(set, prices)) this.improving[this.improvingCount++] = set;
    }
    return this.contest(prices);
  }

  private contest(prices: Float64Array): Column | undefined {
    const { improving } = this;
    let entering: Column | undefined;
    let greatest = 0;
    for (let seen = 0; seen < CONTESTANTS && seen < this.improvingCount; ) {
      if (this.cursor >= this.improvingCount) this.cursor = 0;
      const set = improving[this.cursor];
      const column = this.bestColumn(set, prices);
      if (!column) {
        improving[this.cursor] = improving[--this.improvingCount];
        continue;
      }
      if (set.gain > greatest) {
        entering = column;
        greatest = set.gain;
      }
      seen++;
      this.cursor++;
    }
    this.gain = greatest;
    return entering;
  }

  /** The set's most improving column, if it has one. Sets the set's `gain`. */
  private bestColumn(set: ColumnSet, prices: Float64Array): Column | undefined {
    const { columns, key, total } = set;
    set.gain = -Infinity;
    // A row's two slacks cancel out, so neither can improve on the other.
    if (total === Infinity && columns[1].position !== columns[2].position) return undefined;
    let best: Column | undefined;
    let least = Infinity;
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index];
      if (column === key || column.position !== NOT_BASIC || column.barred) continue;
      const value = column.value(prices);
      if (value >= least) continue;
      best = column;
      least = value;
    }
    if (!best) return undefined;
    const gain = (set.gain = key.value(prices) - least);
    const { price, money } = this.thresholds;
    return gain > price && gain * total > money ? best : undefined;
  }
}

/** About so many sets with the highest gains, and every row's slacks. */
function nearest(sets: readonly ColumnSet[], count: number): ColumnSet[] {
  const gains = new Float64Array(sets.length);
  for (let index = 0; index < gains.length; index++) gains[index] = sets[index].gain;
  const least = gains.sort()[gains.length - count];
  return sets.filter(({ gain, total }) => gain > least || total === Infinity);
}
