import type { Quantity, System } from '@switchcurve/model';
import { isHeldIn, ROOMS, tiersOf } from '../response/tiers';
import type { BlockWithRooms } from './block-rooms';
import type { Entry, Mix } from './row';
import type { Supply } from './supply';

/** One room of the units that may hold the same products in it. */
export interface Pool {
  readonly members: readonly number[];
  /** From the fastest to the slowest, each with the quantity of a path that serves it and all faster ones. */
  readonly serves: readonly { readonly product: number; readonly quantity: number }[];
}

export function poolsOf({ reserves, units }: System): Pool[] {
  const tiers = tiersOf(reserves);
  return ROOMS.flatMap((room) => {
    const held = tiers[room].flatMap(({ quantity, hours }) =>
      reserves.flatMap((reserve, product) =>
        isHeldIn(room, reserve) && reserve.responseHours === hours ? { product, quantity } : [],
      ),
    );
    const pools = new Map<string, Pool & { members: number[] }>();
    for (let unit = 0; unit < units.length && held.length > 0; unit++) {
      const serves = held.filter(({ product }) => reserves[product].eligible[unit]);
      const key = serves.map(({ product }) => product).join();
      if (serves.length > 0 && !pools.get(key)?.members.push(unit))
        pools.set(key, { members: [unit], serves });
    }
    return [...pools.values()];
  });
}

/** One room of a block, which serves its products however fast they are. */
export interface Holder {
  readonly holdings: readonly Quantity[];
  readonly products: readonly number[];
  /** By period. */
  readonly rooms: readonly { readonly constant: number; readonly entries: readonly Entry[] }[];
}

export function holdersOf(blocks: readonly BlockWithRooms[], { variables }: Supply): Holder[] {
  return blocks.flatMap(({ rooms }, block) =>
    rooms.map(({ holdings, constant, terms }) => ({
      holdings,
      products: holdings.flatMap(({ holds }) => holds?.product ?? []),
      rooms: Array.from(holdings[0].max, (most, period) =>
        most > 0
          ? {
              constant: constant?.[period] ?? 0,
              entries: terms.map(
                ({ quantity, weight }): Entry => [
                  variables[block][quantity][period],
                  weight[period],
                ],
              ),
            }
          : { constant: 0, entries: [] },
      ),
    })),
  );
}

export function sumOf(entries: readonly Entry[], mix: Mix): number {
  return entries.reduce((sum, [variable, weight]) => sum + weight * mix.value(variable), 0);
}
