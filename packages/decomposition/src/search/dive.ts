import { type Commitment, FREE, type Fixings } from '@switchcurve/model';
import type { Goal, Relaxation } from '../master/relaxation';
import { isFractional, rounded, sharesOf } from './shares';

/** Shares this close are the same share, held over several periods. */
const SAME_SHARE = 1e-6;

export interface Found {
  readonly commitment: Commitment;
  /** Of a feasible dispatch, which may not yet be the best. */
  readonly cost: number;
}

export interface DiveOptions extends Goal {
  /** The share of the mixed units to round in each step. */
  readonly boldness: number;
  /** How many dead ends to back out of. */
  readonly patience: number;
}

/** Some periods of one unit to fix, and the way that they lean. */
interface Rounding {
  readonly indices: readonly number[];
  readonly value: 0 | 1;
  readonly doubt: number;
}

/**
 * Rounds the surest of the mixed units, solves again, and so on until no unit is mixed. A step
 * that leads nowhere is made smaller, and a single rounding is reversed.
 */
export async function dive(
  relaxation: Relaxation,
  from: Fixings,
  options: DiveOptions,
): Promise<Found | undefined> {
  const { periods } = relaxation.system;
  const { cutoff = Infinity, tolerance } = options;
  let { patience } = options;

  const descend = async (fixings: Fixings, floor?: number): Promise<Found | undefined> => {
    relaxation.restrict(fixings);
    const { bound, cost } = await relaxation.solve({ tolerance, cutoff, floor });
    if (cost === Infinity || bound >= cutoff) return void patience--;
    const shares = sharesOf(relaxation.master.mix(), periods);
    const roundings = surestFirst(shares, fixings, periods);
    if (roundings.length === 0) return { commitment: rounded(shares), cost };

    for (const step of steps(roundings, options.boldness)) {
      const next = fixings.slice();
      for (const { indices, value } of step) for (const index of indices) next[index] = value;
      const found = await descend(next, bound);
      if (found || patience < 0) return found;
    }
    return undefined;
  };
  return descend(from, options.floor);
}

function* steps(roundings: readonly Rounding[], boldness: number): Generator<readonly Rounding[]> {
  for (let count = Math.ceil(boldness * roundings.length); count > 1; count >>= 2)
    yield roundings.slice(0, count);
  const [surest] = roundings;
  yield [surest];
  yield [{ ...surest, value: surest.value ? 0 : 1 }];
}

/** For each mixed unit, the periods in which its share is greatest. */
function surestFirst(shares: Float64Array, fixings: Fixings, periods: number): Rounding[] {
  const roundings: Rounding[] = [];
  for (let first = 0; first < shares.length; first += periods) {
    let greatest = 0;
    for (let index = first; index < first + periods; index++) {
      if (shares[index] > greatest && isFractional(shares[index]) && fixings[index] === FREE)
        greatest = shares[index];
    }
    if (greatest === 0) continue;
    const indices: number[] = [];
    for (let index = first; index < first + periods; index++) {
      if (Math.abs(shares[index] - greatest) < SAME_SHARE && isFractional(shares[index]))
        indices.push(index);
    }
    const down = greatest < +((globalThis.process?.env ?? {}).DN ?? 0.2);
    roundings.push({
      indices,
      value: down ? 0 : 1,
      doubt: down ? greatest * +((globalThis.process?.env ?? {}).DW ?? 3) : 1 - greatest,
    });
  }
  return roundings.sort((a, b) => a.doubt - b.doubt);
}
