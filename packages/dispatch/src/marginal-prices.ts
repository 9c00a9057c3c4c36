import { incrementalCost, type Loading } from './tranches';
import type { Market } from './hold-reserve';

export interface MarginalPrices {
  /** `undefined` where no tranche can move either way. */
  readonly energy: number | undefined;
  readonly reserve: number;
}

/** `energy·π + reserve·μ ≤ limit` */
type Condition = readonly [energy: number, reserve: number, limit: number];

/** Two conditions closer to parallel than this say nothing but rounding error. */
const PARALLEL = 1e-7;

/**
 * The cost of one more MWh, and of one more MW of reserve: the highest of the prices π and μ at
 * which the loading is the best one. Where no more can be had, the cost of the last: the lowest.
 * One more MWh can always be shed at `shedPrice`, even where all the load already is.
 */
export function marginalPrices(
  market: Market,
  loading: Loading,
  shedPrice = Infinity,
): MarginalPrices {
  const { spare, shortfallPrice, tolerance } = market;
  const slack = spare - loading.headroomUsed;
  const conditions = trancheConditions(market, loading);
  if (Math.abs(slack) > tolerance) {
    const reserve = slack > 0 ? 0 : shortfallPrice;
    const energy = extreme(
      conditions.map(([a, b, limit]) => [a, limit - b * reserve]),
      shedPrice,
    );
    return { energy, reserve };
  }
  conditions.push([0, -1, 0]);
  if (shortfallPrice < Infinity) conditions.push([0, 1, shortfallPrice]);
  const swapped = conditions.map(([a, b, limit]): Condition => [b, a, limit]);
  return {
    energy: extreme(eliminateSecond(conditions), shedPrice),
    reserve: Math.max(0, extreme(eliminateSecond(swapped)) ?? 0),
  };
}

/**
 * A tranche earns `delivery·π − headroom·μ`. That is at most its incremental cost while it could
 * rise, and at least that while it could fall. Only the tightest of each kind is kept.
 */
function trancheConditions({ tranches, tolerance }: Market, { taken }: Loading): Condition[] {
  const kinds = new Map<number, { delivery: number; headroom: number; up: number; down: number }>();
  tranches.forEach((tranche, index) => {
    const { delivery, headroom } = tranche;
    let kind = kinds.get(delivery * headroom);
    if (!kind) {
      kind = { delivery, headroom, up: Infinity, down: -Infinity };
      kinds.set(delivery * headroom, kind);
    }
    const cost = incrementalCost(tranche, taken[index]);
    if (taken[index] < tranche.width - tolerance) kind.up = Math.min(kind.up, cost);
    if (taken[index] > tolerance) kind.down = Math.max(kind.down, cost);
  });
  const conditions: Condition[] = [];
  for (const { delivery, headroom, up, down } of kinds.values()) {
    if (up < Infinity) conditions.push([delivery, -headroom, up]);
    if (down > -Infinity) conditions.push([-delivery, headroom, -down]);
  }
  return conditions;
}

/** Fourier–Motzkin elimination: what the conditions say of the first price alone. */
function* eliminateSecond(conditions: readonly Condition[]): Generator<[number, number]> {
  for (const [a, b, limit] of conditions) {
    if (b === 0) yield [a, limit];
    if (b <= 0) continue;
    for (const [c, d, other] of conditions) {
      if (d < 0) yield [a / b - c / d, limit / b - other / d];
    }
  }
}

/** The highest x up to `ceiling` with every `factor·x ≤ limit`, or else the lowest. */
function extreme(
  conditions: Iterable<readonly [number, number]>,
  ceiling = Infinity,
): number | undefined {
  let highest = ceiling;
  let lowest = -Infinity;
  for (const [factor, limit] of conditions) {
    if (factor > PARALLEL) highest = Math.min(highest, limit / factor);
    if (factor < -PARALLEL) lowest = Math.max(lowest, limit / factor);
  }
  return [highest, lowest].find(Number.isFinite);
}
