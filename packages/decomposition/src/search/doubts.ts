import type { Relaxation } from '../relaxation';
import { ON } from '../response/path';
import { isFractional } from '../shares';
import { BUDGETED_DIVE, SHORT_PERIOD_DIVE } from '../tuning';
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

export function carefulStyle(periodHours: number): typeof BUDGETED_DIVE | typeof SHORT_PERIOD_DIVE {
  return periodHours < 1 ? SHORT_PERIOD_DIVE : BUDGETED_DIVE;
}

/** The largest come first, while there are small ones left to make up for them. */
export function doubtsOf(relaxation: Relaxation, modes: readonly RoundedMode[]): Doubt[] {
  const { units, periods } = relaxation.system;
  const doubts = [...doubtfulUnits(relaxation), ...doubtfulBlocks(modes, units.length * periods)];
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

/** Each is rounded to one of its own paths, so that its minimum times hold. */
function doubtfulUnits(relaxation: Relaxation): Doubt[] {
  const { periods, periodHours } = relaxation.system;
  const caution = carefulStyle(periodHours).caution;
  const { paths } = relaxation.mix();
  const on = ON * periods;
  return relaxation.mixedUnits().flatMap(({ unit, size, parts }): Doubt[] => {
    const shares = paths[unit].subarray(on, on + periods);
    const disputed = [...shares.keys()].filter((period) => isFractional(shares[period]));
    if (disputed.length === 0) return [];
    const distance = (path: Float64Array, period: number): number =>
      path[on + period] ? 1 - shares[period] : caution * shares[period];
    const [nearest, ...others] = parts
      .map(({ path }) => ({ path, sum: disputed.reduce((sum, at) => sum + distance(path, at), 0) }))
      .sort((a, b) => a.sum - b.sum)
      .map(({ path }) => disputed.map((at) => [unit * periods + at, path[on + at]] as const));
    const other = others.find((way) => way.some(([, state], at) => state !== nearest[at][1]));
    const safest = covering(shares, relaxation.units[unit].rules.minDown).map(
      (period) => [unit * periods + period, 1] as const,
    );
    return [{ megawatts: size, nearest, other: other ?? nearest, safest }];
  });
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
