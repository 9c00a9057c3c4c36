import { lineCaps } from '../cuts/line-caps';
import { roundingCut } from '../cuts/rounding-cut';
import { HEADROOM } from '../response/path';
import { type Mix, Row, type Separator, term } from '../rows/row';
import { Groups, netLoad } from './groups';
import { shortagesIn, sumOfRows } from './row-sums';
import type { ScenarioRows } from './scenario-rows';

/** One scenario's load and one of its reserves together, which its running units must be able to cover. */
interface Cover {
  readonly scenario: ScenarioRows;
  /** The scenario's own row, if it has a reserve in that period. */
  readonly reserve: Row | undefined;
  readonly row: Row;
  isAdded: boolean;
}

/**
 * The rows of all scenarios, over the shared paths. Balances are grouped. A reserve is added to its
 * scenario's balances, which holds the scenario to it even in a group, and few such covers bind.
 */
export class SharedRows {
  readonly groups: Groups;
  private readonly scenarios: readonly ScenarioRows[];
  /** By period and set of products. */
  private readonly covers: Cover[][][];
  private readonly caps: readonly (() => Row[])[];

  constructor(scenarios: readonly ScenarioRows[]) {
    const [{ system }] = scenarios;
    this.scenarios = scenarios;
    this.groups = new Groups(scenarios);
    this.caps = scenarios.map(lineCaps);
    this.covers = Array.from({ length: system.periods }, (_, period) => this.coversIn(period));
  }

  private coversIn(period: number): Cover[][] {
    const byProducts = new Map<string | undefined, Cover[]>();
    this.scenarios.forEach(({ coupling }, scenario) => {
      const reserves = coupling.reserves.filter(({ reserve }) => reserve?.period === period);
      for (const reserve of reserves.length > 0 ? reserves : [undefined]) {
        const key = reserve?.reserve?.products.join();
        byProducts.set(key, [
          ...(byProducts.get(key) ?? []),
          this.coverOf(scenario, period, reserve),
        ]);
      }
    });
    return [...byProducts.values()];
  }

  private coverOf(index: number, period: number, reserve: Row | undefined): Cover {
    const scenario = this.scenarios[index];
    const { balances } = scenario.coupling;
    const headroom = HEADROOM * scenario.system.periods + period;
    const row = sumOfRows([
      ...this.groups.balances.flatMap((rows, at) =>
        balances[at].load?.period === period ? rows[index] : [],
      ),
      scenario.lift(reserve ?? new Row({ terms: [term(headroom)], target: 0 })),
    ]);
    return { scenario, reserve, row, isAdded: false };
  }

  /** The rows that hold from the start, with a price for each from those of energy and reserve by period. */
  firstRows(energy: ArrayLike<number>, reserve: ArrayLike<number>): [Row, number][] {
    const { periodHours } = this.scenarios[0].system;
    const meanPrice = Array.from(energy).reduce((sum, price) => sum + price) / energy.length;
    const balances = this.groups
      .firstRows()
      .map(({ row, period }): [Row, number] => [
        row,
        periodHours * (energy[period] - reserve[period]),
      ]);
    const covers = this.covers.flatMap(([covers], period): [Row, number][] => {
      if (!(reserve[period] > 0)) return [];
      const cover = highest(covers, ({ row, scenario }) => netLoad(row) / scenario.weight);
      cover.isAdded = true;
      return [[cover.row, (periodHours * reserve[period]) / cover.scenario.weight]];
    });
    // An equality without a load is a block's balance of energy, whose price is per MWh.
    const others = this.scenarios.flatMap((scenario) =>
      scenario.coupling
        .firstRows()
        .filter((row) => !row.load && !row.reserve)
        .map((row): [Row, number] => [scenario.lift(row), row.equality ? meanPrice : 0]),
    );
    return [...balances, ...covers, ...others];
  }

  /** Gives the most broken cover of each period and product, and each scenario's own broken rows. */
  readonly separator: Separator = (mix, tolerance) => {
    const shortageOf = shortagesIn(mix);
    const covers = this.covers.flat().flatMap((covers) => {
      const broken = covers.filter(({ row, isAdded }) => !isAdded && shortageOf(row) > tolerance);
      if (broken.length === 0) return [];
      const cover = highest(broken, ({ row, scenario }) => shortageOf(row) / scenario.weight);
      cover.isAdded = true;
      return cover.row;
    });
    const own = this.scenarios.flatMap((scenario, index) =>
      [...scenario.coupling.brokenRows(scenario.partOf(mix), tolerance), ...this.caps[index]()].map(
        (row) => scenario.lift(row),
      ),
    );
    return [...covers, ...own];
  };

  /** Rounding cuts for each period, from the scenario that has the least to spare in it. */
  cutsAt(mix: Mix): Row[] {
    const shortageOf = shortagesIn(mix);
    const parts = new Map(this.scenarios.map((scenario) => [scenario, scenario.partOf(mix)]));
    return this.covers.flatMap((covers, period) => {
      const { scenario, reserve } = highest(
        covers.flat(),
        (cover) => shortageOf(cover.row) / cover.scenario.weight,
      );
      const part = parts.get(scenario) as Mix;
      const isOpen = reserve?.terms.length === 1 && !reserve.terms[0].weights;
      return scenario.coupling.balances.flatMap((balance) => {
        if (balance.load?.period !== period) return [];
        const cut =
          (isOpen ? roundingCut(scenario, part, balance, reserve) : undefined) ??
          roundingCut(scenario, part, balance, undefined);
        return cut ? scenario.lift(cut) : [];
      });
    });
  }
}

function highest<Item>(items: readonly Item[], valueOf: (item: Item) => number): Item {
  const values = items.map(valueOf);
  return items[values.indexOf(Math.max(...values))];
}
