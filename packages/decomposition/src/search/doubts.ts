import type { MixedUnit, Relaxation } from '../relaxation';
import { ON } from '../response/path';
import { isFractional } from '../shares';
import type { DiveStyle } from '../tuning';
import type { RoundedMode } from './modes';

/** Values for some decisions: the units' by their index in a commitment, and after those the modes. */
export type Decisions = readonly (readonly [index: number, state: number])[];

/** One unit or block that the mix leaves undecided, and the two likeliest ways to decide it. */
export interface Doubt {
  readonly megawatts: number;
  readonly nearest: Decisions;
  readonly other: Decisions;
  /** The way that takes least away from the mix, so that no other unit has to make up for it. */
  readonly safest: Decisions;
}

/** The largest come first, while there are small ones left to make up for them. */
export function doubtsOf(
  relaxation: Relaxation,
  modes: readonly RoundedMode[],
  style: DiveStyle,
): Doubt[] {
  const { units, periods } = relaxation.system;
  const doubts = [
    ...relaxation.mixedUnits().flatMap((mixed) => doubtsOfUnit(relaxation, mixed, style)),
    ...doubtfulBlocks(modes, units.length * periods),
  ];
  return doubts.sort((a, b) => b.megawatts - a.megawatts);
}

/**
 * A block is decided in order of time, up to its first mode in doubt. A fraction then passes only
 * to later periods, which are still free to make up for it.
 */
function doubtfulBlocks(modes: readonly RoundedMode[], firstIndex: number): Doubt[] {
  const doubts = new Map<number, Doubt>();
  let sure: [number, number][] = [];
  modes.forEach(({ block, size, state, inDoubt }, mode) => {
    if (block !== modes[mode - 1]?.block) sure = [];
    if (doubts.has(block)) return;
    const index = firstIndex + mode;
    if (!inDoubt) sure.push([index, state]);
    else
      doubts.set(block, {
        megawatts: size,
        nearest: [[index, state], ...sure],
        other: [[index, 1 - state], ...sure],
        safest: [],
      });
  });
  return [...doubts.values()];
}

/**
 * Each stretch of mixed periods is a doubt, which is rounded to one of the unit's own paths so that
 * its minimum times hold. Stretches that are further apart than those times can go their own ways.
 */
function doubtsOfUnit(
  relaxation: Relaxation,
  { unit, size, parts }: MixedUnit,
  { caution, byStretch }: DiveStyle,
): Doubt[] {
  const { periods, rules } = relaxation.units[unit];
  const on = ON * periods;
  const shares = relaxation.mix().paths[unit].subarray(on, on + periods);
  const distance = (path: Float64Array, period: number): number =>
    path[on + period] ? 1 - shares[period] : caution * shares[period];
  const safest = covering(shares, rules.minDown).map((at) => [unit * periods + at, 1] as const);

  const reach = byStretch ? Math.max(rules.minUp, rules.minDown) : periods;
  return mixedStretches(shares, reach).map((stretch) => {
    const [nearest, ...others] = parts
      .map(({ path }) => ({ path, sum: stretch.reduce((sum, at) => sum + distance(path, at), 0) }))
      .sort((a, b) => a.sum - b.sum)
      .map(({ path }) => stretch.map((at) => [unit * periods + at, path[on + at]] as const));
    // A way that differs only at the stretch's edge would put off the real decision.
    const changes = others.map(
      (way) => way.filter(([, state], at) => state !== nearest[at][1]).length,
    );
    const other = others.find((_, each) => 2 * changes[each] > Math.max(...changes));
    return { megawatts: size, nearest, other: other ?? nearest, safest };
  });
}

function mixedStretches(shares: Float64Array, reach: number): number[][] {
  const stretches: number[][] = [];
  let last = -Infinity;
  shares.forEach((share, period) => {
    if (!isFractional(share)) return;
    if (period - last > reach) stretches.push([]);
    stretches[stretches.length - 1].push((last = period));
  });
  return stretches;
}

/** The periods in which any part of a unit runs, and the rests between them that would be too short. */
function covering(shares: Float64Array, minDown: number): number[] {
  const periods: number[] = [];
  shares.forEach((share, period) => {
    if (share < 0.5 && !isFractional(share)) return;
    const last = periods.at(-1) ?? -Infinity;
    periods.push(...(period - last > minDown ? [period] : range(last + 1, period + 1)));
  });
  return periods;
}

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, index) => from + index);
}

/** The doubt without the decisions on which its two ways agree, if they differ at all. */
export function disputedIn(doubt: Doubt): Doubt | undefined {
  const differs = (_: unknown, each: number): boolean =>
    doubt.nearest[each][1] !== doubt.other[each][1];
  const [nearest, other] = [doubt.nearest.filter(differs), doubt.other.filter(differs)];
  return nearest.length > 0 ? { ...doubt, nearest, other } : undefined;
}

export function withDecisions(states: Int8Array, decisions: Decisions): Int8Array {
  const next = states.slice();
  for (const [index, state] of decisions) next[index] = state;
  return next;
}
