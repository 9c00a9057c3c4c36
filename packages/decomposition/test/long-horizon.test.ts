import { relativeGap, verify } from '@switchcurve/model';
import { expect, it } from 'vitest';
import { decompositionEngine } from '../src';
import { fleet, run, scheduleOf } from './helpers';

it('rolls a long horizon to a verified schedule within the gap', async () => {
  const problem = fleet(60, 80);
  const { incumbent, lowerBound, stages } = await run(decompositionEngine(), problem, 0.002);
  const verdict = verify(problem, scheduleOf(problem, incumbent!));
  expect(verdict.violations).toEqual([]);
  expect(verdict.cost / incumbent!.cost).toBeCloseTo(1, 9);
  expect(lowerBound).toBeLessThan(verdict.cost);
  expect(relativeGap(verdict.cost, lowerBound)).toBeLessThan(0.002);
  expect(stages?.[0]).toMatchObject({ name: 'windows', cost: expect.any(Number) });
});
