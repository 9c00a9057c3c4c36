import {
  type Grid,
  namePrices,
  type Prices,
  type ResourceSchedule,
  type System,
} from '@switchcurve/model';
import { addScaled } from '../vectors';
import { withRooms } from './block-rooms';
import { blockRows } from './blocks';
import { groupLimitSeparator } from './group-limits';
import { type Lines, lineRows } from './lines';
import { Reserves } from './reserve';
import type { Mix, Row, Separator } from './row';
import { Supply } from './supply';

/** Every rule that ties the units together: the rows that always hold, and those added on demand. */
export class Coupling {
  /** Supply equals load, for each island and period. */
  readonly balances: readonly Row[];
  readonly reserves: readonly Row[];
  readonly supply: Supply;
  readonly blockRows: readonly Row[];
  private readonly deferred = new Set<Row>();
  private readonly system: System;
  private readonly separators: Separator[];
  private readonly holdings: Reserves;
  readonly lines: Lines | undefined;

  constructor(system: System, grid: Grid | undefined) {
    const { nodes, periods } = system;
    const blocks = system.blocks.map(withRooms);
    const supply = new Supply({ ...system, blocks });
    this.system = system;
    this.supply = supply;
    this.blockRows = blocks.flatMap((block, index) => blockRows(block, supply.variables[index]));

    this.balances = Array.from({ length: grid?.islands ?? nodes.length }).flatMap((_, island) => {
      const byNode = Float64Array.from(nodes, (_, node) =>
        Number((grid?.islandOfBus[node] ?? node) === island),
      );
      const weights = supply.unitWeights(byNode);
      return Array.from({ length: periods }, (_, period) =>
        supply.row(period, byNode, weights, { equality: true }),
      );
    });

    this.holdings = new Reserves(system, blocks, supply);
    this.reserves = this.holdings.rows;
    this.lines = grid && lineRows(system, grid, supply, totalPower(system, supply));
    this.separators = [
      ...this.holdings.separators,
      ...system.groupLimits.map((limit) => groupLimitSeparator(system, limit)),
      ...(this.lines ? [this.lines.separator] : []),
    ];
  }

  firstRows(): Row[] {
    return [...this.balances, ...this.reserves, ...this.blockRows];
  }

  /**
   * Leaves a row out until it is broken, if it only asks for so much of all the units' room.
   * Few of those bind, and each makes every pivot dearer. Returns whether it did.
   */
  defer(row: Row): boolean {
    const { reserve, entries, terms } = row;
    if (!reserve || entries.length > 0 || terms.length !== 1 || terms[0].weights) return false;
    this.deferred.add(row);
    return true;
  }

  /** The deferred rows that the mix breaks, given the fleet's totals at some indices of a path. */
  brokenReserves(totalsAt: (indices: Int32Array) => Float64Array, tolerance: number): Row[] {
    if (this.deferred.size === 0) return [];
    const rows = [...this.deferred];
    const rooms = totalsAt(Int32Array.from(rows, ({ terms }) => terms[0].from));
    const broken = rows.filter(({ target }, row) => target - rooms[row] > tolerance);
    for (const row of broken) this.deferred.delete(row);
    return broken;
  }

  /** From now on, its rows too are added once they are broken. */
  watch(separator: Separator): void {
    this.separators.push(separator);
  }

  get watchesAny(): boolean {
    return this.separators.length > 0;
  }

  brokenRows(mix: Mix, tolerance: number): Row[] {
    return this.separators.flatMap((separator) => separator(mix, tolerance));
  }

  resources(mix: Mix, tolerance: number): ResourceSchedule & { penalties: number } {
    const priced = [...this.holdings.shortfalls, ...(this.lines?.overflows.values() ?? [])];
    return {
      ...this.supply.schedule(mix, tolerance, this.holdings.heldByBlocks(mix)),
      penalties: priced.reduce((sum, variable) => sum + variable.cost * mix.value(variable), 0),
    };
  }

  /** What the rows' prices come to at each node and for each reserve product. */
  prices(rows: readonly Row[], rowPrices: ArrayLike<number>): Prices {
    const { nodes, reserves, periods, periodHours, shedPrice } = this.system;
    const byPeriod = Array.from({ length: periods }, () => new Float64Array(nodes.length));
    const byReserve = reserves.map(() => new Float64Array(periods));
    for (const [index, { load, reserve }] of rows.entries()) {
      const price = rowPrices[index] / periodHours;
      if (load && price !== 0) addScaled(byPeriod[load.period], price, load.byNode);
      if (reserve)
        for (const product of reserve.products) byReserve[product][reserve.period] += price;
    }
    // One more MW of a reserve can always fall short, and one more MWh can always be shed.
    reserves.forEach(({ shortfallPrice }, product) =>
      shortfallPrice?.forEach((most, period) => {
        byReserve[product][period] = Math.min(byReserve[product][period], most);
      }),
    );
    const capped = nodes.map(({ load }, node) =>
      byPeriod.map((byNode, period) =>
        shedPrice && load[period] >= 0 ? Math.min(byNode[node], shedPrice[period]) : byNode[node],
      ),
    );
    const binding = rows.flatMap(({ limit, load }, index) => {
      return limit && load
        ? { limit, period: load.period, price: rowPrices[index] / periodHours }
        : [];
    });
    const saved = new Map(
      rows.flatMap(({ group }, index) =>
        group ? [[group.limit, group.factor * rowPrices[index]] as const] : [],
      ),
    );
    const byGroup = this.system.groupLimits.map((limit) => saved.get(limit) ?? 0);
    return namePrices(this.system, capped, byReserve, binding, byGroup);
  }
}

/** No period has more MW entering and leaving its nodes. */
function totalPower({ nodes, units }: System, { injections }: Supply): number {
  return injections.reduce((most, others, period) => {
    let total = 0;
    for (const { load } of nodes) total += Math.abs(load[period]);
    for (const { maxOutput, delivery } of units) total += Math.abs(maxOutput[period]) * delivery;
    for (const { variable, weight } of others)
      total += Math.abs(weight) * Math.max(variable.max, -variable.min);
    return Math.max(most, total);
  }, 0);
}
