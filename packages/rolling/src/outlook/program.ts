import type { System } from '@switchcurve/model';
import { addVariable, type LinearProgram, type LinearRow } from '../linear';
import { countsSwitches, type Stocks, survival } from '../stocks';
import { type Layout, layoutOf } from './offers';
import type { Span } from './spans';

/** A rule that cannot be kept is missed at this many times the dearest price. */
const MISS_PRICE = 50;

/** Where a span begins in the program. Its lists are by stock. */
interface SpanStart {
  readonly firstVariable: number;
  readonly firstRow: number;
  /** The variables of the amounts before it. */
  readonly amounts: readonly number[];
  /** The rows `retained·before + Σ weight·offer − after = −fixed`. */
  readonly rows: readonly number[];
  readonly retained: readonly number[];
}

/**
 * The cheapest way through some spans, from these amounts of the stocks. Every row can be missed at a
 * price, so that there is always an answer.
 * @param nudge Of the dearest price: a cost on the level that a cyclic store starts at.
 */
export function formulate(
  system: System,
  stocks: Stocks,
  { dearest, heaviest }: Scales,
  spans: readonly Span[],
  from: readonly number[],
  nudge: number,
): { program: LinearProgram; starts: SpanStart[]; misses: Map<number, number> } {
  const { stores, budgets } = stocks;
  const { firstReserve, firstStock } = layoutOf(system, stocks);
  const program: LinearProgram = { variables: [], rows: [] };
  /** The variables by which a row is missed, each with the MWh that a unit of it stands for. */
  const misses = new Map<number, number>();
  const addRow = (min: number, max: number, terms: LinearRow['terms'], weight = 1): number => {
    for (const sign of max < Infinity ? [1, -1] : [1]) {
      const miss = addVariable(program, 0, Infinity, (MISS_PRICE * dearest) / weight);
      misses.set(miss, 1 / weight);
      terms.push([sign, miss]);
    }
    return program.rows.push({ min, max, terms }) - 1;
  };
  const addLevel = (store: number, period: number, extraCost = 0): number => {
    const { block, level, lowest, highest } = stores[store];
    const cost = system.periodHours * block.quantities[level].cost[period] + extraCost;
    return addVariable(program, Math.min(lowest[period], highest[period]), highest[period], cost);
  };

  const initial = from.map((amount, stock) =>
    Number.isNaN(amount)
      ? addLevel(stock, system.periods - 1, nudge * dearest)
      : addVariable(program, amount, amount),
  );
  let amounts = initial;
  const starts = spans.map(({ first, end, groups }): SpanStart => {
    const [firstVariable, firstRow, before] = [
      program.variables.length,
      program.rows.length,
      amounts,
    ];
    const changes = from.map(() => ({ terms: [] as LinearRow['terms'], fixed: 0 }));
    for (const { offers, fixed } of groups) {
      const own = Array.from({ length: firstStock }, (): LinearRow['terms'] => []);
      for (const { amount, price, entries } of offers) {
        const offer = addVariable(program, 0, amount, price);
        for (const [weight, row] of entries)
          (own[row] ?? changes[row - firstStock].terms).push([weight, offer]);
      }
      own.forEach((terms, row) =>
        addRow(-fixed[row], row < firstReserve ? -fixed[row] : Infinity, terms),
      );
      changes.forEach((change, stock) => (change.fixed += fixed[firstStock + stock]));
    }
    const isLast = end === system.periods;
    amounts = [
      ...stores.map((_, store) =>
        isLast && Number.isNaN(from[store]) ? initial[store] : addLevel(store, end - 1),
      ),
      ...budgets.map((budget) =>
        isLast && !countsSwitches(budget)
          ? addVariable(program, budget.min, budget.max)
          : addVariable(program, -Infinity, Infinity),
      ),
    ];
    const retained = [
      ...stores.map((store) => store.retention[first] * survival(store, first, end)[0]),
      ...budgets.map(() => 1),
    ];
    const rows = changes.map(({ terms, fixed }, stock) => {
      if (amounts[stock] === before[stock]) terms.push([retained[stock] - 1, before[stock]]);
      else terms.push([retained[stock], before[stock]], [-1, amounts[stock]]);
      return addRow(-fixed, -fixed, terms, heaviest[stock]);
    });
    return { firstVariable, firstRow, amounts: before, rows, retained };
  });
  return { program, starts, misses };
}

interface Scales {
  /** The highest price of any offer. */
  readonly dearest: number;
  /** By stock: the most that a MWh moves it. */
  readonly heaviest: readonly number[];
}

export function scalesOf(spans: readonly Span[], { firstStock, rows }: Layout): Scales {
  let dearest = 0;
  const heaviest = new Array<number>(rows - firstStock).fill(0);
  for (const { price, entries } of spans
    .flatMap(({ groups }) => groups)
    .flatMap(({ offers }) => offers)) {
    dearest = Math.max(dearest, Math.abs(price));
    for (const [weight, row] of entries)
      if (row >= firstStock)
        heaviest[row - firstStock] = Math.max(heaviest[row - firstStock], Math.abs(weight));
  }
  return { dearest: dearest || 1, heaviest: heaviest.map((weight) => weight || 1) };
}
