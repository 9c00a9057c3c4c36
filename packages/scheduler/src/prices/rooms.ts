import {
  type CompiledReserve,
  type CompiledUnit,
  standbyLimit,
  type UnitSchedule,
} from '@switchcurve/model';

/** The MW that a unit could add in a period, within its limits and ramps. */
export function headroom(unit: CompiledUnit, { on, output }: UnitSchedule, period: number): number {
  if (!on[period]) return 0;
  const starts = period > 0 ? !on[period - 1] : unit.initiallyOn === false;
  const stops = on[period + 1] === 0 && !unit.outage[period + 1];
  const before = period > 0 ? output[period - 1] : (unit.initialOutput ?? Infinity);
  const ceiling = Math.min(
    unit.maxOutput[period],
    starts ? unit.startLimit : before + unit.rampUp[period],
    stops ? unit.stopCeiling : Infinity,
  );
  return Math.max(0, ceiling - output[period]);
}

/** The MW that it could shed. */
export function footroom(unit: CompiledUnit, { on, output }: UnitSchedule, period: number): number {
  if (!on[period]) return 0;
  const before =
    period === 0 ? unit.initialOutput : on[period - 1] ? output[period - 1] : undefined;
  const floor = Math.max(unit.minOutput[period], (before ?? -Infinity) - unit.rampDown[period]);
  return Math.max(0, output[period] - floor);
}

/** The MW that it could start to, where it is off and free to start. */
export function standby(unit: CompiledUnit, { on }: UnitSchedule, period: number): number {
  const rest = unit.source.minDownHours ? unit.minDown : 0;
  const ranLately =
    on.slice(Math.max(0, period - rest), period + 1).includes(1) ||
    (unit.initiallyOn && period < rest);
  return ranLately ? 0 : standbyLimit(unit, period);
}

/** The products that one of a unit's rooms may be sold as. */
export interface RoomOffers {
  /** The MW that the unit can deliver in time for each, from the least to the most. */
  readonly reaches: readonly number[];
  /** What the next MW beyond so much room earns in an hour: the worth of the dearest product that it can serve. */
  price(period: number, room: number): number;
  /** What all of a room earns in an hour. */
  earned(period: number, room: number): number;
}

/** @param ramp MW per hour. */
export function roomOffers(
  products: readonly { readonly reserve: CompiledReserve; readonly worth: Float64Array }[],
  ramp = Infinity,
): RoomOffers {
  const reachOf = ({ responseHours }: CompiledReserve): number =>
    responseHours === Infinity ? Infinity : ramp * responseHours;
  const reaches = [...new Set(products.map(({ reserve }) => reachOf(reserve)))].sort(
    (a, b) => a - b,
  );
  const price = (period: number, room: number): number =>
    products.reduce(
      (most, { reserve, worth }) =>
        reachOf(reserve) > room ? Math.max(most, worth[period]) : most,
      0,
    );
  const earned = (period: number, room: number): number =>
    reaches.reduce((sum, reach, band) => {
      const from = reaches[band - 1] ?? 0;
      return room > from ? sum + price(period, from) * (Math.min(room, reach) - from) : sum;
    }, 0);
  return { reaches, price, earned };
}
