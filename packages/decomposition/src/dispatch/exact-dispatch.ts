import type { Commitment, Dispatch } from '@switchcurve/model';
import type { Relaxation } from '../master/relaxation';
import { OUTPUT } from '../response/path';

/** The relative gap to which a dispatch is solved. */
export const DISPATCH_TOLERANCE = 1e-10;

/**
 * With every decision fixed, each unit's paths form a convex set, so the master's mix is the
 * dispatch. `undefined` where it was stopped, or could prove nothing.
 */
export async function dispatchExactly(
  relaxation: Relaxation,
  commitment: Commitment,
): Promise<Dispatch | 'infeasible' | undefined> {
  relaxation.restrict(new Int8Array(commitment));
  const { bound, cost } = await relaxation.solve({ tolerance: DISPATCH_TOLERANCE });
  if (bound === Infinity) return 'infeasible';
  return cost === Infinity ? undefined : readDispatch(relaxation, commitment);
}

/** The master's present mix, in which no unit's commitment is mixed. */
export function readDispatch(relaxation: Relaxation, commitment: Commitment): Dispatch {
  const { system, coupling, master, lagrangian, tolerance } = relaxation;
  const { periods } = system;
  const mix = master.mix();
  const output = new Float64Array(commitment.length);
  system.units.forEach(({ minOutput, maxOutput }, unit) => {
    for (let period = 0; period < periods; period++) {
      if (!commitment[unit * periods + period]) continue;
      const mixed = mix.paths[unit][OUTPUT * periods + period];
      output[unit * periods + period] = Math.max(
        minOutput[period],
        Math.min(maxOutput[period], mixed),
      );
    }
  });
  const prices = coupling.prices(lagrangian.rows, (row) => row.dual);
  return { output, prices, ...coupling.resources(mix, tolerance) };
}
