import {
  type ControlOptions,
  createControl,
  type Incumbent,
  type Problem,
  verify,
  type WarmStart,
} from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { unit } from '@switchcurve/testing';
import { expect } from 'vitest';
import { highsEngine } from '../src';

export { dcGrid as grid, unit };

/** Nearly alike units over a day: a first schedule comes quickly, and the proof does not. */
export function hardDay(count: number, periods = 24, money = 1): Problem {
  return {
    demand: Array.from(
      { length: periods },
      (_, period) => count * (55 + 25 * Math.sin(period / 2)),
    ),
    reserves: [{ name: 'spin', shareOfDemand: 0.1 }],
    units: Array.from({ length: count }, (_, index) =>
      unit(
        `G${index}`,
        60 + (index % 7),
        100 + ((index * 13) % 17),
        money * (20 + ((index * 5) % 11) / 10),
        {
          noLoad: money * (300 + index),
          quadratic: money * 0.002,
          startCost: money * (150 + 7 * index),
          minUpHours: 2 + (index % 3),
          minDownHours: 2,
        },
      ),
    ),
  };
}

export function expectVerified(problem: Problem, incumbent: Incumbent | undefined) {
  const { commitment, dispatch, cost } = incumbent!;
  const periods = problem.demand.length;
  const of = (values: ArrayLike<number>, index: number) =>
    Array.from(values).slice(index * periods, (index + 1) * periods);
  const units = problem.units.map(({ name }, index) => ({
    name,
    on: of(commitment, index),
    output: of(dispatch.output, index),
  }));
  const verdict = verify(problem, { ...dispatch, units });
  expect(verdict.violations).toEqual([]);
  expect(Math.abs(verdict.cost - cost)).toBeLessThan(1e-7 * Math.max(1, Math.abs(cost)));
  expect(dispatch.prices.energy.every(Number.isFinite)).toBe(true);
}

/** Solves a problem, and has `verify` check whatever schedule comes back. */
export async function solve(problem: Problem, options?: ControlOptions, start?: WarmStart) {
  const outcome = await highsEngine({ grid: dcGrid }).solve(problem, createControl(options), start);
  if (outcome.incumbent) expectVerified(problem, outcome.incumbent);
  return outcome;
}
