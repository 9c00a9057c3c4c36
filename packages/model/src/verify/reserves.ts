import type { Reserve } from '../problem';
import { at, type Audit, figure, flagger, payShortfall } from './audit';
import { capacity } from './availability';
import type { Decisions } from './decisions';
import type { Places } from './places';
import { shareOut } from './share-out';

/** Hears that some units give a share of their headroom to a product in a period. */
export type HoldListener = (
  units: readonly number[],
  product: number,
  period: number,
  share: number,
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
  const pools = poolHeadroom(audit, places, headroom);
  const required = reserves.map((reserve) => requirement(audit, places, decisions, reserve));
  const poolsOf = reserves.map((_, product) =>
    pools.flatMap(({ products }, pool) => (products.includes(product) ? pool : [])),
  );
  const short = reserves.map((): number[] => []);

  for (let period = 0; period < audit.periods; period++) {
    // Serving the firm products first, and then the dearest, gives the least cost of shortfall.
    const price = (product: number): number =>
      at(reserves[product].shortfallPrice ?? Number.MAX_VALUE, period);
    const order = [...reserves.keys()].sort((one, other) => price(other) - price(one));
    const { unmet, drawn } = shareOut(
      pools.map((pool) => pool.headroom[period]),
      order.map((product) => ({ amount: required[product][period], from: poolsOf[product] })),
    );
    pools.forEach((pool, index) => {
      for (const [rank, megawatts] of drawn[index])
        onHold?.(pool.units, order[rank], period, megawatts / pool.headroom[period]);
    });
    order.forEach((product, rank) =>
      short[product].push(unmet[rank] > audit.tolerances.system ? unmet[rank] : 0),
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

interface Pool {
  readonly units: number[];
  readonly products: readonly number[];
  readonly headroom: Float64Array;
}

/** Adds up the headroom of the units that may hold the same products. */
function poolHeadroom(audit: Audit, places: Places, headroom: readonly Float64Array[]): Pool[] {
  const { reserves = [], units } = audit.problem;
  const named = reserves.map((reserve) => reserve.units && new Set(reserve.units));
  const pools = new Map<string, Pool>();
  units.forEach((unit, index) => {
    const products = [...reserves.keys()].filter(
      (product) =>
        covers(reserves[product], places.list[places.indexOf(unit)]) &&
        (named[product]?.has(unit.name) ?? true),
    );
    const key = products.join();
    const pool = pools.get(key) ?? {
      units: [],
      products,
      headroom: new Float64Array(audit.periods),
    };
    headroom[index].forEach((megawatts, period) => (pool.headroom[period] += megawatts));
    pool.units.push(index);
    pools.set(key, pool);
  });
  return [...pools.values()];
}

function covers(reserve: Reserve, place: { readonly area: string | undefined }): boolean {
  return reserve.area === undefined || reserve.area === place.area;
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
