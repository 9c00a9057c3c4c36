import { compile, createControl, type Problem } from '@switchcurve/model';
import { dispatchExactly, enumerate, smallProblems, unit } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { firstPrices } from '../src/prices/first-prices';
import { provesInfeasible } from '../src/prices/infeasibility';
import { modelFleet } from '../src/response/fleet';
import { relaxationOf } from './helpers';

const problems = smallProblems({
  features: [
    'reserve',
    'ramps',
    'minimum-times',
    'start-costs',
    'piecewise-costs',
    'renewables',
    'storage',
  ],
  maxUnits: 3,
  maxPeriods: 3,
});
const isProvedInfeasible = async (problem: Problem, fixings?: Int8Array) => {
  const relaxation = await relaxationOf(problem, fixings);
  return !relaxation || (await relaxation.solve({ tolerance: 1e-6 })).bound === Infinity;
};

it('proves a commitment infeasible exactly where HiGHS finds no dispatch', async () => {
  const seen = new Set<boolean>();
  const agrees = fc.asyncProperty(problems, fc.nat(), async (problem, draw) => {
    const decisions = problem.units.length * problem.demand.length;
    const fixings = Int8Array.from({ length: decisions }, (_, at) =>
      Number((draw >> (3 * at)) % 8 > 0),
    );
    const isInfeasible = (await dispatchExactly(problem, fixings)) === 'infeasible';
    seen.add(isInfeasible);
    expect(await isProvedInfeasible(problem, fixings)).toBe(isInfeasible);
  });
  await fc.assert(agrees, { seed: 1, numRuns: 120 });
  expect(seen.size).toBe(2);
});

it('proves nothing, at any prices, about a problem that has a schedule', async () => {
  const draws = fc.infiniteStream(fc.constantFrom(0, 1, -1, 30, 1e4, -1e4, 1e9));
  const isSound = fc.asyncProperty(problems, draws, async (problem, draw) => {
    fc.pre((await enumerate(problem)) !== 'infeasible');
    const system = compile(problem);
    const { lagrangian, scale } = firstPrices(
      { system, units: modelFleet(system) },
      createControl(),
    )!;
    for (let turn = 0; turn < 20; turn++) {
      const prices = Float64Array.from(lagrangian.rows, ({ equality }) =>
        equality ? draw.next().value : Math.abs(draw.next().value),
      );
      const bound = lagrangian.evaluate(prices, true);
      expect(provesInfeasible(lagrangian, prices, bound, 1e-9 * scale.megawatts)).toBe(false);
    }
  });
  await fc.assert(isSound, { seed: 2, numRuns: 40 });
});

it.each([1e-3, 1, 1e6])(
  'tells a ramp that is just enough from one a kilowatt short, at prices near %d',
  async (price) => {
    const climbing = (rampUp: number) => ({
      demand: [100, 160],
      units: [unit('A', 10, 200, price, { rampUp })],
    });
    expect(await isProvedInfeasible(climbing(60))).toBe(false);
    expect(await isProvedInfeasible(climbing(59.999), Int8Array.of(1, 1))).toBe(true);
  },
);
