import { enumerate, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compile, type Problem, splitPeriods } from '../src';

const optimum = async (problem: Problem) => {
  const found = await enumerate(problem);
  return found === 'infeasible' ? Infinity : found.cost;
};

it('gives periods whose optima add up to that of an uncoupled problem', () => {
  const features = [
    'reserve-shortfall',
    'reserve-products',
    'load-shedding',
    'heat-rate-costs',
    'varying-units',
    'fixed-status',
    'losses',
    'renewables',
    'flexible-loads',
    'short-periods',
  ] as const;
  return fc.assert(
    fc.asyncProperty(smallProblems({ features, maxUnits: 2, maxPeriods: 3 }), async (problem) => {
      let total = 0;
      for (const period of splitPeriods(compile(problem))) total += await optimum(period);
      expect(total).toBeCloseTo(await optimum(problem), 2);
    }),
    { seed: 1, numRuns: 30 },
  );
});

it('refuses a problem with storage', () => {
  const storage = [{ name: 'S', maxLevel: 1, maxCharge: 1, maxDischarge: 1 }];
  expect(() => splitPeriods(compile({ demand: [0], units: [], storage }))).toThrow(
    'cannot be split',
  );
});
