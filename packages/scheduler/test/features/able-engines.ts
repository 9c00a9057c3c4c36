import { decompositionEngine } from '@switchcurve/decomposition';
import { highsEngine } from '@switchcurve/milp';
import { couplesPeriods, featuresOf, type Problem } from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { analyticEngine } from '../../src/engines/analytic';

const DECLARED = [
  ['analytic', analyticEngine().features],
  ['decomposition', decompositionEngine({ grid: dcGrid }).features],
  ['milp', highsEngine({ grid: dcGrid }).features],
] as const;

/** `auto`, and every engine that declares all of a problem's features. */
export function enginesFor(problem: Problem) {
  const needed = featuresOf(problem);
  const able = DECLARED.filter(([, features]) => needed.every((each) => features.includes(each)));
  return ['auto' as const, ...able.map(([name]) => name)];
}

/** Across coupled periods the analytic engine is a heuristic: its bound is true, but may not close. */
export const isExact = (engine: string, problem: Problem) =>
  engine !== 'analytic' || !couplesPeriods(problem);
