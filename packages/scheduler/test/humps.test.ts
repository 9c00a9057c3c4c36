import { featuresOf, type Problem, type Unit } from '@switchcurve/model';
import { enumerate } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { solve } from '../src/index';
import { solved, unit } from './fleet';

/** Its hull costs 20 for each MWh up to 200 MW, and the curve passes `hump` above that at 150 MW. */
const humped = (hump: number, dearBlock: number, noLoad = 0): Unit => {
  const costs = { 100: 2000, 150: 3000 + hump, 200: 4000, 450: 10_000, 500: 11_500 + dearBlock };
  const points = Object.entries(costs).map(([mw, cost]) => [Number(mw), cost + noLoad] as const);
  return { name: 'A', minOutput: 100, maxOutput: 500, cost: { kind: 'piecewise', points } };
};

it('finds the optimum beside a hump, however dear a block further up the curve is', async () => {
  const problem = { demand: [150], units: [humped(50, 500_000), unit('B', 0, 50, 20.1)] };
  expect(await solved(problem)).toMatchObject({
    status: 'optimal',
    cost: expect.closeTo(2000 + 50 * 20.1),
  });
});

it('keeps a curve that only rounding has bent on the fast path, with the bound of its hull', async () => {
  const problem = { demand: [150], units: [humped(0.1, 0), unit('B', 0, 50, 20.001)] };
  expect(featuresOf(problem)).not.toContain('non-convex-costs');
  const result = await solved(problem, { gap: 0.001 });
  expect(result.modules.engine).toBe('analytic');
  expect(result.lowerBound).toBeCloseTo(3000, 6);
  expect((await solved(problem)).cost).toBeCloseTo(3000.05, 6);
});

const problems = fc
  .record({
    hump: fc.constantFrom(0.003, 0.05, 0.25, 2, 50),
    dearBlock: fc.constantFrom(0, 5e5, 1e8),
    noLoad: fc.constantFrom(0, 1e4, -2500),
    /** The share of the hump that the other unit can save. */
    saving: fc.constantFrom(0.1, 0.5, 0.9),
    demand: fc.array(fc.constantFrom(130, 150, 170, 210), { minLength: 1, maxLength: 3 }),
    rules: fc.constantFrom({}, { minUpHours: 2, startCost: 10 }, { rampUp: 70 }),
  })
  .map(
    ({ hump, dearBlock, noLoad, saving, demand, rules }): Problem => ({
      demand,
      units: [
        { ...humped(hump, dearBlock, noLoad), ...rules },
        unit('B', 0, 50, 20 + ((1 - saving) * hump) / 50),
      ],
    }),
  );

it.each(['auto', 'analytic', 'decomposition', 'milp'] as const)(
  '%s never proves a bound above the optimum of a curve with a hump of any size',
  async (engine) => {
    const isTrue = fc.asyncProperty(problems, async (problem) => {
      const [best, result] = [
        await enumerate(problem),
        await solve(problem, { engine, gap: 0 }).catch((error) => {
          if (!/does not handle/.test(error.message)) throw error;
        }),
      ];
      fc.pre(best !== 'infeasible' && result !== undefined);
      const rounding = 2e-7 * Math.abs(best.cost);
      expect(result.lowerBound).toBeLessThanOrEqual(best.cost + rounding);
      if (engine === 'auto' || engine === 'milp') expect(result.status).toBe('optimal');
      if (result.status === 'optimal')
        expect(result.cost).toBeLessThanOrEqual(best.cost + rounding);
    });
    await fc.assert(isTrue, { seed: 3, numRuns: 25 });
  },
);
