import { type CompiledUnit, valueAt } from '@switchcurve/model';
import { exceeds } from '../tolerances';

/** A rule of a unit's own that can leave it no choice. */
export type Hold =
  | 'must-run'
  | 'fixed-status'
  | 'outage'
  | 'minimum-up'
  | 'minimum-down'
  | 'ramp'
  | 'trajectory';

/** What one unit's own rules allow in each period, whatever the rest of the system does. */
export interface Reach {
  readonly unit: CompiledUnit;
  /** The rule that holds it on, or off. Where there are both, the problem is infeasible. */
  readonly heldOn: readonly (Hold | undefined)[];
  readonly heldOff: readonly (Hold | undefined)[];
  /** No schedule has less output than the floor, or more output and reserve than the ceiling. */
  readonly floor: Float64Array;
  readonly ceiling: Float64Array;
}

/** Carries what is known of a unit forward from its initial state. */
export function reachOf(unit: CompiledUnit): Reach {
  const { minOutput, maxOutput, initiallyOn, initialOutput, heldPeriods } = unit;
  const periods = minOutput.length;
  const heldOn: (Hold | undefined)[] = [];
  const heldOff: (Hold | undefined)[] = [];
  const floor = new Float64Array(periods);
  const ceiling = new Float64Array(periods);

  let [wasOn, wasOff] = [initiallyOn === true, initiallyOn === false];
  let [lowest, highest] = [initialOutput ?? 0, initialOutput ?? Infinity];
  // A run that began after period a lasts through a + minUp, and a rest through a + minDown.
  let upThrough = wasOn ? heldPeriods - 1 : wasOff ? unit.minUp - 1 : -1;
  let downThrough = wasOff ? heldPeriods - 1 : wasOn ? unit.minDown - 1 : -1;

  const isSteady = isAlwaysAlike(unit);
  for (let period = 0; period < periods; period++) {
    if (isSteady && period > 0 && !wasOn && !wasOff && highest === maxOutput[period]) {
      // Nothing holds it now, and so nothing will.
      ceiling.fill(highest, period);
      break;
    }
    const afterRunning = wasOff ? -Infinity : highest + unit.rampUp[period];
    const most = Math.min(maxOutput[period], Math.max(afterRunning, wasOn ? 0 : unit.startLimit));
    const least = Math.max(minOutput[period], wasOn ? lowest - unit.rampDown[period] : 0);

    let on = fixedOn(unit, period);
    if (wasOn && !unit.outage[period]) {
      if (period <= upThrough) on ??= 'minimum-up';
      if (exceeds(lowest, unit.stopLimit)) on ??= 'ramp';
    }
    let off = fixedOff(unit, period);
    if (wasOff && period <= downThrough) off ??= 'minimum-down';
    if (exceeds(least, most)) off ??= 'ramp';

    heldOn.push(on);
    heldOff.push(off);
    wasOn = on !== undefined;
    wasOff = off !== undefined;
    floor[period] = lowest = wasOn ? least : 0;
    highest = wasOff ? 0 : most;
    ceiling[period] = Math.max(highest, wasOn ? 0 : (unit.trajectory?.most[period] ?? 0));
    if (wasOn) downThrough = period + unit.minDown;
    if (wasOff) upThrough = period + unit.minUp;
  }
  return { unit, heldOn, heldOff, floor, ceiling };
}

/** Whether its limits never change, and no period fixes its state. */
function isAlwaysAlike({ source, mustBeOn, mustBeOff }: CompiledUnit): boolean {
  const { minOutput, maxOutput, available } = source;
  const varies = [minOutput, maxOutput, available].some((series) => typeof series === 'object');
  return !varies && !mustBeOn.includes(1) && !mustBeOff.includes(1);
}

/** The fleet's reaches together. The arrays are by period. */
export interface Totals {
  /** The floors and the ceilings, as MW delivered. */
  readonly least: Float64Array;
  readonly most: Float64Array;
  /** The ceilings, as MW of output. */
  readonly ceiling: Float64Array;
  /** The most that any unit delivers for a MW of output, and at least 1. */
  readonly bestDelivery: number;
  /** The first period in which some unit is held both on and off, or else `Infinity`. */
  readonly firstClash: number;
}

export function totalsOf(reaches: readonly Reach[], periods: number): Totals {
  const [least, most, all] = [0, 1, 2].map(() => new Float64Array(periods));
  let [bestDelivery, firstClash] = [1, Infinity];
  for (const {
    unit: { delivery },
    floor,
    ceiling,
    heldOn,
    heldOff,
  } of reaches) {
    bestDelivery = Math.max(bestDelivery, delivery);
    for (let period = 0; period < periods; period++) {
      least[period] += delivery * floor[period];
      most[period] += delivery * ceiling[period];
      all[period] += ceiling[period];
      if (heldOn[period] && heldOff[period]) firstClash = Math.min(firstClash, period);
    }
  }
  return { least, most, ceiling: all, bestDelivery, firstClash };
}

export function fixedOn(
  { mustBeOn, source, trajectory }: CompiledUnit,
  period: number,
): Hold | undefined {
  if (!mustBeOn[period]) return undefined;
  if (period === trajectory?.startsAt) return 'trajectory';
  return source.status?.[period] || source.fixedOutput?.[period] ? 'fixed-status' : 'must-run';
}

export function fixedOff(
  { mustBeOff, outage, source, trajectory }: CompiledUnit,
  period: number,
): Hold | undefined {
  if (!mustBeOff[period]) return undefined;
  if (trajectory?.waits[period] && !outage[period]) return 'trajectory';
  const fixed = source.status?.[period] === false || source.fixedOutput?.[period] === 0;
  return outage[period] || !fixed || valueAt(source.maxOutput, period) === 0
    ? 'outage'
    : 'fixed-status';
}
