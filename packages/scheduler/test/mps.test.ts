import { createRequire } from 'node:module';
import { FEATURES, type Problem } from '@switchcurve/model';
import { enumerate, smallProblems, unit } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { type MpsOptions, writeMps } from '../src';
import { margin, solved } from './fleet';

const highs = await createRequire(new URL('../../milp/', import.meta.url))('highs')();
const textOf = (problem: Problem, options?: MpsOptions) =>
  new TextDecoder().decode(writeMps(problem, options).bytes);

/** By HiGHS's own reader of MPS. */
function leastCost(problem: Problem, options?: MpsOptions) {
  const model = highs.createModel();
  try {
    model.options.set({ output_flag: false, mip_rel_gap: 0 });
    model.readModel({ format: 'mps', data: textOf(problem, options) });
    model.run();
    return model.getModelStatus() === highs.constants.modelStatus.optimal
      ? model.getObjectiveValue()
      : 'infeasible';
  } finally {
    model.dispose();
  }
}

it('writes a program with the optimum that enumeration finds, or just under it on quadratic curves', async () => {
  const property = fc.asyncProperty(
    smallProblems({ features: FEATURES, maxUnits: 3, maxPeriods: 3 }),
    async (problem) => {
      const [optimum, cost] = [await enumerate(problem), leastCost(problem)];
      const isExact = writeMps(problem).warnings.length === 0;
      if (optimum === 'infeasible') return void expect(cost).toBe(optimum);
      expect(cost).toBeLessThan(optimum.cost + margin(optimum.cost));
      expect(cost).toBeGreaterThan(
        optimum.cost - (isExact ? margin(optimum.cost) : 0.01 * Math.abs(optimum.cost)),
      );
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 60 });
});

const line = (name: string) => ({
  name,
  from: 'a',
  to: 'b',
  reactance: 0.1,
  limit: 40,
  emergencyLimit: 50,
});
const secure: Problem = {
  demand: [100],
  units: [unit('A', 0, 100, 10, { bus: 'a' }), unit('B', 0, 100, 30, { bus: 'b' })],
  network: {
    buses: [{ name: 'a' }, { name: 'b', demand: 100 }],
    lines: [line('L1'), line('L2')],
    contingencies: [{ name: 'C', lines: ['L1'] }],
  },
};

it.each([
  ['none', 1000],
  ['intact', 800 + 20 * 30],
  ['all', 500 + 50 * 30],
] as const)('keeps %s of the line limits', (lineLimits, cost) => {
  expect(leastCost(secure, { lineLimits })).toBeCloseTo(cost, 4);
});

it('keeps, after a contingency, only the limits that a result reaches', async () => {
  const lineLimits = await solved(secure);
  expect(leastCost(secure, { lineLimits })).toBeCloseTo(2000, 4);
  const idle = await solved({
    ...secure,
    units: [secure.units[1], { ...secure.units[0], status: [false] }],
  });
  expect(leastCost(secure, { lineLimits: idle })).toBeCloseTo(1400, 4);
});

it('keeps names readable, and apart where they would be the same', () => {
  const problem = {
    demand: [150],
    units: [unit('Süd 1', 10, 100, 10), unit('Sud\n1', 10, 100, 30)],
  };
  expect(textOf(problem)).toContain(' on(Sud_1,1) balance(system,1) 10\n');
  expect(textOf(problem)).toContain(' on(Sud_1,1)#2 cost 300\n');
  expect(leastCost(problem)).toBeCloseTo(2500, 4);
});

it('writes a clash of rules as a program with no solution', () => {
  const problem = { demand: [0], units: [unit('A', 0, 100, 10, { status: [true], available: 0 })] };
  expect(leastCost(problem)).toBe('infeasible');
  expect(writeMps(problem).warnings).toEqual([expect.stringContaining('has no schedule')]);
});

it('writes scenarios as one program, in which only a quick-start unit is not tied', async () => {
  // The first two names are the same in plain letters.
  const scenarios = [
    { name: 'day?', demand: [70] },
    { name: 'day!', demand: [120] },
    { name: 'night', demand: [45] },
  ];
  const costs = [];
  for (const quickStart of [false, true]) {
    const problem: Problem = {
      ...secure,
      units: [secure.units[0], { ...secure.units[1], minOutput: 30, quickStart }],
      scenarios,
    };
    costs.push(leastCost(problem));
    expect(costs.at(-1)).toBeCloseTo((await solved(problem)).cost);
    expect(textOf(problem)).toContain('night:on(B,1)');
  }
  // A may send 50 MW. At night, B's 30 MW cost 20 more for each than A's would.
  expect(Number(costs[0]) - Number(costs[1])).toBeCloseTo((30 * 20) / 3);
});
