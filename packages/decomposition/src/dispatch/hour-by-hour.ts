import {
  type Commitment,
  type Control,
  type Dispatch,
  type Dispatcher,
  featuresOf,
  type System,
  type Unit,
} from '@switchcurve/model';
import { keepsRamps } from '../response/best-response';
import { HEADROOM, ON, OUTPUT, QUANTITIES } from '../response/path';
import type { UnitModel } from '../response/unit-model';

const NO_RAMPS: Partial<Unit> = {
  rampUp: undefined,
  rampDown: undefined,
  startLimit: undefined,
  stopLimit: undefined,
  stopCeiling: undefined,
};

/** `undefined` where the ramps matter. */
export type Shortcut = (
  commitment: Commitment,
  units: readonly UnitModel[],
) => Promise<Dispatch | 'infeasible' | undefined>;

/** Dispatches each period by itself. If that breaks no ramp, it is optimal. */
export async function hourByHour(
  system: System,
  hourly: Dispatcher | undefined,
  control: Control,
): Promise<Shortcut | undefined> {
  if (!hourly) return undefined;
  const { problem } = system;
  const features = featuresOf(problem);
  const others = features.filter((feature) => feature !== 'ramps');
  if (others.some((feature) => !hourly.features.includes(feature))) return undefined;
  if (!features.includes('ramps')) {
    const dispatch = await hourly.prepare(problem, control);
    return async (commitment) => dispatch(commitment);
  }
  const isHeadroom = system.reserves.every(
    ({ spinning, responseHours }) => spinning && responseHours === Infinity,
  );
  if (
    !isHeadroom ||
    features.includes('reserve-products') ||
    features.includes('largest-unit-reserve')
  )
    return undefined;

  const units = problem.units.map((unit) => ({ ...unit, ...NO_RAMPS }));
  const dispatch = await hourly.prepare({ ...problem, units }, control);
  return async (commitment, models) => {
    const free = await dispatch(commitment);
    return free === 'infeasible' || holdsUnderRamps(system, models, commitment, free)
      ? free
      : undefined;
  };
}

function holdsUnderRamps(
  { periods, reserves }: System,
  units: readonly UnitModel[],
  commitment: Commitment,
  { output }: Dispatch,
): boolean {
  const path = new Float64Array(QUANTITIES * periods);
  const headroom = new Float64Array(periods);
  const unitsHold = units.every((model, unit) => {
    for (let period = 0; period < periods; period++) {
      path[ON * periods + period] = commitment[unit * periods + period];
      path[OUTPUT * periods + period] = output[unit * periods + period];
    }
    model.complete(path);
    for (let period = 0; period < periods; period++)
      headroom[period] += path[HEADROOM * periods + period];
    return keepsRamps(model, path);
  });
  return (
    unitsHold &&
    reserves.every(({ requirement }) =>
      requirement.every((needed, period) => headroom[period] >= needed),
    )
  );
}
