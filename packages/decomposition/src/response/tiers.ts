import type { CompiledReserve, CompiledUnit } from '@switchcurve/model';
import { HEADROOM, QUANTITIES } from './path';

/** What a unit holds reserve in: the MW that it could add or shed while on, or start to while off. */
export const ROOMS = ['headroom', 'footroom', 'standby'] as const;
export type Room = (typeof ROOMS)[number];

/** A quantity of a path: as much of a room as the unit can deliver within a response time. */
export interface Tier {
  readonly quantity: number;
  readonly hours: number;
}

/** Each room's tiers, from the fastest to the slowest. */
export interface Tiers extends Record<Room, readonly Tier[]> {
  /** How many quantities a path has in each period. */
  readonly quantities: number;
}

export function isHeldIn(room: Room, { direction, offline }: CompiledReserve): boolean {
  return room === 'standby' ? offline : (direction === 'down') === (room === 'footroom');
}

/** A tier for each response time. The slowest of the headroom is `HEADROOM`, and the rest follow `STOP`. */
export function tiersOf(reserves: readonly CompiledReserve[]): Tiers {
  let quantities = QUANTITIES;
  const [headroom, footroom, standby] = ROOMS.map((room) => {
    const held = reserves.filter((reserve) => isHeldIn(room, reserve));
    const times = [...new Set(held.map(({ responseHours }) => responseHours))];
    if (room === 'headroom' && times.length === 0) times.push(Infinity);
    return times
      .sort((a, b) => a - b)
      .map((hours, rank) => ({
        hours,
        quantity: room === 'headroom' && rank === times.length - 1 ? HEADROOM : quantities++,
      }));
  });
  return { headroom, footroom, standby, quantities };
}

/** A tier of one unit. */
export interface UnitTier extends Tier {
  /** The most MW that it can deliver in that time. It may be infinite. */
  readonly reach: number;
}

export function unitTiers(tiers: Tiers, room: Room, { source }: CompiledUnit): UnitTier[] {
  const ramp = (room === 'footroom' ? source.rampDown : source.rampUp) ?? Infinity;
  return tiers[room].map(({ quantity, hours }) => ({
    quantity,
    hours,
    reach: Math.max(ramp, hours) === Infinity ? Infinity : ramp * hours,
  }));
}
