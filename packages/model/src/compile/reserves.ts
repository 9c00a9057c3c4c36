import type { Problem, Reserve } from '../problem';
import type { Prices } from '../schedule';
import type { LinearBlock } from './blocks/block';
import { valueAt } from './series';
import type { CompiledUnit, Horizon } from './unit';

/** A reserve product as engines read it. */
export interface CompiledReserve {
  readonly name: string;
  /** MW, without the largest unit. */
  readonly requirement: Float64Array;
  /** By unit. */
  readonly eligible: Uint8Array;
  /** The units whose largest running `capacity` adds to the requirement. */
  readonly largestOf: readonly number[];
  readonly shortfallPrice: Float64Array | undefined;
  readonly direction: 'up' | 'down';
  /** Infinite where it sets no time. */
  readonly responseHours: number;
  readonly offline: boolean;
  /** The products whose requirements a MW held for it meets: itself, and then each lesser one. */
  readonly meets: readonly number[];
  /** Only the headroom of running units can meet it, so the requirements of all such products add up. */
  readonly spinning: boolean;
}

interface Place {
  readonly area: string | undefined;
  readonly demand: Float64Array;
}

export function compileReserves(
  { reserves = [] }: Problem,
  parts: {
    nodes: readonly Place[];
    units: readonly CompiledUnit[];
    blocks: readonly LinearBlock[];
  },
  { spread }: Horizon,
): CompiledReserve[] {
  const { nodes, units, blocks } = parts;
  return reserves.map((reserve, product) => {
    const { name, megawatts = 0, shareOfDemand = 0, shortfallPrice } = reserve;
    const { direction = 'up', offline = false, responseMinutes = Infinity } = reserve;
    const inArea = ({ area }: Place): boolean => (reserve.area ?? area) === area;
    const covered = nodes.filter(inArea);
    const named = reserve.units && new Set(reserve.units);
    const hasOtherSources =
      reserves.some(({ countsToward }) => countsToward === name) ||
      (named &&
        blocks.some(({ quantities }) =>
          quantities.some(({ holds }) => holds?.product === product),
        ));
    return {
      name,
      requirement: spread(megawatts).map((fixed, period) => {
        const demand = covered.reduce((sum, node) => sum + node.demand[period], 0);
        return fixed + valueAt(shareOfDemand, period) * demand;
      }),
      eligible: Uint8Array.from(units, ({ node, source }) =>
        Number(inArea(nodes[node]) && (named?.has(source.name) ?? true)),
      ),
      largestOf: reserve.largestUnit
        ? units.flatMap((unit, index) => (inArea(nodes[unit.node]) ? [index] : []))
        : [],
      shortfallPrice: shortfallPrice === undefined ? undefined : spread(shortfallPrice),
      direction,
      responseHours: responseMinutes / 60,
      offline,
      meets: lesserProducts(reserves, product),
      spinning: direction === 'up' && !offline && !hasOtherSources,
    };
  });
}

/** By product and period, what a MW held for an hour earns: the price of every requirement that it meets. */
export function reserveWorth(
  { reserves, load }: { reserves: readonly CompiledReserve[]; load: Float64Array },
  prices: Prices,
): Float64Array[] {
  return reserves.map(({ meets }) =>
    load.map((_, period) =>
      meets.reduce((sum, met) => sum + Math.max(0, prices.reserves?.[met]?.price[period] ?? 0), 0),
    ),
  );
}

function lesserProducts(reserves: readonly Reserve[], product: number): number[] {
  const chain: number[] = [];
  for (let next = product; next >= 0 && !chain.includes(next); ) {
    chain.push(next);
    const { countsToward } = reserves[next];
    next = reserves.findIndex(({ name }) => name === countsToward);
  }
  return chain;
}
