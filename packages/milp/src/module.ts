import { type Feature, FEATURES, Interrupted, NETWORK_FEATURES } from '@switchcurve/model';
import type { HighsOptions } from './options';
import { type Failure, OUT_OF_MEMORY } from './solver/request';

export function featuresWith({ grid }: HighsOptions): Feature[] {
  return FEATURES.filter((feature) => grid || !NETWORK_FEATURES.includes(feature));
}

/** How a bounder or a dispatcher says that it has no answer. */
export function giveUp(status: Failure['status']): 'infeasible' {
  if (status === 'stopped') throw new Interrupted('HiGHS was told to stop');
  if (status === 'out-of-memory') throw new Error(OUT_OF_MEMORY);
  return status;
}
