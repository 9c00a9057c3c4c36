import type { Prices, Quantity, System } from '@switchcurve/model';
import type { BlockWithRooms } from './block-rooms';
import { largestUnitSeparator } from './largest-unit';
import { firstSets, unlinkedParts } from './reserve-sets';
import { nestedNeeds, shareOut, type Sources } from './reserve-sharing';
import { holdersOf, poolsOf, sumOf } from './reserve-sources';
import { type Entry, type Mix, Row, type Separator, term, Variable } from './row';
import type { Supply } from './supply';

/** One product in one period. It needs `megawatts − Σ entries`, which is never more than `most`. */
interface Requirement {
  readonly megawatts: number;
  readonly most: number;
  readonly entries: readonly Entry[];
}

/**
 * The room can be shared out among the products exactly when no set of them asks for more than all
 * its sources have (Hall's theorem). So each row is such a set, and no variable says who holds
 * what. The likeliest sets are there from the first, and a flow finds any other that is broken.
 */
export class Reserves {
  readonly rows: readonly Row[];
  readonly shortfalls: Variable[] = [];
  readonly separators: Separator[] = [];
  private readonly system: System;
  private readonly sources: Sources;
  /** By period and product. */
  private readonly requirements: readonly (readonly Requirement[])[];
  /** The periods and products of the rows so far. */
  private readonly made = new Set<string>();
  /** For each set of products, the tiers that serve it, each with its weights by unit. */
  private readonly tiers = new Map<string, [number, Float64Array | undefined][]>();

  constructor(system: System, blocks: readonly BlockWithRooms[], supply: Supply) {
    const { reserves, periods } = system;
    this.system = system;
    this.sources = { reserves, pools: poolsOf(system), holders: holdersOf(blocks, supply) };
    this.requirements = Array.from({ length: periods }, (_, period) =>
      reserves.map((_, product) => this.requirementOf(product, period)),
    );
    const sets = firstSets(this.sources);
    this.rows = this.requirements.flatMap((requirements, period) => {
      const needs = requirements.map(({ most }) => most);
      return sets.flatMap((set) => this.rowFor(set, needs, period) ?? []);
    });
    if (new Set(reserves.map(({ direction }) => direction)).size < reserves.length)
      this.separators.push((mix, tolerance) => this.brokenRows(mix, tolerance));
  }

  /** What the blocks hold for each product, by their quantity for it. */
  heldByBlocks(mix: Mix): Map<Quantity, number[]> {
    const { sources, requirements } = this;
    if (sources.holders.length === 0) return new Map();
    const shared = requirements.map((_, period) =>
      shareOut(sources, this.needsOf(mix, period), mix, period),
    );
    return new Map(
      sources.holders.flatMap(({ holdings }, holder) =>
        holdings.map((quantity, at) => [quantity, shared.map(({ held }) => held(holder, at))]),
      ),
    );
  }

  private requirementOf(product: number, period: number): Requirement {
    const { system } = this;
    const { requirement, largestOf, shortfallPrice } = system.reserves[product];
    const largest = largestOf.reduce(
      (most, unit) => Math.max(most, system.units[unit].capacity[period]),
      0,
    );
    const most = requirement[period] + largest;
    const entries: Entry[] = [];
    if (shortfallPrice && most > 0) {
      const shortfall = new Variable(0, most, shortfallPrice[period] * system.periodHours);
      this.shortfalls.push(shortfall);
      entries.push([shortfall, 1]);
    }
    if (largest > 0) {
      const cover = new Variable(0, largest, 0);
      entries.push([cover, -1]);
      this.separators.push(largestUnitSeparator(system, largestOf, period, cover));
    }
    return { megawatts: requirement[period], most, entries };
  }

  private needsOf(mix: Mix, period: number): number[] {
    return this.requirements[period].map(
      ({ megawatts, entries }) => megawatts - sumOf(entries, mix),
    );
  }

  private brokenRows(mix: Mix, tolerance: number): Row[] {
    const { sources } = this;
    const isBroken = (row: Row): boolean =>
      mix.paths.reduce((sum, path, unit) => sum + row.contribution(unit, path), 0) +
        sumOf(row.entries, mix) <
      row.target - tolerance;
    return this.requirements.flatMap((_, period) => {
      const needs = this.needsOf(mix, period);
      const { strained } = shareOut(sources, needs, mix, period);
      return unlinkedParts(sources, strained).flatMap(
        (set) => this.rowFor(set, needs, period, isBroken) ?? [],
      );
    });
  }

  /**
   * The row of the set's requirements that ask for most at these needs, unless it has been made.
   * No two of them count the same MW, as a product and one that it counts toward would.
   */
  private rowFor(
    set: readonly number[],
    needs: readonly number[],
    period: number,
    isWanted: (row: Row) => boolean = () => true,
  ): Row | undefined {
    const { reserves, holders } = this.sources;
    const { own } = nestedNeeds(reserves, needs);
    const asking = set.filter((product) => own[product] > 0);
    const products = asking.filter((product) =>
      reserves[product].meets.every((met) => met === product || !asking.includes(met)),
    );
    const key = `${period} ${products.join()}`;
    if (products.length === 0 || this.made.has(key)) return undefined;

    const counts = reserves.map(({ meets }) => meets.some((met) => products.includes(met)));
    const asked = products.map((product) => this.requirements[period][product]);
    const rooms = holders.flatMap((holder) =>
      holder.products.some((product) => counts[product]) ? holder.rooms[period] : [],
    );
    const row = new Row({
      terms: this.tiersFor(counts).map(([quantity, weights]) =>
        term(quantity * this.system.periods + period, weights),
      ),
      entries: [...asked, ...rooms].flatMap(({ entries }) => entries),
      target:
        asked.reduce((sum, { megawatts }) => sum + megawatts, 0) -
        rooms.reduce((sum, { constant }) => sum + constant, 0),
      reserve: { period, products },
    });
    if (!isWanted(row)) return undefined;
    this.made.add(key);
    return row;
  }

  /** Each pool gives the tier of the slowest product that counts. */
  private tiersFor(counts: readonly boolean[]): [number, Float64Array | undefined][] {
    const known = this.tiers.get(counts.join());
    if (known) return known;
    const byQuantity = new Map<number, Float64Array>();
    for (const { members, serves } of this.sources.pools) {
      const slowest = serves.findLast(({ product }) => counts[product]);
      if (!slowest) continue;
      const weights =
        byQuantity.get(slowest.quantity) ?? new Float64Array(this.system.units.length);
      byQuantity.set(slowest.quantity, weights);
      for (const unit of members) weights[unit] = 1;
    }
    const tiers = Array.from(
      byQuantity,
      ([quantity, weights]): [number, Float64Array | undefined] => [
        quantity,
        weights.includes(0) ? weights : undefined,
      ],
    );
    this.tiers.set(counts.join(), tiers);
    return tiers;
  }
}

/** Prices for the rows that add up to no more than the products' own. The widest rows take theirs first. */
export function reserveRowPrices(
  rows: readonly Row[],
  prices: Prices | undefined,
): Map<Row, number> {
  const left = prices?.reserves?.map(({ price }) => [...price]) ?? [];
  const byRow = new Map<Row, number>();
  for (const row of rows.toReversed()) {
    if (!row.reserve) continue;
    const { period, products } = row.reserve;
    const price = Math.min(...products.map((product) => left[product]?.[period] ?? 0));
    if (!(price > 0)) continue;
    for (const product of products) left[product][period] -= price;
    byRow.set(row, price);
  }
  return byRow;
}
