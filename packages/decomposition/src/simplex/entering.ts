import { type Block, type Column, NOT_BASIC } from './column';

/** How many improving blocks compete for each pivot. */
const CONTESTANTS = 8;
/** Beside the improving blocks, the nearest are watched: so many for each row, and this share of all. */
const WATCHED_PER_ROW = 3;
const WATCHED_SHARE = 0.05;

export interface Thresholds {
  /** Money per MW under which a column is no improvement. */
  price: number;
  /** Nor is one that would gain less than this with its block's whole weight. */
  money: number;
}

/**
 * Chooses the column to enter the basis. In a large fleet most blocks are far from improving, so
 * it looks at them in three rings: the improving, the watched, and only then all.
 */
export class Entering {
  /** What the column last returned gains for each MW. */
  gain = NaN;
  private readonly thresholds: Thresholds;
  private readonly improving: Block[] = [];
  private improvingCount = 0;
  private cursor = 0;
  private watched: Block[] = [];

  constructor(thresholds: Thresholds) {
    this.thresholds = thresholds;
  }

  /** Call when the blocks or their costs may have changed. */
  reset(): void {
    this.improvingCount = 0;
    this.watched = [];
  }

  /** Looks only where an improving column is likely. */
  nearby(prices: Float64Array): Column | undefined {
    return this.contest(prices) ?? this.among(this.watched, prices);
  }

  /** `undefined` means that the basis is optimal. */
  anywhere(blocks: readonly Block[], prices: Float64Array): Column | undefined {
    const column = this.among(blocks, prices);
    const count =
      this.improvingCount +
      Math.ceil(WATCHED_PER_ROW * prices.length + WATCHED_SHARE * blocks.length);
    this.watched = column && 2 * count < blocks.length ? nearest(blocks, count) : [];
    return column;
  }

  private among(blocks: readonly Block[], prices: Float64Array): Column | undefined {
    this.improvingCount = this.cursor = 0;
    for (let index = 0; index < blocks.length; index++) {
      const block = blocks[index];
      if (this.bestColumn(block, prices)) this.improving[this.improvingCount++] = block;
    }
    return this.contest(prices);
  }

  private contest(prices: Float64Array): Column | undefined {
    const { improving } = this;
    let entering: Column | undefined;
    let greatest = 0;
    for (let seen = 0; seen < CONTESTANTS && seen < this.improvingCount; ) {
      if (this.cursor >= this.improvingCount) this.cursor = 0;
      const block = improving[this.cursor];
      const column = this.bestColumn(block, prices);
      if (!column) {
        improving[this.cursor] = improving[--this.improvingCount];
        continue;
      }
      if (block.gain > greatest) {
        entering = column;
        greatest = block.gain;
      }
      seen++;
      this.cursor++;
    }
    this.gain = greatest;
    return entering;
  }

  /** The block's most improving column, if it has one. Sets the block's `gain`. */
  private bestColumn(block: Block, prices: Float64Array): Column | undefined {
    const { columns, key, total } = block;
    block.gain = -Infinity;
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
    const gain = (block.gain = key.value(prices) - least);
    const { price, money } = this.thresholds;
    return gain > price && gain * total > money ? best : undefined;
  }
}

/** About so many blocks with the highest gains, and every row's slacks. */
function nearest(blocks: readonly Block[], count: number): Block[] {
  const gains = new Float64Array(blocks.length);
  for (let index = 0; index < gains.length; index++) gains[index] = blocks[index].gain;
  const least = gains.sort()[gains.length - count];
  return blocks.filter(({ gain, total }) => gain > least || total === Infinity);
}
