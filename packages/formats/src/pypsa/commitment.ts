import { type Series, type Unit, valueAt } from '@switchcurve/model';
import { constantOf, lowest, valuesOf } from '../foreign/series';
import type { Component } from './components';
import type { Context } from './context';
import type { Limits } from './limits';

export type Generator = Component<'generators'>;

const SHOWN_DIGITS = 10;

/** From version 1.1, a generator that is not committable still ramps from 0 if it was down before. */
export function isHeldAtFirst(generator: Generator, { isBefore }: Context): boolean {
  const { committable, up_time_before, ramp_limit_down } = generator;
  const hasLimit = limitsRise(generator) || Number.isFinite(valueAt(ramp_limit_down, 0));
  return !committable && !(up_time_before > 0) && hasLimit && !isBefore('1.1');
}

function limitsRise({ ramp_limit_up, ramp_limit_start_up }: Generator): boolean {
  return [valueAt(ramp_limit_up, 0), ramp_limit_start_up].some(Number.isFinite);
}

/**
 * PyPSA grants such a generator its start-up ramp only in a network that has a committable one.
 * Its ramp-down row then also asks for `ramp_limit_shut_down − ramp_limit_down` in the first snapshot.
 */
export function alwaysOn(
  generator: Generator,
  { minOutput, maxOutput }: Limits,
  anyCommittable: boolean,
  context: Context,
): Partial<Unit> {
  if (!isHeldAtFirst(generator, context)) return { mustRun: true };
  const { place, p_nom, ramp_limit_start_up, ramp_limit_shut_down, ramp_limit_down } = generator;
  const megawatts = (share: number): number => (Number.isNaN(share) ? 1 : share) * p_nom;
  const startLimit = anyCommittable || !limitsRise(generator) ? megawatts(ramp_limit_start_up) : 0;
  const least = anyCommittable
    ? megawatts(ramp_limit_shut_down) - megawatts(valueAt(ramp_limit_down, 0))
    : 0;
  const isRaised = least > valueAt(minOutput, 0);
  const range = `${isRaised ? `at least ${Number(least.toPrecision(SHOWN_DIGITS))} and ` : ''}at most ${startLimit} MW`;
  const says = `is not committable, but has an up_time_before of 0. As in PyPSA, it makes ${range} in the first snapshot`;
  const rules = { mustRun: true, initialHours: -1, startLimit };
  if (least > valueAt(maxOutput, 0)) {
    context.findings.fault(
      place,
      `${says}, which p_max_pu does not allow; set up_time_before to 1`,
    );
    return rules;
  }
  context.findings.warn(place, says);
  if (!isRaised) return rules;
  const { count } = context.snapshots;
  context.spend(count, place);
  return {
    ...rules,
    minOutput: Array.from({ length: count }, (_, at) => (at > 0 ? valueAt(minOutput, at) : least)),
  };
}

/** PyPSA counts times in snapshots. Unless `up_time_before` is 0, a generator was on. */
export function commitmentRules(
  generator: Generator,
  limits: Limits,
  context: Context,
): Partial<Unit> {
  const { p_nom, min_up_time, min_down_time, up_time_before, down_time_before } = generator;
  const hours = (snapshots: number): number => (snapshots * context.snapshots.periodMinutes) / 60;
  const cap = (share: number): number | undefined =>
    Number.isNaN(share) ? undefined : share * p_nom;
  // With neither time given, it was off, and no minimum down time is carried in.
  const snapshotsOff = down_time_before > 0 ? down_time_before : Math.max(1, min_down_time);
  warnOfCrossedRamps(generator, limits, context);
  return {
    startCost: generator.start_up_cost || undefined,
    stopCost: generator.shut_down_cost || undefined,
    minUpHours: hours(min_up_time) || undefined,
    minDownHours: hours(min_down_time) || undefined,
    initialHours: hours(up_time_before > 0 ? up_time_before : -snapshotsOff),
    startLimit: cap(generator.ramp_limit_start_up),
    stopLimit: cap(generator.ramp_limit_shut_down),
    status: forcedStatus(generator, limits, context),
  };
}

function forcedStatus(generator: Generator, limits: Limits, context: Context): Unit['status'] {
  const { place, p_set, up_time_before, down_time_before, min_down_time } = generator;
  const isBoth = up_time_before > 0 && down_time_before > 0;
  if (isBoth) {
    context.findings.warn(
      place,
      'down_time_before is set, but up_time_before is not 0. As in PyPSA, it was on, and yet serves the rest of min_down_time',
    );
  }
  const heldOff = isBoth ? min_down_time - down_time_before : 0;
  const statusIn = (period: number): boolean | null => {
    if (period < heldOff || valueAt(limits.maxOutput, period) < valueAt(limits.minOutput, period))
      return false;
    return valueAt(p_set, period) > 0 ? true : null;
  };
  const varies = [p_set, limits.minOutput, limits.maxOutput].some(
    (series) => typeof series !== 'number',
  );
  if (!varies && statusIn(0) === null) return undefined;

  context.spend(context.snapshots.count, place);
  const status = Array.from({ length: context.snapshots.count }, (_, period) => statusIn(period));
  return status.some((on) => on !== null) ? status : undefined;
}

/** PyPSA's ramps are shares of `p_nom` from one snapshot to the next. They tie the first only to `p_init`. */
export function ramps(generator: Generator, limits: Limits, context: Context): Partial<Unit> {
  const { place, p_nom, p_init, up_time_before } = generator;
  const perHour = (
    attribute: 'ramp_limit_up' | 'ramp_limit_down',
    forcedMove: number,
  ): number | undefined => {
    if (valuesOf(generator[attribute]).every(Number.isNaN)) return undefined;
    const share = constantOf(generator[attribute]);
    if (share === undefined)
      context.findings.fault(place, `a ${attribute} that varies by snapshot is not modelled`);
    else if (forcedMove > share * p_nom) {
      context.findings.warn(
        place,
        `its limits move faster than ${attribute}; there the ramp gives way, which in PyPSA it does not`,
      );
    }
    return share === undefined || share === Infinity
      ? undefined
      : (share * p_nom * 60) / context.snapshots.periodMinutes;
  };
  const wasOn = up_time_before > 0;
  const initialOutput = wasOn && !Number.isNaN(p_init) ? p_init : undefined;
  return {
    rampUp: perHour('ramp_limit_up', steepest(limits.minOutput, 1)),
    rampDown: perHour('ramp_limit_down', steepest(limits.maxOutput, -1)),
    initialOutput,
    // An initial output of 0 would otherwise say that the unit was off.
    initialHours: initialOutput === 0 ? 1 : undefined,
  };
}

function steepest(limit: Series, direction: 1 | -1): number {
  return valuesOf(limit).reduce(
    (most, value, period, all) =>
      Math.max(most, direction * (value - all[Math.max(0, period - 1)])),
    0,
  );
}

/**
 * PyPSA's ramp rows also act where they are not meant to: a stop needs an output of at least
 * `ramp_limit_start_up − ramp_limit_up`, and a start one of `ramp_limit_shut_down − ramp_limit_down`.
 */
function warnOfCrossedRamps(generator: Generator, limits: Limits, { findings }: Context): void {
  const binds = (cap: number, ramp: Series): boolean =>
    ((Number.isNaN(cap) ? 1 : cap) - lowest(ramp)) * generator.p_nom > lowest(limits.minOutput);
  if (
    binds(generator.ramp_limit_start_up, generator.ramp_limit_up) ||
    binds(generator.ramp_limit_shut_down, generator.ramp_limit_down)
  ) {
    findings.warn(
      generator.place,
      "with these ramp limits, PyPSA's equations also forbid starts or stops at a low output; here they are allowed",
    );
  }
}
