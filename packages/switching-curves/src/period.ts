import { type Fixings, FREE, offerOf, type System } from '@switchcurve/model';
import { straightCurve } from './curve';
import { type Fleet, fleetsOf, type Group, groupOf, withGroups } from './fleet';

/** One period on a copper plate, with everything that can serve load or reserve as a group. */
export interface Period extends Fleet {
  /** MW left to serve with every source at its least. */
  readonly load: number;
  /** MW over all products. Each MW of headroom serves one product only, so they add up. */
  readonly reserve: number;
  /** For an hour, with every source at its least. */
  readonly baseCost: number;
}

/**
 * A source at price c is a block that holds no reserve, so its curve is the line λ + α = c.
 * A priced shortfall is a block of reserve with no output, so its curve is the line α = price.
 */
export function periodOf(system: System, period: number, units = fleetsOf(system)[period]): Period {
  const groups: Group[] = [];
  let load = system.load[period];
  let baseCost = 0;
  // With its own rows set aside, a linear block is its offers. Those at one price are one source.
  const widths = new Map<number, number>();
  for (const { quantities, fixedCost } of system.blocks) {
    baseCost += fixedCost[period];
    for (const quantity of quantities) {
      const offer = offerOf(quantity, period);
      load -= offer.min;
      baseCost += offer.fixedCost + offer.price * offer.min;
      widths.set(offer.price, (widths.get(offer.price) ?? 0) + offer.max - offer.min);
    }
  }
  for (const [price, width] of widths)
    if (width > 0) groups.push(groupOf(straightCurve(width, width, price * width)));
  let reserve = 0;
  for (const { requirement, shortfallPrice } of system.reserves) {
    const megawatts = Math.max(0, requirement[period]);
    reserve += megawatts;
    if (!shortfallPrice || megawatts === 0) continue;
    groups.push(groupOf(straightCurve(0, megawatts, shortfallPrice[period] * megawatts)));
  }
  const fleet = withGroups(units, groups);
  return { groups: fleet.groups, knots: fleet.knots, load, reserve, baseCost };
}

/** Sets each group's range from one period's fixings, which are indexed by unit. */
export function restrict({ groups }: Fleet, fixings: Fixings): void {
  for (let index = 0; index < groups.length; index++) {
    const group = groups[index];
    const { members } = group;
    if (members.length === 0) continue;
    let least = 0;
    let most = 0;
    for (let member = 0; member < members.length; member++) {
      const fixing = fixings[members[member]];
      if (fixing === 1) least++;
      if (fixing !== 0) most++;
    }
    group.least = least;
    group.most = most;
  }
}

/** What fixed status, outages and the minimum time carried in decide, as `[unit, state]`. */
export function forcedStates({ units }: System, period: number): [number, number][] {
  const forced: [number, number][] = [];
  for (let index = 0; index < units.length; index++) {
    const unit = units[index];
    if (unit.mustBeOn[period]) forced.push([index, 1]);
    if (unit.mustBeOff[period]) forced.push([index, 0]);
    if (period >= unit.heldPeriods) continue;
    const released = unit.initiallyOn && unit.outage.subarray(0, period + 1).includes(1);
    if (!released) forced.push([index, Number(unit.initiallyOn)]);
  }
  return forced;
}

/** Adds forced states to one period's fixings. Returns false on a clash. */
export function force(fixings: Fixings, forced: readonly [number, number][]): boolean {
  return forced.every(([unit, state]) => {
    if (fixings[unit] === FREE) fixings[unit] = state;
    return fixings[unit] === state;
  });
}
