import type { Reserve } from '../problem';
import { at, type Audit, figure, flagger, payShortfall } from './audit';
import { capacity } from './availability';
import { FlowNetwork } from './cheapest-flow';
import type { Decisions } from './decisions';
import { covers, type Holder, holdersOf } from './holders';
import type { Places } from './places';

/** Of the sum of the prices: what meeting a product is worth where its shortfall costs nothing. */
const TOKEN_WORTH = 1e-9;

/** Hears of the MW that a unit holds for a product in a period. */
export type HoldListener = (
  unit: number,
  product: number,
  period: number,
  megawatts: number,
) => void;

/** `headroom` is by unit, then by period. */
export function checkReserves(
  audit: Audit,
  places: Places,
  decisions: Decisions,
  headroom: readonly Float64Array[],
  onHold?: HoldListener,
): void {
  const { reserves = [] } = audit.problem;
  if (reserves.length === 0) return;
  const pools = poolsOf(reserves, holdersOf(audit, places, decisions, headroom));
  const required = reserves.map((reserve) => requirement(audit, places, decisions, reserve));
  const short = reserves.map((): number[] => []);
  for (let period = 0; period < audit.periods; period++) {
    shareOut(reserves, pools, required, period, onHold).forEach((unmet, product) =>
      short[product].push(unmet > audit.tolerances.system ? unmet : 0),
    );
  }

  reserves.forEach(({ name, shortfallPrice }, product) => {
    const megawatts = short[product];
    if (shortfallPrice !== undefined)
      return payShortfall(audit, { kind: 'reserve', name, megawatts }, shortfallPrice);
    const flag = flagger(audit, { noun: 'reserve', name });
    megawatts.forEach((missing, period) => {
      const needed = required[product][period];
      if (missing > 0)
        flag('reserve', period, `is ${figure(missing)} MW short of ${figure(needed)} MW`);
    });
  });
}

/** The holders that may hold the same products. */
interface Pool {
  readonly holders: Holder[];
  /** From the fastest to the slowest. */
  readonly products: readonly number[];
}

function poolsOf(reserves: readonly Reserve[], holders: readonly Holder[]): Pool[] {
  const pools = new Map<string, Pool>();
  const sooner = (a: number, b: number): number =>
    minutesOf(reserves[a]) - minutesOf(reserves[b]) || 0;
  for (const holder of holders) {
    const key = holder.products.join();
    const pool = pools.get(key) ?? { holders: [], products: holder.products.toSorted(sooner) };
    pool.holders.push(holder);
    pools.set(key, pool);
  }
  return [...pools.values()];
}

function minutesOf({ responseMinutes = Infinity }: Reserve): number {
  return responseMinutes;
}

/** What a holder could give to a product and to all the faster ones together. */
function reachOf({ room, ramp }: Holder, reserve: Reserve, period: number): number {
  const inTime =
    reserve.responseMinutes === undefined ? Infinity : (ramp * reserve.responseMinutes) / 60;
  return Math.max(0, Math.min(room[period], inTime));
}

/**
 * What is left unmet of each product, when the room is shared out at the least cost of shortfall.
 * MW flow from a pool past its slower products to its faster ones, and from a product on through
 * the lesser ones that it counts toward. Each pays its price for the MW that it needs.
 */
function shareOut(
  reserves: readonly Reserve[],
  pools: readonly Pool[],
  required: readonly (readonly number[])[],
  period: number,
  onHold: HoldListener | undefined,
): number[] {
  const network = new FlowNetwork();
  const nodes = reserves.map(() => network.addNode());
  const drawn = pools.map(({ holders, products }) => {
    let slower: number = FlowNetwork.SOURCE;
    return products.toReversed().map((product) => {
      const reach = holders.reduce(
        (sum, each) => sum + reachOf(each, reserves[product], period),
        0,
      );
      const node = network.addNode();
      network.addArc(slower, node, reach);
      slower = node;
      return network.addArc(node, nodes[product], Infinity);
    });
  });
  // A firm product is worth more than all the others together.
  const firm = reserves.reduce(
    (sum, { shortfallPrice = 0 }) => sum + 2 * at(shortfallPrice, period),
    1,
  );
  const needs = reserves.map(({ countsToward, shortfallPrice = firm }, product) => {
    const next = nodes[reserves.findIndex(({ name }) => name === countsToward)] ?? FlowNetwork.SINK;
    const worth = Math.max(at(shortfallPrice, period), TOKEN_WORTH * firm);
    network.addArc(nodes[product], next, Infinity);
    return network.addArc(nodes[product], next, Math.max(0, required[product][period]), -worth);
  });
  network.flowCheapest();

  if (onHold) {
    pools.forEach(({ holders, products }, pool) => {
      const given = holders.map(() => 0);
      products.forEach((product, rank) => {
        const left = holders.map(
          (each, at) => reachOf(each, reserves[product], period) - given[at],
        );
        const share =
          drawn[pool][products.length - 1 - rank].reverse.spare / left.reduce((a, b) => a + b);
        holders.forEach(({ unit }, at) => {
          if (!(share * left[at] > 0)) return;
          given[at] += share * left[at];
          if (unit >= 0) onHold(unit, product, period, share * left[at]);
        });
      });
    });
  }
  return needs.map(({ spare }) => spare);
}

function requirement(
  audit: Audit,
  places: Places,
  decisions: Decisions,
  reserve: Reserve,
): number[] {
  const { problem } = audit;
  const covered = places.list.filter((place) => covers(reserve, place));
  const sized = [...(reserve.largestUnit ? problem.units.entries() : [])].filter(([, unit]) =>
    covers(reserve, places.list[places.indexOf(unit)]),
  );
  return problem.demand.map((_, period) => {
    const demand = covered.reduce((sum, place) => sum + at(place.demand, period), 0);
    const largest = sized.reduce(
      (most, [index, unit]) =>
        decisions.units[index].on[period] ? Math.max(most, capacity(unit, period)) : most,
      0,
    );
    const share = at(reserve.shareOfDemand ?? 0, period);
    return at(reserve.megawatts ?? 0, period) + share * demand + largest;
  });
}
