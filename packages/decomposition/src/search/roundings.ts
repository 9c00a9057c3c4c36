import type { MixedUnit } from '../relaxation';
import { ON } from '../response/path';
import { isFractional } from '../shares';
import { DIVE } from '../tuning';

/** Fixings that settle one mixed unit. */
export interface Rounding {
  readonly decisions: readonly (readonly [index: number, value: number])[];
  readonly doubt: number;
}

/**
 * Rounds each unit whose commitment is mixed to the nearest of its own paths, so that its minimum
 * times hold. Large units come first, while there are small ones left to make up for them.
 */
export function surestFirst(
  mixed: readonly MixedUnit[],
  periods: number,
  upward: boolean,
): Rounding[] {
  const on = ON * periods;
  const roundings = mixed.flatMap(({ unit, size, parts }): Rounding[] => {
    const disputed: { period: number; share: number }[] = [];
    for (let period = 0; period < periods; period++) {
      let share = 0;
      for (const part of parts) share += part.share * part.path[on + period];
      if (isFractional(share)) disputed.push({ period, share });
    }
    if (disputed.length === 0) return [];

    const distances = parts.map(({ path }) =>
      upward && disputed.every(({ period }) => path[on + period] === 0)
        ? Infinity
        : disputed.reduce(
            (sum, { period, share }) =>
              sum + (path[on + period] ? 1 - share : DIVE.caution * share),
            0,
          ),
    );
    const least = Math.min(...distances);
    const { path } = parts[distances.indexOf(least)];
    const decisions = disputed
      .filter(({ period }) => !upward || path[on + period] === 1)
      .map(({ period }) => [unit * periods + period, path[on + period]] as const);
    return [{ decisions, doubt: least / disputed.length / size }];
  });
  return roundings.sort((a, b) => a.doubt - b.doubt);
}
