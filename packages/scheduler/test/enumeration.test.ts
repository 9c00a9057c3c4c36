import { FEATURES, type Feature, hasSchedule, verify } from '@switchcurve/model';
import { decompositionEngine } from '@switchcurve/decomposition';
import { dcGrid } from '@switchcurve/network';
import { enumerate, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { analyticEngine } from '../src/engines/analytic';
import { type EngineName, solve } from '../src/index';
import { margin } from './fleet';

const HANDLED: [EngineName, readonly Feature[]][] = [
  ['auto', FEATURES],
  ['milp', FEATURES],
  ['decomposition', decompositionEngine({ grid: dcGrid }).features],
];

it.each(HANDLED)(
  '%s with a gap of 0 gives the true optimum or a true infeasible',
  async (engine, features) => {
    const agrees = fc.asyncProperty(
      smallProblems({ features: [...features], maxUnits: 3, maxPeriods: 3 }),
      async (problem) => {
        const [best, result] = [await enumerate(problem), await solve(problem, { engine, gap: 0 })];
        if (best === 'infeasible') return void expect(result.status).toBe('infeasible');
        if (!hasSchedule(result))
          return expect.fail(`${result.status}, but the optimum is ${best.cost}`);
        expect(result.status).toBe('optimal');
        expect(Math.abs(result.cost - best.cost)).toBeLessThanOrEqual(margin(best.cost));
        expect(verify(problem, result).violations).toEqual([]);
      },
    );
    await fc.assert(agrees, { seed: 1987, numRuns: 25 });
  },
);

it.each([true, false])(
  'analytic with branching %s brackets the true optimum',
  async (branching) => {
    const features = [...analyticEngine().features];
    const brackets = fc.asyncProperty(
      smallProblems({ features, maxUnits: 3, maxPeriods: 3 }),
      async (problem) => {
        const [best, result] = [
          await enumerate(problem),
          await solve(problem, { engine: 'analytic', branching }),
        ];
        if (best === 'infeasible') return void expect(hasSchedule(result)).toBe(false);
        if (result.status === 'infeasible')
          return expect.fail(`infeasible, but the optimum is ${best.cost}`);
        expect(result.lowerBound ?? -Infinity).toBeLessThanOrEqual(best.cost + margin(best.cost));
        if (hasSchedule(result))
          expect(result.cost).toBeGreaterThanOrEqual(best.cost - margin(best.cost));
      },
    );
    await fc.assert(brackets, { seed: 1987, numRuns: 20 });
  },
);
