import type { Prices } from '@switchcurve/model';
import type { Row } from '../rows/row';
import { sumOfRows } from './row-sums';
import type { ScenarioRows } from './scenario-rows';
import { GROUPS } from './tuning';

/** Scenarios that have one price for one balance, since only the sum of their rows is enforced. */
interface Group {
  readonly balance: number;
  readonly period: number;
  /** In order of load, less what the variables could give for nothing. */
  members: readonly number[];
}

/** A way to cut a group in two, and what that is likely to add to the bound. */
interface Split {
  readonly group: Group;
  readonly part: readonly number[];
  readonly gain: number;
}

/**
 * The balances of all scenarios would be too many rows, and like scenarios have like prices. So each
 * period's scenarios are put in groups, which are split wherever that proves to matter. Any
 * grouping is a relaxation, and with every scenario by itself nothing is relaxed.
 */
export class Groups {
  /** By balance and scenario. */
  readonly balances: readonly (readonly Row[])[];
  private readonly groups: Group[];
  private readonly scenarios: readonly ScenarioRows[];

  constructor(scenarios: readonly ScenarioRows[]) {
    const { balances } = scenarios[0].coupling;
    this.scenarios = scenarios;
    this.balances = balances.map((_, balance) =>
      scenarios.map((each) => each.lift(each.coupling.balances[balance])),
    );
    this.groups = balances.flatMap(({ load }, balance) =>
      this.firstGroups(balance).map((members) => ({ balance, period: load?.period ?? 0, members })),
    );
  }

  /** The groups' rows, until the first split. */
  firstRows(): { row: Row; period: number }[] {
    return this.groups.map(({ balance, period, members }) => ({
      row: this.rowOf(balance, members),
      period,
    }));
  }

  /** The scenarios, in bands of equal width from the least net load to the most. */
  private firstGroups(balance: number): number[][] {
    const loads = this.balances[balance].map(
      (row, scenario) => netLoad(row) / this.scenarios[scenario].weight,
    );
    const order = [...loads.keys()].sort((a, b) => loads[a] - loads[b]);
    const least = loads[order[0]];
    const width = (loads[order[order.length - 1]] - least) / GROUPS.first || 1;
    const bands = Array.from({ length: GROUPS.first }, (): number[] => []);
    for (const scenario of order)
      bands[Math.min(GROUPS.first - 1, Math.floor((loads[scenario] - least) / width))].push(
        scenario,
      );
    return bands.filter((band) => band.length > 0);
  }

  private rowOf(balance: number, members: readonly number[]): Row {
    return sumOfRows(members.map((scenario) => this.balances[balance][scenario]));
  }

  /** The row of one part is enough, as the rest then balances too. */
  private split({ group, part }: Omit<Split, 'gain'>): Row {
    group.members = group.members.filter((scenario) => !part.includes(scenario));
    this.groups.push({ ...group, members: part });
    return this.rowOf(group.balance, part);
  }

  /** Gives a scenario its own price in some periods. Returns the rows that this takes. */
  isolate(scenario: number, among: (period: number) => boolean): Row[] {
    return this.groups
      .filter(
        ({ period, members }) => members.length > 1 && members.includes(scenario) && among(period),
      )
      .map((group) => this.split({ group, part: [scenario] }));
  }

  /**
   * Splits the groups in which the mix gains most by serving a cheap scenario in place of a dear one,
   * judged by the prices of their true dispatch. `share` is how much of that gain to take away.
   */
  splitByPrice(
    shortageOf: (row: Row) => number,
    prices: readonly Prices[],
    share: number,
    tolerance: number,
  ): Row[] {
    const splits = this.groups
      .flatMap((group) => this.bestSplit(group, shortageOf, prices, tolerance) ?? [])
      .sort((a, b) => b.gain - a.gain);
    const total = splits.reduce((sum, { gain }) => sum + gain, 0);
    let taken = 0;
    // Where the prices explain nothing, every group that the mix leaves unbalanced is split.
    return splits
      .filter(({ gain }) => (taken += gain) - gain <= share * total)
      .map((split) => this.split(split));
  }

  private bestSplit(
    group: Group,
    shortageOf: (row: Row) => number,
    prices: readonly Prices[],
    tolerance: number,
  ): Split | undefined {
    const members = group.members
      .map((scenario) => {
        const { weight } = this.scenarios[scenario];
        const shortage = shortageOf(this.balances[group.balance][scenario]);
        return { scenario, weight, shortage, price: prices[scenario].energy[group.period] };
      })
      .sort((a, b) => b.shortage / b.weight - a.shortage / a.weight);
    const meanPrice = (some: typeof members): number =>
      some.reduce((sum, { weight, price }) => sum + weight * price, 0) /
      some.reduce((sum, { weight }) => sum + weight, 0);

    let best: Split | undefined;
    let shortage = 0;
    for (let count = 1; count < members.length; count++) {
      shortage += members[count - 1].shortage;
      const short = members.slice(0, count);
      const gain = shortage * Math.abs(meanPrice(short) - meanPrice(members.slice(count)));
      if (shortage > tolerance && gain > (best?.gain ?? -1))
        best = { group, part: short.map(({ scenario }) => scenario), gain };
    }
    return best;
  }
}

/** What a row leaves for the units, once the variables that cost nothing have done their most. */
export function netLoad({ target, entries }: Row): number {
  return entries.reduce(
    (rest, [{ cost, min, max }, weight]) => rest - weight * (cost <= 0 && weight > 0 ? max : min),
    target,
  );
}
