import type { MixedUnit, Relaxation } from '../relaxation';
import { ON } from '../response/path';
import { isFractional } from '../shares';
import { DOUBTS, type DiveStyle } from '../tuning';
import { weightedMedian } from '../vectors';
import type { RoundedMode } from './modes';

/** Values for some decisions: the units' by their index in a commitment, and after those the modes. */
export type Decisions = readonly (readonly [index: number, state: number])[];

/** One unit or block that the mix leaves undecided, and the two likeliest ways to decide it. */
export interface Doubt {
  readonly megawatts: number;
  /** How much hangs on it, in MW, weighed by how long and how evenly it is mixed. */
  readonly stake: number;
  readonly nearest: Decisions;
  readonly other: Decisions;
  /** The nearest way that leaves none of it open. */
  readonly whole: Decisions;
  /** The way that takes least away from the mix, so that no other unit has to make up for it. */
  readonly safest: Decisions;
}

/** Those with most at stake come first, while there are small ones left to make up for them. */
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
  return doubts.sort((a, b) => b.stake - a.stake);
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
    if (!inDoubt) return void sure.push([index, state]);
    const nearest: Decisions = [[index, state], ...sure];
    doubts.set(block, {
      megawatts: size,
      stake: DOUBTS.blockStake * size,
      nearest,
      other: [[index, 1 - state], ...sure],
      whole: nearest,
      safest: [],
    });
  });
  return [...doubts.values()];
}

/**
 * Each stretch of mixed periods is a doubt, which is rounded whole to one of the unit's own paths so
 * that its minimum times hold. Stretches that are further apart than those times can go their own ways.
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
    const [whole, ...others] = parts
      .map(({ path }) => ({ path, sum: stretch.reduce((sum, at) => sum + distance(path, at), 0) }))
      .sort((a, b) => a.sum - b.sum)
      .map(({ path }) => stretch.map((at) => [unit * periods + at, path[on + at]] as const));
    const doubt = { megawatts: size, whole, safest };
    if (byStretch) {
      const { level, on: up, off: down } = plateauOf(shares, stretch, unit * periods);
      const evenness = Math.min(1, DOUBTS.leastEvenness + 4 * Math.min(level, 1 - level));
      const [nearest, other] = caution * level > 1 - level ? [up, down] : [down, up];
      return { ...doubt, stake: size * Math.sqrt(stretch.length) * evenness, nearest, other };
    }
    // A way that differs only at the stretch's edge would put off the real decision.
    const changes = others.map(
      (way) => way.filter(([, state], at) => state !== whole[at][1]).length,
    );
    const other = others.find((_, each) => 2 * changes[each] > Math.max(...changes));
    return { ...doubt, stake: size, nearest: whole, other: other ?? whole };
  });
}

/**
 * The share at which most of a stretch's doubt lies. To turn that on is to fix the periods at it or
 * above, and to turn it off, those at it or below. The rest stay free to follow, since a path that
 * suits the plateau may be a poor one for its edges.
 */
function plateauOf(
  shares: Float64Array,
  stretch: readonly number[],
  firstIndex: number,
): { level: number; on: Decisions; off: Decisions } {
  const doubtIn = (period: number): number => Math.min(shares[period], 1 - shares[period]);
  const level = shares[weightedMedian(stretch, (period) => shares[period], doubtIn) as number];
  const way = (state: number, sign: number): Decisions =>
    stretch
      .filter((period) => sign * (shares[period] - level) >= -DOUBTS.plateau)
      .map((period) => [firstIndex + period, state]);
  return { level, on: way(1, 1), off: way(0, -1) };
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

/** The doubt with just the decisions that its two ways take differently, if there are any. */
export function disputedIn(doubt: Doubt): Doubt | undefined {
  const others = new Map(doubt.other);
  const nearest = doubt.nearest.filter(([index, state]) => others.get(index) === 1 - state);
  const other: Decisions = nearest.map(([index, state]) => [index, 1 - state]);
  return nearest.length > 0 ? { ...doubt, nearest, other } : undefined;
}

export function withDecisions(states: Int8Array, decisions: Decisions): Int8Array {
  const next = states.slice();
  for (const [index, state] of decisions) next[index] = state;
  return next;
}
