import { type Control, namePrices, type Prices, type System } from '@switchcurve/model';
import type { LinearSolver } from '../linear';
import type { Stocks } from '../stocks';
import { layoutOf } from './offers';
import { formulate, scalesOf } from './program';
import { createSpans, type Span } from './spans';

/** Of the dearest price: enough to break a tie between levels, and too little to matter otherwise. */
const NUDGE = 1e-5;

/** What the periods after some point come to, from these amounts of the stocks. */
export interface Future {
  /** By stock. */
  readonly amounts: readonly number[];
  /** By stock: what one more would add to the cost. A MWh in store has a negative price. */
  readonly prices: readonly number[];
  /** Up to a constant, and with the price of what is missed. */
  readonly cost: number;
  /** MWh by which the periods' rules cannot be kept. */
  readonly missed: number;
}

/** A coarse look at the rest of the horizon, as a linear program. Each gives `undefined` if stopped. */
export interface Outlook {
  /** The future after `end`, if the stocks are put to their best use from `first` on. */
  plan(first: number, amounts: readonly number[], end: number): Promise<Future | undefined>;
  after(end: number, amounts: readonly number[]): Promise<Future | undefined>;
  /** The amounts before the first period, with a good level for each cyclic store in place of NaN. */
  start(amounts: readonly number[]): Promise<readonly number[] | undefined>;
  /** The prices of every period, from the amounts before the first. It gives none for a large problem. */
  prices(amounts: readonly number[]): Promise<Prices | undefined>;
}

export function createOutlook(
  system: System,
  stocks: Stocks,
  solve: LinearSolver,
  control: Control,
): Outlook {
  const { over: spansOver, singles } = createSpans(system, stocks);
  // One set of scales serves every program, so that their costs compare.
  const scales = scalesOf(spansOver(0, system.periods), layoutOf(system, stocks));

  async function futureOf(
    before: Span[],
    later: Span[],
    from: readonly number[],
    nudge = 0,
  ): Promise<Future | undefined> {
    const { program, starts, misses } = formulate(
      system,
      stocks,
      scales,
      [...before, ...later],
      from,
      nudge,
    );
    const optimum = await solve(program, control);
    if (!optimum) return undefined;
    const { values, duals } = optimum;
    const { amounts, rows, retained, firstVariable } = starts[before.length];
    const future = { cost: 0, missed: 0 };
    for (let variable = firstVariable; variable < values.length; variable++) {
      future.cost += program.variables[variable].cost * values[variable];
      future.missed += (misses.get(variable) ?? 0) * values[variable];
    }
    return {
      ...future,
      amounts: amounts.map((variable) => values[variable]),
      prices: rows.map((row, stock) => 0 - duals[row] * retained[stock]),
    };
  }

  return {
    plan: (first, amounts, end) =>
      futureOf(spansOver(first, end), spansOver(end, system.periods), amounts),
    after: (end, amounts) => futureOf([], spansOver(end, system.periods), amounts),
    // The middle of the best levels leaves the most room for what the outlook does not see.
    async start(amounts) {
      const spans = spansOver(0, system.periods);
      const [low, high] = [
        await futureOf([], spans, amounts, NUDGE),
        await futureOf([], spans, amounts, -NUDGE),
      ];
      return low && high && low.amounts.map((amount, stock) => (amount + high.amounts[stock]) / 2);
    },
    async prices(amounts) {
      const spans = singles();
      if (!spans) return undefined;
      const { program, starts } = formulate(system, stocks, scales, spans, amounts, 0);
      const duals = (await solve(program, control))?.duals;
      if (!duals) return undefined;
      const { firstReserve } = layoutOf(system, stocks);
      const pricesOf = (row: number): number[] =>
        starts.map(({ firstRow }) => duals[firstRow + row]);
      return namePrices(
        system,
        system.nodes.map((_, node) => pricesOf(Math.min(node, firstReserve - 1))),
        system.reserves.map((_, product) => pricesOf(firstReserve + product)),
      );
    },
  };
}
