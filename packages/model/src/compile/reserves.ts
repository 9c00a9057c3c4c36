import type { Problem, Reserve } from '../problem';
import type { LinearBlock } from './blocks/block';
import { valueAt } from './series';
import type { CompiledUnit, Horizon } from './unit';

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

function lesserProducts(reserves: readonly Reserve[], product: number): number[] {
  const chain: number[] = [];
  for (let next = product; next >= 0 && !chain.includes(next); ) {
    chain.push(next);
    const { countsToward } = reserves[next];
    next = reserves.findIndex(({ name }) => name === countsToward);
  }
  return chain;
}

/** What a unit holds reserve in: its room to rise or to fall while on, or to start while off. */
export type Room = 'up' | 'down' | 'offline';

/** What a unit holds for `products` together is at most its room, and at most its `tierCap`. */
export interface Tier {
  readonly room: Room;
  readonly responseHours: number;
  /** Those that draw on the room, and are as fast or faster. */
  readonly products: readonly number[];
}

/** The limits on what one unit holds of some products: for each room, from the fastest to the slowest. */
export function tiersOf(
  reserves: readonly CompiledReserve[],
  among: readonly number[] = [...reserves.keys()],
): Tier[] {
  return (['up', 'down', 'offline'] as const).flatMap((room) => {
    const drawing = among.filter((product) =>
      room === 'offline' ? reserves[product].offline : reserves[product].direction === room,
    );
    const times = new Set(drawing.map((product) => reserves[product].responseHours));
    return [...times]
      .sort((a, b) => a - b)
      .map((responseHours) => {
        const products = drawing.filter((each) => reserves[each].responseHours <= responseHours);
        return { room, responseHours, products };
      });
  });
}

/** The MW that a unit can ramp within a tier's time. It may be infinite. */
export function tierCap(
  { source }: CompiledUnit,
  { room, responseHours }: Omit<Tier, 'products'>,
): number {
  const ramp = (room === 'down' ? source.rampDown : source.rampUp) ?? Infinity;
  return responseHours < Infinity ? ramp * responseHours : Infinity;
}

/** The MW that a unit could start to in a period, if it is off and made no stop in its last `restPeriods`. */
export function standbyOf(unit: CompiledUnit, period: number): number {
  const { source, startLimit, initiallyOn, heldPeriods } = unit;
  const isBarred =
    unit.mustBeOff[period] ||
    (initiallyOn === false && period < heldPeriods) ||
    startLimit < unit.minOutput[period] ||
    source.maxStarts === 0 ||
    source.startTrajectory?.length;
  return isBarred ? 0 : Math.min(startLimit, unit.maxOutput[period]);
}
