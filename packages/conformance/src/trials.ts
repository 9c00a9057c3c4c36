import { FEATURES, type Module, type Problem } from '@switchcurve/model';
import { asyncProperty, check } from 'fast-check';
import { ConformanceError } from './conformance-error';
import { NEEDS, smallProblems } from './problems/small-problems';

/** How many random problems a check tries, and how close an answer must be. */
export interface CheckOptions {
  /** How many generated problems to try. Default 100. */
  readonly problems?: number;
  /** The same seed gives the same problems. Default 1. */
  readonly seed?: number;
  /** How far a cost or a bound may be off, relative to its size. Default 1e-6. */
  readonly tolerance?: number;
}

/** Whether one cost is above another by more than the tolerance. */
export type Exceeds = (cost: number, other: number) => boolean;

/** Tries a module on problems with the features that it declares, and shrinks the first failure. */
export async function runTrials(
  role: string,
  module: Module,
  { problems = 100, seed = 1, tolerance = 1e-6 }: CheckOptions,
  trial: (problem: Problem, exceeds: Exceeds) => Promise<void>,
): Promise<void> {
  checkDeclaration(role, module);
  const features = module.features.filter((feature) =>
    (NEEDS[feature] ?? []).every((needed) => module.features.includes(needed)),
  );
  const property = asyncProperty(smallProblems({ features, maxPeriods: 3 }), (problem) => {
    // A cost near zero still carries the rounding of its parts, which are at least 1 per MW.
    const floor = problem.demand.reduce((sum, megawatts) => sum + megawatts, 1);
    const exceeds: Exceeds = (cost, other) =>
      cost > other + tolerance * Math.max(floor, Math.abs(other));
    return trial(frozen(structuredClone(problem)), exceeds);
  });
  const {
    failed,
    counterexample,
    errorInstance: error,
  } = await check(property, { numRuns: problems, seed });
  if (!failed) return;

  const ours = error instanceof ConformanceError;
  const fault = ours ? error.message : `threw ${String(error)}`;
  throw new ConformanceError(`The ${role} "${module.name}" ${fault}. The problem:`, {
    problem: counterexample?.[0],
    cause: ours ? undefined : error,
  });
}

function checkDeclaration(role: string, module: Partial<Module & { prepare: unknown }>): void {
  const { name, features, prepare } = module ?? {};
  if (
    typeof name !== 'string' ||
    !name ||
    !Array.isArray(features) ||
    typeof prepare !== 'function'
  )
    throw new ConformanceError(`A ${role} needs a name, a list of features and a prepare function`);
  const unknown = features.find((feature) => !FEATURES.includes(feature));
  if (unknown === undefined) return;
  const known = `The features are ${FEATURES.join(', ')}`;
  throw new ConformanceError(
    `The ${role} "${name}" lists an unknown feature, "${unknown}". ${known}`,
  );
}

/** So that a module that writes to its problem throws. */
function frozen<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null)
    Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}
