import {
  type Dispatcher,
  type Feature,
  FEATURES,
  type Grid,
  type GridBuilder,
  InputError,
  NETWORK_FEATURES,
  type LinearSolver,
  type Problem,
} from '@switchcurve/model';

/** The collaborators that the engine, the bounder and the dispatcher all take. */
export interface DecompositionOptions {
  /** Needed for a problem with a network. */
  readonly grid?: GridBuilder;
  /** A dispatcher that ignores ramps. It is tried first, and its answer kept where it breaks none. */
  readonly hourly?: Dispatcher;
  /** Such as `highsLinearSolver()`. It makes a problem with many coupling rows far quicker. Default none. */
  readonly linearSolver?: LinearSolver;
}

/** These need whole-number or per-contingency decisions outside the units' on/off states. */
const BEYOND_PRICES: readonly Feature[] = [
  'non-convex-costs',
  'curved-fuel-limits',
  'storage-modes',
  'unit-contingencies',
];

export function featuresWith({ grid }: DecompositionOptions): Feature[] {
  return FEATURES.filter(
    (feature) => !BEYOND_PRICES.includes(feature) && (grid || !NETWORK_FEATURES.includes(feature)),
  );
}

/** Prices see only the hull of these. The engine's search makes a true schedule of what they give. */
export function settledBySearch({ linearSolver }: DecompositionOptions): Feature[] {
  return linearSolver ? ['non-convex-costs', 'storage-modes'] : [];
}

export function gridOf(problem: Problem, { grid }: DecompositionOptions): Grid | undefined {
  if (!problem.network) return undefined;
  if (!grid)
    throw new InputError('a problem with a network needs the `grid` option, such as `dcGrid`');
  return grid(problem);
}
