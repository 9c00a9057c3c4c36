import { addTo } from '../response/priced-path';
import { isFractional } from '../shares';
import { TREE } from '../tuning';
import type { CountLimit, Family } from './counts';

/** A count this close to a whole number is not worth a row of its own. */
const NEARLY_WHOLE = 1e-4;
/** Keeps a side that gains nothing from zeroing a product of gains. */
const LEAST_GAIN = 0.01;
/** A shorter move says too little about the gain per MW, so it counts as this long. */
const LEAST_DISTANCE = 0.05;

/** One side of a split. A family of one unit is a fixing. */
export interface Branch extends CountLimit {
  /** How far it moves the count from the mix's. */
  readonly distance: number;
}

interface Mean {
  sum: number;
  count: number;
}

/**
 * Chooses the count to split on, by what splits like it have done for the bound so far
 * (pseudo-costs). It splits on single units only once every family's count is whole.
 */
export class Branching {
  private readonly gains = new Map<string, Mean>();
  private readonly overall: Mean = { sum: 0, count: 0 };

  /** Both sides, the nearer first. `undefined` where no unit is mixed. */
  split(
    shares: Float64Array,
    families: readonly Family[],
    periods: number,
  ): [Branch, Branch] | undefined {
    const mixed = families.flatMap(({ units, size }) =>
      units.flatMap((unit) =>
        shares.subarray(unit * periods, (unit + 1) * periods).some(isFractional)
          ? alone(unit, size)
          : [],
      ),
    );
    return (
      this.best(shares, families, periods, NEARLY_WHOLE) ?? this.best(shares, mixed, periods, 0)
    );
  }

  private best(
    shares: Float64Array,
    families: readonly Family[],
    periods: number,
    least: number,
  ): [Branch, Branch] | undefined {
    let split: [Branch, Branch] | undefined;
    let highest = -Infinity;
    const counts = new Float64Array(periods);
    for (const family of families) {
      counts.fill(0);
      for (const unit of family.units) addTo(counts, shares, unit * periods);
      for (let first = 0, end = 1; first < periods; first = end++) {
        // Splitting a stretch of equal counts at its edge would only shift the mix by one period.
        while (end < periods && Math.abs(counts[end] - counts[first]) <= least / 2) end++;
        const period = (first + end - 1) >> 1;
        const count = counts[period];
        const fraction = count - Math.floor(count);
        if (!isFractional(fraction) || Math.min(fraction, 1 - fraction) < least) continue;
        const sides = sidesOf(family, period, Math.floor(count), fraction);
        const score = this.estimate(sides[0]) * this.estimate(sides[1]);
        if (score <= highest) continue;
        highest = score;
        split = sides;
      }
    }
    return split;
  }

  private estimate(branch: Branch): number {
    const typical = this.overall.count > 0 ? this.overall.sum / this.overall.count : 1;
    const [exact, like] = keysOf(branch);
    const known = this.gains.get(exact) ?? this.gains.get(like);
    const perMegawatt = known ? known.sum / known.count : typical;
    return (perMegawatt + LEAST_GAIN * typical) * branch.family.size * branch.distance;
  }

  /** Notes by how much a branch raised the bound. */
  learn(branch: Branch, gain: number): void {
    const perMegawatt =
      Math.max(0, gain) / (branch.family.size * Math.max(branch.distance, LEAST_DISTANCE));
    for (const key of keysOf(branch))
      if (!this.gains.has(key)) this.gains.set(key, { sum: 0, count: 0 });
    for (const mean of [
      this.overall,
      ...keysOf(branch).flatMap((key) => this.gains.get(key) ?? []),
    ]) {
      mean.sum += perMegawatt;
      mean.count++;
    }
  }
}

export function alone(unit: number, size: number): Family {
  return { name: String(unit), units: [unit], size };
}

/** At most `whole` units run, or more do. The side to search first comes first. */
export function sidesOf(
  family: Family,
  period: number,
  whole: number,
  fraction: number,
): [Branch, Branch] {
  const down: Branch = { family, period, sign: -1, count: whole, distance: fraction };
  const up: Branch = { family, period, sign: 1, count: whole + 1, distance: 1 - fraction };
  return fraction > TREE.upFirst ? [up, down] : [down, up];
}

function keysOf({ family, period, sign }: Branch): [exact: string, like: string] {
  const like = `${family.name} ${sign}`;
  return [`${like} ${period}`, like];
}
