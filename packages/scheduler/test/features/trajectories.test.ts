import { type Feature, hasSchedule, type Problem, validate, verify } from '@switchcurve/model';
import { enumerate, smallProblems, unit } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { convexHullPrices, reasonsFor, roll, settle, solve } from '../../src';
import { margin, solved } from '../fleet';

const runs = (usual: number) => usual * Number(process.env.MORE_RUNS ?? 1);
const withTrajectories = (others: Feature[], maxPeriods: number) =>
  smallProblems({ features: ['trajectories', ...others], maxUnits: 3, maxPeriods });

it.each<Feature[]>([
  ['start-costs', 'load-shedding', 'offline-reserve', 'short-periods'],
  ['ramps', 'network', 'losses', 'energy-limits', 'unit-contingencies'],
])('solves trajectories as enumeration does, with %s and %s', async (...others) => {
  const property = fc.asyncProperty(withTrajectories(others, 4), async (problem) => {
    const optimum = await enumerate(problem);
    const decomposes = !problem.network?.contingencies?.some(({ units }) => units?.length);
    for (const options of [
      { gap: 0, engine: 'milp' },
      { gap: 0, engine: decomposes ? 'decomposition' : 'auto' },
      { gap: 1 },
    ] as const) {
      const result = await solve(problem, options);
      expect(result.status === 'infeasible').toBe(optimum === 'infeasible');
      if (optimum === 'infeasible' || !hasSchedule(result)) continue;
      expect(verify(problem, optimum.schedule).violations).toEqual([]);
      expect(result.lowerBound).toBeLessThan(optimum.cost + margin(optimum.cost));
      if (options.gap === 0)
        expect(Math.abs(result.cost - optimum.cost)).toBeLessThan(margin(optimum.cost));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: runs(30) });
});

it('rolls trajectories from window to window, with a true bound and a true verdict', async () => {
  const property = fc.asyncProperty(
    withTrajectories(['start-costs', 'ramps'], 7),
    async (problem) => {
      const whole = await solve(problem, { gap: 0, engine: 'milp' });
      const rolled = await roll(problem, { windowHours: 2, stepHours: 1 });
      expect(hasSchedule(rolled)).toBe(hasSchedule(whole));
      if (!hasSchedule(rolled) || !hasSchedule(whole))
        return void expect(rolled.status).toBe('infeasible');
      expect(verify(problem, rolled).violations).toEqual([]);
      expect(rolled.lowerBound ?? -Infinity).toBeLessThan(whole.cost + margin(whole.cost));
    },
  );
  await fc.assert(property, { seed: 2, numRuns: runs(30) });
});

it('leaves as much lost opportunity as the schedule costs above the convex-hull bound', async () => {
  const property = fc.asyncProperty(
    withTrajectories(['start-costs', 'losses'], 4),
    async (problem) => {
      const result = await solve(problem, { gap: 0.01 });
      if (!hasSchedule(result)) return;
      const { prices, lowerBound } = await convexHullPrices(problem);
      const lost = settle(problem, result, prices).reduce(
        (sum, each) => sum + each.lostOpportunity,
        0,
      );
      expect(Math.abs(lost - (result.cost - lowerBound))).toBeLessThan(10 * margin(result.cost));
    },
  );
  await fc.assert(property, { seed: 3, numRuns: runs(25) });
});

const slow = unit('Slow', 40, 100, 10, { initialHours: -9, startTrajectory: [10, 25] });
const peaker = unit('Peaker', 0, 60, 30);

it('resumes a roll that stopped part of the way up a trajectory', async () => {
  const problem = { demand: [0, 0, 50, 50, 50, 50], units: [slow, peaker] };
  const controller = new AbortController();
  const windows = { windowHours: 4, stepHours: 1 };
  const stopped = await roll(problem, {
    ...windows,
    signal: controller.signal,
    onProgress: ({ periodsSolved }) => periodsSolved >= 1 && controller.abort(),
  });
  const { units } = await solved(problem);
  const resume = JSON.parse(JSON.stringify(stopped)).solved;
  const prices = { energy: [0, 0, 30] };
  const first = units.map(({ name, on, output }) => ({
    name,
    on: on.slice(0, 3),
    output: output.slice(0, 3),
  }));
  expect(first[0].output).toEqual([0, 0, 10]);
  for (const from of [resume, { periods: 3, units: first, prices }])
    expect(await roll(problem, { ...windows, resume: from })).toMatchObject({
      cost: expect.closeTo(2950),
    });
});

it('says why a unit on its trajectory is off, and yet makes something', async () => {
  const problem = { demand: [0, 50, 50, 50], units: [slow, peaker] };
  const result = await solved(problem);
  const reasons = (period: number) => reasonsFor(problem, result, { unit: 'Slow', period });
  expect(reasons(1)).toEqual([
    {
      kind: 'trajectory',
      text: 'Its start trajectory takes 2 hours, and less time has passed since the horizon began.',
    },
  ]);
  expect(reasons(3)).toContainEqual({
    kind: 'trajectory',
    text: 'It counts as off, and gives 25 MW on its way to a start in period 4.',
  });
});

it.each<[number[], number]>([
  [[50, 95, 50], 2],
  // It cannot rise through 10 MW under a load of 5, so it is not there for the peak.
  [[5, 50, 100], 3],
])('names the trajectory that keeps a unit from meeting %j', async (demand, period) => {
  const result = await solve({ demand, units: [slow, peaker] });
  expect(result).toMatchObject({
    status: 'infeasible',
    causes: [{ period, units: ['Slow'], message: expect.stringContaining('trajectory') }],
  });
});

it.each<[Partial<Problem['units'][number]>, string]>([
  [{ stopTrajectory: [45] }, 'stopTrajectory[0] (45) is above minOutput (40)'],
  [{ initialStartPeriods: 3 }, 'is more than the 2 periods of startTrajectory'],
  [{ initialStartPeriods: 1, initialHours: 4 }, 'needs a unit that counts as off'],
  [{ initialStartPeriods: 1, available: [100, 0] }, 'an outage in period 2 bars it'],
])('refuses %j', (fields, message) => {
  expect(() => validate({ demand: [50, 50], units: [{ ...slow, ...fields }] })).toThrow(message);
});
