import { compile, type Feature, hasSchedule, verify } from '@switchcurve/model';
import { enumerate, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { convexHullPrices, settleAll, solve } from '../../src';
import { margin } from '../fleet';

const PRODUCTS: Feature[] = [
  'downward-reserve',
  'offline-reserve',
  'reserve-response-times',
  'nested-reserves',
  'resource-reserve',
];

it.each<Feature[]>([
  ['ramps', 'minimum-times'],
  ['ramps', 'reserve-shortfall', 'fixed-status', 'varying-units', 'short-periods'],
])('solves every kind of reserve as enumeration does, with %s and %s', async (...others) => {
  const problems = smallProblems({
    features: [...PRODUCTS, ...others],
    maxUnits: 3,
    maxPeriods: 3,
  });
  const property = fc.asyncProperty(problems, async (problem) => {
    const optimum = await enumerate(problem);
    // A gap of 100% stops at the first schedule, with its bound.
    for (const options of [
      { gap: 0 },
      { gap: 0, engine: 'milp' },
      { gap: 0, engine: 'decomposition' },
      { gap: 1 },
    ] as const) {
      const result = await solve(problem, options);
      expect(result.status === 'infeasible').toBe(optimum === 'infeasible');
      if (optimum === 'infeasible' || !hasSchedule(result)) continue;
      expect(verify(problem, result).violations).toEqual([]);
      expect(result.lowerBound).toBeLessThan(optimum.cost + margin(optimum.cost));
      if (options.gap === 0)
        expect(Math.abs(result.cost - optimum.cost)).toBeLessThan(margin(optimum.cost));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

const withResources = smallProblems({
  features: [...PRODUCTS, 'ramps', 'minimum-times', 'start-costs', 'storage', 'renewables'],
  maxUnits: 3,
  maxPeriods: 3,
});

it('settles every kind of reserve at the prices that prove the convex-hull bound', async () => {
  let priced = 0;
  const property = fc.asyncProperty(withResources, async (problem) => {
    const result = await solve(problem, { gap: 0 });
    if (!hasSchedule(result)) return;
    const { prices, lowerBound } = await convexHullPrices(problem);
    const accounts = await settleAll(problem, result, prices);
    const { reserves, load } = compile(problem);
    const worth = (amounts: Float64Array, price: readonly number[]) =>
      price.reduce((sum, each, period) => sum + each * amounts[period], 0);
    const forReserve = reserves.reduce(
      (sum, { requirement }, at) => sum + worth(requirement, prices.reserves![at].price),
      0,
    );
    priced += Number(forReserve > 1);
    // The bound is what the load and the requirements are worth, less the most that everyone could make.
    const most = accounts.reduce(
      (sum, { revenue, cost, lostOpportunity }) => sum + revenue - cost + lostOpportunity,
      0,
    );
    const proved = worth(load, prices.energy) + forReserve - most;
    expect(Math.abs(proved - lowerBound)).toBeLessThan(10 * margin(result.cost));
  });
  await fc.assert(property, { seed: 2, numRuns: 60 });
  expect(priced).toBeGreaterThan(5);
});

it('pays a schedule at its own marginal prices just what the load and the requirements are worth', async () => {
  const property = fc.asyncProperty(withResources, async (problem) => {
    const result = await solve(problem, { gap: 0, engine: 'decomposition' });
    if (!hasSchedule(result)) return;
    const { reserves, load } = compile(problem);
    const { energy, reserves: byProduct = [] } = result.prices;
    const charged = load.reduce(
      (sum, megawatts, period) =>
        reserves.reduce(
          (all, { requirement }, at) => all + requirement[period] * byProduct[at].price[period],
          sum + megawatts * energy[period],
        ),
      0,
    );
    const paid = (await settleAll(problem, result)).reduce((sum, { revenue }) => sum + revenue, 0);
    expect(Math.abs(paid - charged)).toBeLessThan(10 * margin(result.cost));
  });
  await fc.assert(property, { seed: 3, numRuns: 40 });
});
