import type { Reserve } from '../problem';
import type { Located, Unit } from '../unit';
import { at, type Audit, figure, flagger } from './audit';
import { capacity, isOut, wasInitiallyOn } from './availability';
import type { Decisions } from './decisions';
import { ramps } from './outputs';
import type { Places } from './places';
import { HOUR_ROUNDING } from './tolerances';
import { hoursDown } from './trajectories';

/** MW by period that something could hold for some products, which all draw on the same room. */
export interface Holder {
  /** The index of its unit, or −1 for another resource. */
  readonly unit: number;
  readonly products: readonly number[];
  readonly room: ArrayLike<number>;
  /** MW per hour. */
  readonly ramp: number;
}

/** @param headroom By unit, then by period. */
export function holdersOf(
  audit: Audit,
  places: Places,
  decisions: Decisions,
  headroom: readonly Float64Array[],
): Holder[] {
  const { reserves = [], units } = audit.problem;
  const named = reserves.map((reserve) => reserve.units && new Set(reserve.units));
  const eligible = (resource: Located & { name: string }, unlessNamed: boolean): number[] =>
    [...reserves.keys()].filter(
      (product) =>
        (named[product]?.has(resource.name) ?? unlessNamed) &&
        covers(reserves[product], places.list[places.indexOf(resource)]),
    );
  const going = (products: readonly number[], way: 'up' | 'down'): number[] =>
    products.filter((product) => (reserves[product].direction ?? 'up') === way);

  const holders: Holder[] = [];
  units.forEach((unit, index) => {
    const add = (
      products: number[],
      ramp: number | undefined,
      room: () => ArrayLike<number>,
    ): void => {
      if (products.length > 0)
        holders.push({ unit: index, products, room: room(), ramp: ramp ?? Infinity });
    };
    const [products, run] = [eligible(unit, true), decisions.units[index]];
    const standing = products.filter((product) => reserves[product].offline);
    add(going(products, 'up'), unit.rampUp, () => headroom[index]);
    add(going(products, 'down'), unit.rampDown, () => footroom(audit, unit, run));
    add(standing, unit.rampUp, () => standby(audit, unit, run.on));
  });

  for (const { rules, resource, columns, reserves: declared } of decisions.resources) {
    const products = rules.room ? eligible(resource, false) : [];
    const flag = flagger(audit, { noun: rules.noun, name: resource.name });
    for (const [product, { held }] of declared ?? []) {
      if (products.includes(product))
        holders.push({ unit: -1, products: [product], room: held, ramp: Infinity });
      else flag('reserve-held', undefined, `may not hold the reserve "${reserves[product].name}"`);
    }
    for (const way of ['up', 'down'] as const) {
      const own = going(products, way);
      if (!rules.room || own.length === 0) continue;
      const hoursOf = (product: number): number =>
        reserves[product].durationHours ?? audit.periodHours;
      const rooms = audit.problem.demand.map((_, period) =>
        rules.room?.(resource, columns, way, period),
      );
      // A schedule that does not say what is held gets the room that would last for any product.
      const longest = Math.max(...own.map(hoursOf));
      const room = rooms.map((each) => (each ? Math.min(each.power, each.energy / longest) : 0));
      if (!declared) holders.push({ unit: -1, products: own, room, ramp: Infinity });
      else
        rooms.forEach((each, period) => {
          const amounts = own.map((product) => declared.get(product)?.held[period] ?? 0);
          const power = amounts.reduce((a, b) => a + b);
          const energy = amounts.reduce((sum, amount, at) => sum + amount * hoursOf(own[at]), 0);
          const { system: tolerance } = audit.tolerances;
          const fault = (text: string): void => flag('reserve-held', period, text);
          if (amounts.some((amount) => amount < -tolerance)) fault('holds a negative reserve');
          if (each && power > Math.max(0, each.power) + tolerance)
            fault(
              `holds ${figure(power)} MW of reserve, but has room for ${figure(each.power)} MW`,
            );
          if (each && energy > Math.max(0, each.energy) + tolerance)
            fault(
              `needs ${figure(energy)} MWh to sustain its reserve, but has ${figure(each.energy)} MWh`,
            );
        });
    }
  }
  return holders;
}

export function covers(reserve: Reserve, place: { readonly area: string | undefined }): boolean {
  return reserve.area === undefined || reserve.area === place.area;
}

/** The MW that a running unit could shed, above its minimum and within its ramp. */
function footroom(audit: Audit, unit: Unit, { on, output }: Decisions['units'][number]): number[] {
  return Array.from(output, (now, period) => {
    if (!on[period] || unit.fixedOutput?.[period]) return 0;
    const wasOn = period > 0 ? on[period - 1] === 1 : wasInitiallyOn(unit);
    const before = period > 0 ? output[period - 1] : unit.initialOutput;
    const reach =
      wasOn && before !== undefined
        ? before - ramps(unit, period, before, audit.periodHours).down
        : 0;
    return now - Math.max(at(unit.minOutput, period), reach);
  });
}

/** The MW that a unit could start to, in each period in which it is off and free to start. */
function standby({ periodHours }: Audit, unit: Unit, on: readonly number[]): number[] {
  const { startLimit = Infinity, maxStarts, startTrajectory = [] } = unit;
  const minDownHours = hoursDown(unit, periodHours);
  let hoursOff = wasInitiallyOn(unit) ? 0 : Math.abs(unit.initialHours ?? Infinity);
  return Array.from(on, (isOn, period) => {
    const isRested = hoursOff >= minDownHours - HOUR_ROUNDING;
    hoursOff = isOn ? 0 : hoursOff + periodHours;
    const isHeldOff =
      isOut(unit, period) || unit.status?.[period] === false || unit.fixedOutput?.[period] === 0;
    const canStart =
      startLimit >= at(unit.minOutput, period) && maxStarts !== 0 && startTrajectory.length === 0;
    return !isOn && isRested && !isHeldOff && canStart
      ? Math.min(startLimit, capacity(unit, period))
      : 0;
  });
}
