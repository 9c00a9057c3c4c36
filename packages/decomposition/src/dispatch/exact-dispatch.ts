import { type Commitment, type Control, type Dispatch, trajectoryOutput } from '@switchcurve/model';
import type { Relaxation } from '../relaxation';
import { OUTPUT } from '../response/path';
import { marginalPrices } from './marginal-prices';

/** The relative gap to which a dispatch is solved. */
export const DISPATCH_TOLERANCE = 1e-10;

/**
 * With every decision fixed, each unit's paths form a convex set, so the master's mix is the
 * dispatch. `undefined` where it was stopped, or could prove nothing.
 */
export async function dispatchExactly(
  relaxation: Relaxation,
  commitment: Commitment,
  control: Control,
): Promise<Dispatch | 'infeasible' | undefined> {
  relaxation.restrict(new Int8Array(commitment));
  const { bound, cost } = await relaxation.solve({ tolerance: DISPATCH_TOLERANCE, control });
  if (bound === Infinity) return 'infeasible';
  if (cost === Infinity) return undefined;
  const dispatch = readDispatch(relaxation, commitment);
  return {
    ...dispatch,
    prices: (await marginalPrices(relaxation, cost, control)) ?? dispatch.prices,
  };
}

/** The master's present mix, in which no unit's commitment is mixed. */
export function readDispatch(relaxation: Relaxation, commitment: Commitment): Dispatch {
  const { system, coupling, tolerance } = relaxation;
  const { periods } = system;
  const mix = relaxation.mix();
  const output = new Float64Array(commitment.length);
  system.units.forEach((rules, unit) => {
    const { minOutput, maxOutput } = rules;
    const on = commitment.subarray(unit * periods, (unit + 1) * periods);
    for (let period = 0; period < periods; period++) {
      if (!on[period]) {
        output[unit * periods + period] = trajectoryOutput(rules, on, period);
        continue;
      }
      const mixed = mix.paths[unit][OUTPUT * periods + period];
      output[unit * periods + period] = Math.max(
        minOutput[period],
        Math.min(maxOutput[period], mixed),
      );
    }
  });
  const prices = relaxation.mixPrices();
  return { output, prices, ...coupling.resources(mix, tolerance) };
}
