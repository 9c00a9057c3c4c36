import { FEATURES } from '@switchcurve/model';
import { enumerate, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { witnesses } from '../src/witness';

it('finds as a witness the optimum that HiGHS finds', async () => {
  const problems = smallProblems({ features: FEATURES, maxPeriods: 2 });
  const property = fc.asyncProperty(problems, async (problem) => {
    const optimum = await enumerate(problem);
    const expected = optimum === 'infeasible' ? undefined : expect.closeTo(optimum.cost, 3);
    expect(witnesses(problem)()?.cost).toEqual(expected);
  });
  await fc.assert(property, { seed: 1, numRuns: 20 });
});
