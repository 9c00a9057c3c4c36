import { type Feature, hasSchedule, type Problem } from '@switchcurve/model';
import { dispatchExactly, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyticEngine } from '../src/engines/analytic';
import { convexHullPrices, ENGINES, settle, solve } from '../src/index';
import { cheap, dear, margin, solved, twoBuses, unit } from './fleet';

const FEATURES: Feature[] = [
  'piecewise-costs',
  'ramps',
  'minimum-times',
  'start-costs',
  'losses',
  'renewables',
  'storage',
  'short-periods',
  'energy-limits',
];

describe('marginal prices', () => {
  const STEP = 0.01;

  it.each(ENGINES)(
    'of the %s engine lie between the finite differences of the dispatch cost',
    async (engine) => {
      const features = FEATURES.filter(
        (feature) => engine !== 'analytic' || analyticEngine().features.includes(feature),
      );
      const agrees = fc.asyncProperty(
        smallProblems({ features, maxUnits: 3, maxPeriods: 3 }),
        fc.nat(),
        async (problem, pick) => {
          const result = await solve(problem, { engine, gap: 0.01 });
          if (!hasSchedule(result)) return fc.pre(false);
          const period = pick % problem.demand.length;
          const commitment = Uint8Array.from(result.units.flatMap(({ on }) => on));
          const costWith = async (more: number) => {
            const found = await dispatchExactly(
              { ...problem, demand: problem.demand.with(period, problem.demand[period] + more) },
              commitment,
            );
            return found === 'infeasible' ? Infinity : found.cost;
          };
          const energy = (STEP * (problem.periodMinutes ?? 60)) / 60;
          const [less, same, more] = [
            await costWith(-STEP),
            await costWith(0),
            await costWith(STEP),
          ];
          const price = result.prices.energy[period];
          const allowance = 1e-3 * Math.max(1, Math.abs(price));
          expect(price).toBeGreaterThanOrEqual((same - less) / energy - allowance);
          expect(price).toBeLessThanOrEqual((more - same) / energy + allowance);
        },
      );
      await fc.assert(agrees, { seed: 5, numRuns: 15 });
    },
  );

  it.each(['auto', 'decomposition', 'milp'] as const)(
    'of the %s engine count the losses of one more MWh',
    async (engine) => {
      const { prices } = await solved(
        { demand: [50], lossShare: 0.1, units: [cheap()] },
        { engine },
      );
      expect(prices.energy[0]).toBeCloseTo(11, 6);
    },
  );
});

/** One block unit is needed for 20 of its 100 MW, so its average cost of 30 sets the convex-hull price. */
const lumpy: Problem = {
  demand: [120],
  units: [cheap(), unit('Lumpy', 50, 100, 20, { noLoad: 1000 })],
};

describe('convexHullPrices', () => {
  it('gives the prices of the best bound, with their tolerance', async () => {
    const { prices, lowerBound, tolerance } = await convexHullPrices(lumpy);
    expect(prices.energy[0]).toBeCloseTo(30, 3);
    expect(lowerBound).toBeCloseTo(1000 + 20 * 30, 2);
    expect(tolerance).toBeLessThanOrEqual(1e-6);
  });

  it('refuses an infeasible problem', async () => {
    await expect(convexHullPrices({ ...lumpy, demand: [500] })).rejects.toThrow(/infeasible/);
  });

  it('leaves as much lost opportunity as the schedule costs above their bound', async () => {
    const features: Feature[] = [
      'piecewise-costs',
      'ramps',
      'minimum-times',
      'start-costs',
      'losses',
      'short-periods',
      'fixed-status',
    ];
    const addsUp = fc.asyncProperty(
      smallProblems({ features, maxUnits: 3, maxPeriods: 3 }),
      async (problem) => {
        const result = await solve(problem, { gap: 0.01 });
        if (!hasSchedule(result)) return fc.pre(false);
        const { prices, lowerBound } = await convexHullPrices(problem);
        const lost = settle(problem, result, prices).reduce(
          (sum, { lostOpportunity }) => sum + lostOpportunity,
          0,
        );
        expect(Math.abs(lost - (result.cost - lowerBound))).toBeLessThanOrEqual(
          10 * margin(result.cost),
        );
      },
    );
    await fc.assert(addsUp, { seed: 6, numRuns: 25 });
  });
});

describe('settle', () => {
  const money = (name: string, ...amounts: number[]) => {
    const [revenue, cost, makeWhole, lostOpportunity] = amounts.map((amount) =>
      expect.closeTo(amount, 4),
    );
    return { name, revenue, cost, makeWhole, lostOpportunity };
  };

  it('makes whole a unit that marginal prices do not cover', async () => {
    expect(settle(lumpy, await solved(lumpy))).toEqual([
      money('Cheap', 700, 700, 0, 0),
      money('Lumpy', 500, 2000, 1500, 1500),
    ]);
  });

  it('counts what a unit held back could have made at other prices', async () => {
    expect(settle(lumpy, await solved(lumpy), { energy: [30] })).toEqual([
      money('Cheap', 2100, 700, 0, 600),
      money('Lumpy', 1500, 2000, 500, 500),
    ]);
  });

  it('pays for reserve', async () => {
    const problem = {
      demand: [100],
      reserves: [{ name: 'spin', megawatts: 30, units: ['Cheap'] }],
      units: [cheap(), dear()],
    };
    expect(settle(problem, await solved(problem))[0]).toEqual(
      money('Cheap', 70 * 50 + 30 * 40, 700, 0, 0),
    );
  });

  it('pays each unit the price at its bus', async () => {
    const problem = {
      demand: [90],
      network: twoBuses([90], 40),
      units: [cheap({ bus: 'West' }), dear({ bus: 'East' })],
    };
    expect(settle(problem, await solved(problem))).toEqual([
      money('Cheap', 400, 400, 0, 0),
      money('Dear', 2500, 2500, 0, 0),
    ]);
  });

  it('refuses prices for another horizon', async () => {
    const result = await solved(lumpy);
    expect(() => settle(lumpy, result, { energy: [1, 2] })).toThrow(
      /prices.energy: expected 1 number/,
    );
  });
});
