import type { Commitment } from '@switchcurve/model';
import { ON } from './response/path';
import type { Mix } from './rows/row';

/** A share this close to 0 or 1 is whole. */
const WHOLE = 1e-9;

export function isFractional(share: number): boolean {
  return share > WHOLE && share < 1 - WHOLE;
}

/** How much of each unit is on, indexed as a commitment. */
export function sharesOf({ paths }: Mix, periods: number): Float64Array {
  const shares = new Float64Array(paths.length * periods);
  paths.forEach((path, unit) =>
    shares.set(path.subarray(ON * periods, (ON + 1) * periods), unit * periods),
  );
  return shares;
}

export function rounded(shares: Float64Array): Commitment {
  const commitment = new Uint8Array(shares.length);
  for (let index = 0; index < shares.length; index++)
    commitment[index] = shares[index] > 0.5 ? 1 : 0;
  return commitment;
}
