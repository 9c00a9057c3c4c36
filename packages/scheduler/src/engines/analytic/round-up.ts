import { type Bound, type Control, type Fixings, FREE, type Incumbent } from '@switchcurve/model';
import type { Hour } from './hour';

/** A share this close to 0 or 1 is whole. */
const WHOLE_SHARE = 1e-6;

/**
 * The thesis's mode without branching: from the relaxed optimum, go on to the next region, where
 * the units that are partly on run. Where a minimum does not fit under the load, force that unit
 * off and walk again; and where nothing else can serve, force it on.
 */
export async function roundUp(
  hour: Hour,
  given: Fixings,
  relaxed: Bound,
  control: Control,
): Promise<Incumbent | undefined> {
  const fixings = given.slice();
  for (let bound: Bound | 'infeasible' = relaxed; bound !== 'infeasible'; ) {
    const { share } = bound;
    const commitment = new Uint8Array(fixings.length);
    let partlyOn = -1;
    for (let unit = 0; unit < fixings.length; unit++) {
      const free = fixings[unit] === FREE;
      commitment[unit] = free ? Number(share[unit] > WHOLE_SHARE) : fixings[unit];
      if (free && commitment[unit] && share[unit] < 1 - WHOLE_SHARE) partlyOn = unit;
    }
    const found = await hour.dispatch(commitment);
    if (found || partlyOn < 0 || control.shouldStop()) return found;

    fixings[partlyOn] = 0;
    bound = await hour.bound(fixings);
    if (bound !== 'infeasible') continue;
    fixings[partlyOn] = 1;
    bound = await hour.bound(fixings);
  }
  return undefined;
}
