import { type Feature, featuresOf, type Problem } from '@switchcurve/model';
import { Arbitrary, type Random, Stream, Value } from 'fast-check';
import { createDice } from './dice';
import { drawProblem } from './draw-problem';
import { isValid, simplerProblems } from './simplify';

/** What the random problems may contain, and how large they may be. */
export interface SmallProblemOptions {
  /** Each problem has some of these. A refinement, such as `storage-modes`, brings what it refines. */
  readonly features: readonly Feature[];
  /** Default 4. */
  readonly maxUnits?: number;
  /** Default 4. */
  readonly maxPeriods?: number;
}

/** The features that no problem has without these others. */
export const NEEDS: Partial<Record<Feature, readonly Feature[]>> = {
  'reserve-products': ['reserve'],
  'largest-unit-reserve': ['reserve'],
  'reserve-shortfall': ['reserve'],
  'downward-reserve': ['reserve'],
  'offline-reserve': ['reserve'],
  'reserve-response-times': ['reserve'],
  'nested-reserves': ['reserve', 'reserve-products'],
  'resource-reserve': ['reserve', 'storage', 'renewables'],
  trajectories: ['minimum-times', 'fixed-status'],
  'non-convex-costs': ['piecewise-costs'],
  'curved-fuel-limits': ['energy-limits', 'heat-rate-costs'],
  'varying-start-costs': ['start-costs'],
  'storage-modes': ['storage'],
  'storage-inflow': ['storage'],
  'storage-final-value': ['storage'],
  'unit-contingencies': ['network'],
  interfaces: ['network'],
  'zero-reactance': ['network'],
};

/** With many more features than this at once, few problems would be feasible. */
const USUAL_FEATURES = 5;

/**
 * A fast-check arbitrary of small, awkward and mostly feasible problems: twin units, ties, zero
 * and equal limits, negative costs. It shrinks by dropping periods, units and fields.
 */
export function smallProblems(options: SmallProblemOptions): Arbitrary<Problem> {
  return new SmallProblems(options);
}

class SmallProblems extends Arbitrary<Problem> {
  constructor(private readonly options: SmallProblemOptions) {
    super();
  }

  generate(random: Random): Value<Problem> {
    const { features, maxUnits = 4, maxPeriods = 4 } = this.options;
    const share = Math.min(0.9, USUAL_FEATURES / features.length);
    const large = (most: number): number =>
      Math.max(random.nextInt(1, most), random.nextInt(1, most));
    for (;;) {
      const used = withNeeds(features.filter(() => random.nextDouble() < share));
      const dice = createDice(random, large(maxPeriods), used);
      const problem = drawProblem(dice, Math.max(large(maxUnits), random.nextInt(1, maxUnits)));
      if (this.canShrinkWithoutContext(problem)) return new Value(problem, undefined);
    }
  }

  canShrinkWithoutContext(value: unknown): value is Problem {
    const allowed = withNeeds(this.options.features);
    if (!isValid(value) || value.units.length === 0) return false;
    return featuresOf(value).every((feature) => allowed.has(feature));
  }

  shrink(problem: Problem): Stream<Value<Problem>> {
    return new Stream(simplerProblems(problem))
      .filter((simpler) => this.canShrinkWithoutContext(simpler))
      .map((simpler) => new Value(simpler, undefined));
  }
}

function withNeeds(features: readonly Feature[]): Set<Feature> {
  return new Set(features.flatMap((feature) => [feature, ...(NEEDS[feature] ?? [])]));
}
