import { type Feature, hasSchedule, verify } from '@switchcurve/model';
import { enumerate, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { solve } from '../../src';
import { margin } from '../fleet';

const PRODUCTS: Feature[] = [
  'downward-reserve',
  'offline-reserve',
  'reserve-response-times',
  'nested-reserves',
  'resource-reserve',
];

it.each<Feature[]>([
  ['ramps', 'minimum-times'],
  ['ramps', 'reserve-shortfall', 'fixed-status', 'varying-units', 'short-periods'],
])('solves every kind of reserve as enumeration does, with %s and %s', async (...others) => {
  const problems = smallProblems({
    features: [...PRODUCTS, ...others],
    maxUnits: 3,
    maxPeriods: 3,
  });
  const property = fc.asyncProperty(problems, async (problem) => {
    const optimum = await enumerate(problem);
    // A gap of 100% stops at the first schedule, with its bound.
    for (const options of [{ gap: 0 }, { gap: 0, engine: 'milp' }, { gap: 1 }] as const) {
      const result = await solve(problem, options);
      expect(result.status === 'infeasible').toBe(optimum === 'infeasible');
      if (optimum === 'infeasible' || !hasSchedule(result)) continue;
      expect(verify(problem, result).violations).toEqual([]);
      expect(result.lowerBound).toBeLessThan(optimum.cost + margin(optimum.cost));
      if (options.gap === 0)
        expect(Math.abs(result.cost - optimum.cost)).toBeLessThan(margin(optimum.cost));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});
