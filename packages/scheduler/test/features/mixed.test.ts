import { decompositionEngine } from '@switchcurve/decomposition';
import { type Feature, FEATURES } from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { enumerate, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { solve } from '../../src';
import { margin, solved } from '../fleet';
import { enginesFor, isExact } from './able-engines';
import { midSizedProblems } from './mid-sized';

const MIXES: [string, readonly Feature[]][] = [
  ['any features', FEATURES],
  ['the features of decomposition', decompositionEngine({ grid: dcGrid }).features],
  [
    'a network with coupled periods',
    ['network', 'storage', 'ramps', 'energy-limits', 'reserve', 'losses'],
  ],
];

it.each(MIXES)('every exact engine agrees with enumeration on a mix of %s', async (_, features) => {
  const property = fc.asyncProperty(smallProblems({ features, maxUnits: 3 }), async (problem) => {
    const optimum = await enumerate(problem);
    for (const engine of enginesFor(problem).filter((each) => isExact(each, problem))) {
      const result = await solve(problem, { engine, gap: 0 });
      expect(result.status, engine).toBe(optimum === 'infeasible' ? optimum : 'optimal');
      if (optimum === 'infeasible' || !('cost' in result)) continue;
      expect(Math.abs(result.cost - optimum.cost), engine).toBeLessThan(margin(optimum.cost));
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 25 });
});

it('milp and decomposition each stay above the bound of the other on mid-sized problems', async () => {
  const gap = 0.002;
  const property = fc.asyncProperty(midSizedProblems(6, 10), async (problem) => {
    const milp = await solved(problem, { engine: 'milp', gap });
    const decomposition = await solved(problem, { engine: 'decomposition', gap });
    expect([milp.status, decomposition.status]).not.toContain('stopped');
    expect(milp.lowerBound).toBeLessThan(decomposition.cost + margin(milp.cost));
    expect(decomposition.lowerBound).toBeLessThan(milp.cost + margin(milp.cost));
  });
  await fc.assert(property, { seed: 5, numRuns: 4, endOnFailure: true });
});
