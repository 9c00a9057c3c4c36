import { convexCost, curveValue, runningCurve } from '@switchcurve/cost-models';
import { slicePeriods, type System } from '@switchcurve/model';
import { plainReserves } from '../reserves';
import { countsSwitches, type Stocks, useOf } from '../stocks';

/** A quadratic cost is taken as this many straight pieces. */
const PIECES_OF_A_CURVE = 4;

export type Entry = readonly [weight: number, row: number];

/** Up to `amount` MWh at one price. Each MWh adds its weights to some rows. */
export interface Offer {
  readonly amount: number;
  readonly price: number;
  readonly entries: readonly Entry[];
}

/** What can be had in some periods, and what each row comes to with none of it taken. */
export interface Supply {
  readonly offers: Offer[];
  readonly fixed: Float64Array;
}

/** The rows are the balances, which must be 0; the reserves, which must not be negative; and the stocks. */
export interface Layout {
  readonly firstReserve: number;
  readonly firstStock: number;
  readonly rows: number;
}

/** A network counts as one place. */
export function layoutOf(
  { problem, nodes, reserves }: System,
  { stores, budgets }: Stocks,
): Layout {
  const firstReserve = problem.network ? 1 : nodes.length;
  const firstStock = firstReserve + reserves.length;
  return { firstReserve, firstStock, rows: firstStock + stores.length + budgets.length };
}

/** Counts some of an offer as taken. */
export function take({ fixed }: Supply, entries: readonly Entry[], amount: number): void {
  for (const [weight, row] of entries) fixed[row] += weight * amount;
}

/**
 * One period with its commitment relaxed, and with no ramps, minimum times or start costs.
 * @param surviving By store: the share of this period's gain that counts.
 */
export type SupplyIn = (period: number, surviving: readonly number[]) => Supply;

export function supplyByPeriod(system: System, stocks: Stocks): SupplyIn {
  const { periodHours, nodes, reserves, blocks } = system;
  const { firstReserve, firstStock, rows } = layoutOf(system, stocks);
  const balanceOf = (node: number): number => Math.min(node, firstReserve - 1);
  const plain = plainReserves(system);
  const storeOf = new Map(stocks.stores.map(({ block }, store) => [block, store]));
  const units = system.units.map((_, unit) => unitOffers(system, stocks, unit, balanceOf));

  return (period, surviving) => {
    const supply: Supply = { offers: [], fixed: new Float64Array(rows) };
    const { offers, fixed } = supply;
    nodes.forEach(({ load }, node) => (fixed[balanceOf(node)] -= periodHours * load[period]));
    reserves.forEach(({ requirement, shortfallPrice }, product) => {
      const [amount, row] = [
        plain[product] ? periodHours * requirement[period] : 0,
        firstReserve + product,
      ];
      fixed[row] -= amount;
      if (shortfallPrice)
        offers.push({ amount, price: shortfallPrice[period], entries: [[1, row]] });
    });
    for (const offersIn of units) {
      const own = offersIn(period);
      offers.push(...own.offers);
      take(supply, own.fixed, periodHours);
    }
    stocks.stores.forEach(
      ({ inflow }, store) => (fixed[firstStock + store] += surviving[store] * inflow[period]),
    );
    for (const block of blocks) {
      const store = storeOf.get(block) ?? -1;
      block.quantities.forEach(({ min, max, cost, injections }, quantity) => {
        const weights = new Map<number, number>();
        for (const { node, weight } of injections)
          weights.set(balanceOf(node), (weights.get(balanceOf(node)) ?? 0) + weight[period]);
        const gain = stocks.stores[store]?.gains.get(quantity);
        if (gain) weights.set(firstStock + store, (surviving[store] * gain[period]) / periodHours);
        const entries = Array.from(weights, ([row, weight]): Entry => [weight, row]).filter(
          ([weight]) => weight !== 0,
        );
        if (entries.length === 0) return;
        take(supply, entries, periodHours * min[period]);
        offers.push({
          amount: periodHours * (max[period] - min[period]),
          price: cost[period],
          entries,
        });
      });
    }
    return supply;
  };
}

interface UnitOffers {
  readonly offers: readonly Offer[];
  /** What an hour adds to each row with no offer taken. */
  readonly fixed: readonly Entry[];
}

/** The pieces of the convex hull of a unit's cost, from off, or from its minimum where it must run. */
function unitOffers(
  system: System,
  { stores, budgets }: Stocks,
  unit: number,
  balanceOf: (node: number) => number,
): (period: number) => UnitOffers {
  const { source, node, delivery, minOutput, maxOutput, mustBeOn, mustBeOff } = system.units[unit];
  const { firstReserve, firstStock } = layoutOf(system, { stores, budgets });
  const products = system.reserves.flatMap(({ eligible, shortfallPrice }, product) => {
    const worth = shortfallPrice?.reduce((most, price) => Math.max(most, price)) ?? Infinity;
    return eligible[unit] ? { row: firstReserve + product, worth } : [];
  });
  const uses = budgets.flatMap((budget, index) => {
    const member = countsSwitches(budget) ? -1 : budget.units.indexOf(unit);
    return member < 0 ? [] : { budget, member, row: firstStock + stores.length + index };
  });

  const offersIn = (period: number): UnitOffers => {
    if (mustBeOff[period]) return { offers: [], fixed: [] };
    const [least, most] = [minOutput[period], maxOutput[period]];
    const curve = runningCurve(source.cost, period);
    const samples =
      curve.kind === 'piecewise'
        ? convexCost(curve, least, most).outputs
        : Array.from(
            { length: PIECES_OF_A_CURVE + 1 },
            (_, at) => least + (at * (most - least)) / PIECES_OF_A_CURVE,
          );
    const isOff = (output: number): boolean => output === 0 && !mustBeOn[period];
    const points = [...(mustBeOn[period] ? [] : [0]), ...samples].map(
      (output) => [output, isOff(output) ? 0 : curveValue(curve, output)] as const,
    );
    const { outputs, costs } = convexCost({ kind: 'piecewise', points }, points[0][0], most);
    // Nobody starts a unit for a reserve whose shortfall costs less than keeping that unit idle.
    const idling = curveValue(curve, least) - (least / most) * curveValue(curve, most);
    const held = products.filter(
      ({ worth }) => mustBeOn[period] || !(idling > worth * (most - least)),
    );
    const rowsAt = (output: number): Entry[] => [
      [delivery * output, balanceOf(node)],
      ...held.map(({ row }): Entry => [most - output, row]),
      ...uses.map(
        ({ budget, member, row }): Entry => [
          isOff(output) ? 0 : useOf(system, budget, member, output),
          row,
        ],
      ),
    ];
    const offers = outputs.slice(1).map((to, piece) => {
      const [width, before] = [to - outputs[piece], rowsAt(outputs[piece])];
      return {
        amount: system.periodHours * width,
        price: (costs[piece + 1] - costs[piece]) / width,
        entries: rowsAt(to).map(([sum, row], at): Entry => [(sum - before[at][0]) / width, row]),
      };
    });
    return { offers, fixed: rowsAt(outputs[0]) };
  };

  const isSteady = slicePeriods(source, 0, 1) === source;
  const steady = isSteady ? offersIn(0) : undefined;
  return (period) => steady ?? offersIn(period);
}
