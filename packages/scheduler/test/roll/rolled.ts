import { hasSchedule, type Problem, verify } from '@switchcurve/model';
import { expect } from 'vitest';
import { roll, type SolveOptions } from '../../src/index';

/** The stitched schedule, which `verify` must accept at the cost that it states. */
export async function rolled(
  problem: Problem,
  windowHours: number,
  stepHours: number,
  options?: SolveOptions,
) {
  const result = await roll(problem, { gap: 0, ...options, windowHours, stepHours });
  if (!hasSchedule(result)) throw new Error(`expected a schedule: ${JSON.stringify(result)}`);
  expect(verify(problem, result)).toMatchObject({ cost: result.cost, violations: [] });
  return result;
}

export const near = (values: number[]) => values.map((value) => expect.closeTo(value, 5));
