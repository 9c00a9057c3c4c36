import { FEATURES, hasSchedule, type Problem, type Result } from '@switchcurve/model';
import { enumerate, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fleet } from '../../decomposition/test/helpers';
import { solve } from '../src/index';
import { startFrom } from '../src/start';
import { cheap, dear, margin, solved } from './fleet';

it.each(['auto', 'decomposition', 'milp'] as const)(
  '%s gives back a schedule as good as its start, however loose the gap',
  async (engine) => {
    const problem = fleet(9, 12);
    const start = await solved(problem, { gap: 0 });
    const again = await solved(problem, {
      engine,
      gap: 0.2,
      start: JSON.parse(JSON.stringify(start)),
    });
    expect(again.cost).toBeCloseTo(start.cost, 3);
  },
);

it('mends a start that no longer serves the load, and leaves the hours far from it alone', async () => {
  const problem = fleet(120, 24);
  const start = await solved(problem, { gap: 0.005 });
  const demand = problem.demand.with(12, 1.04 * problem.demand[12]);
  const again = await solved({ ...problem, demand }, { gap: 0.02, start });
  const night = ({ units }: typeof start) => units.map(({ on }) => on.slice(0, 6));
  expect(again.status).toBe('within-gap');
  expect(again.units.map(({ on }) => on)).not.toEqual(start.units.map(({ on }) => on));
  expect(night(again)).toEqual(night(start));
});

it('finds the optimum that enumeration does, from a start of any other case', async () => {
  const problems = smallProblems({ features: [...FEATURES], maxUnits: 3, maxPeriods: 3 });
  const template = await solved({ demand: [50], units: [cheap()] });
  const agrees = fc.asyncProperty(
    problems,
    fc.nat(),
    fc.constantFrom(-1e6, 0, 25, 1e9),
    async (problem, draw, price) => {
      const units = problem.units.map(({ name }, unit) => ({
        name,
        on: problem.demand.map((_, period) => Number((draw >> (2 * (3 * unit + period))) % 4 > 0)),
        output: [],
      }));
      const start = { ...template, units, boundPrices: { energy: [price, 20, 30] } };
      const [best, result] = [await enumerate(problem), await solve(problem, { gap: 0, start })];
      if (best === 'infeasible') return void expect(result.status).toBe('infeasible');
      expect(result.status).toBe('optimal');
      expect(Math.abs((hasSchedule(result) ? result.cost : NaN) - best.cost)).toBeLessThanOrEqual(
        margin(best.cost),
      );
    },
  );
  await fc.assert(agrees, { seed: 7, numRuns: 40 });
});

it('matches units by name, and periods by time', async () => {
  const day: Problem = {
    times: [0, 1, 2],
    demand: [150, 50, 150],
    units: [cheap(), dear({ noLoad: 1 })],
  };
  const later = { times: [1, 2], demand: [50, 150], units: day.units.toReversed() };
  expect([...startFrom(later, await solved(day)).earlier!]).toEqual([0, 1, 1, 1]);
});

it('takes nothing from a result with no schedule, and refuses what is no result', async () => {
  const problem = { demand: [50], units: [cheap()] };
  const start = await solve({ ...problem, demand: [500] });
  expect((await solved(problem, { start })).cost).toBeCloseTo(500);
  for (const start of [3, {}, { status: 'optimal', units: [null] }] as unknown as Result[])
    await expect(solve(problem, { start })).rejects.toThrow('option start: expected a result');
});
