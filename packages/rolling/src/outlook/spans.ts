import { supplyRange, type System } from '@switchcurve/model';
import { type Stocks, survival } from '../stocks';
import { layoutOf, type Supply, supplyByPeriod } from './offers';
import { pool } from './pool';

/** A span's periods are sorted by net load into this many groups, each of which is balanced as one. */
const GROUPS = 4;
/** A shorter span would save too little, and is left as single periods. */
const SHORTEST_SPAN = 8;
/** At the finest, a span is this share of its distance from the start. */
const FINEST = 1 / 64;
/** The groups in a program: enough for about `OFFERS` offers, within these limits. */
const OFFERS = 6000;
const FEWEST_GROUPS = 24;
const MOST_GROUPS = 160;
/** A program that is solved only once may have this many. */
const MOST_OFFERS = 150_000;
/** The spans of this many programs are kept. */
const REMEMBERED = 4;

/** Consecutive periods, over which only the stocks' totals are followed. */
export interface Span {
  readonly first: number;
  readonly end: number;
  readonly groups: readonly Supply[];
}

export interface Spans {
  /** Covers some periods with spans that grow longer with their distance, so that there are never many. */
  over(first: number, end: number): Span[];
  /** A span for each period of the horizon, unless that would make too large a program. */
  singles(): Span[] | undefined;
}

export function createSpans(system: System, stocks: Stocks): Spans {
  const layout = layoutOf(system, stocks);
  const supplyIn = supplyByPeriod(system, stocks);
  const served = system.blocks.filter(({ shortfall }) => !shortfall);
  const netLoad = system.load.map((load, period) => load - supplyRange(served, period)[1]);
  const known = new Map<string, Span>();

  function spanOf(first: number, end: number): Span {
    const surviving = stocks.stores.map((store) => survival(store, first, end));
    const periods = Array.from({ length: end - first }, (_, at) => first + at);
    periods.sort((one, other) => netLoad[one] - netLoad[other]);
    function* supplies(from: number, to: number): Generator<Supply> {
      for (const period of periods.slice(from, to))
        yield supplyIn(
          period,
          surviving.map((shares) => shares[period - first]),
        );
    }
    const size = Math.ceil(periods.length / GROUPS);
    const groups = Array.from({ length: Math.ceil(periods.length / size) }, (_, group) =>
      pool(supplies(group * size, (group + 1) * size), layout),
    );
    return { first, end, groups };
  }

  const typical = spanOf(0, 1).groups[0].offers.length + layout.rows;
  const allowed = Math.max(FEWEST_GROUPS, Math.min(MOST_GROUPS, OFFERS / typical));
  function over(from: number, to: number): Span[] {
    let ends = endsOf(from, to, FINEST);
    for (let share = FINEST; groupsIn(from, ends) > allowed; )
      ends = endsOf(from, to, (share *= 2));
    return ends.map((end, index) => {
      const first = ends[index - 1] ?? from;
      const key = `${first} ${end}`;
      const span = known.get(key) ?? spanOf(first, end);
      // The map is kept in order of last use.
      known.delete(key);
      known.set(key, span);
      if (known.size > REMEMBERED * allowed) known.delete(known.keys().next().value ?? key);
      return span;
    });
  }
  const singles = (): Span[] | undefined =>
    typical * system.periods > MOST_OFFERS
      ? undefined
      : Array.from(system.load, (_, period) => spanOf(period, period + 1));
  return { over, singles };
}

/** A span ends at a multiple of its length, a power of two, so that later windows can use it again. */
function endsOf(from: number, to: number, share: number): number[] {
  const ends: number[] = [];
  for (let period = from; period < to; ends.push(period)) {
    const length = 2 ** Math.floor(Math.log2(share * (period - from + 1)));
    period = Math.min(
      to,
      length < SHORTEST_SPAN ? period + 1 : period - (period % length) + length,
    );
  }
  return ends;
}

function groupsIn(from: number, ends: readonly number[]): number {
  return ends.reduce(
    (sum, end, index) => sum + Math.min(GROUPS, end - (ends[index - 1] ?? from)),
    0,
  );
}
