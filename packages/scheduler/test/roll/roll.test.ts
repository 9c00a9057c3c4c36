import { readFileSync } from 'node:fs';
import { readCaseAt } from '@switchcurve/formats/node';
import {
  FEATURES,
  hasSchedule,
  InputError,
  type Problem,
  slicePeriods,
  verify,
} from '@switchcurve/model';
import { hasShared, sharedPath, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { roll, type RollProgress, solve } from '../../src/index';
import { cheap, dear, margin, solved, twoBuses } from '../fleet';
import { randomHorizon } from './horizons';
import { near, rolled } from './rolled';

const coupled: Problem = {
  demand: [50, 5, 50, 120, 60, 20],
  units: [cheap({ minDownHours: 2, startCost: 100 }), dear()],
};

describe('roll', () => {
  it('is solve, for a window as long as the horizon', async () => {
    const [whole, rolledOnce] = [
      await solve(coupled),
      await roll(coupled, { windowHours: 6, stepHours: 2 }),
    ];
    expect({ ...rolledOnce, seconds: 0 }).toEqual({ ...whole, seconds: 0 });
  });

  it('proves a bound where periods are coupled', async () => {
    const best = await solved(coupled);
    const { lowerBound } = await rolled(coupled, 3, 2);
    expect(lowerBound).toBeLessThanOrEqual(best.cost);
    expect(lowerBound).toBeGreaterThan(0.6 * best.cost);
  });

  it('backs up from a window that an earlier stop left with no schedule', async () => {
    const slow = { ...dear({ minDownHours: 6, initialHours: 9 }), minOutput: 10 };
    const { units } = await rolled(
      { demand: [50, 50, 50, 50, 250, 50], units: [slow, cheap()] },
      1,
      1,
    );
    expect(units[0].on).toEqual([1, 1, 1, 1, 1, 0]);
  });

  it('proves infeasible a budget that no one window overspends', async () => {
    const problem = { demand: Array(8).fill(50), units: [cheap({ maxEnergy: 390 })] };
    expect(await roll(problem, { windowHours: 2, stepHours: 1 })).toMatchObject({
      status: 'infeasible',
      causes: [{ period: 8, constraint: 'energy-limit' }],
    });
  });

  it('proves infeasible a window that has no schedule from any state', async () => {
    const problem = {
      demand: [50, 50, 50, 50, 20, 90],
      units: [cheap({ rampUp: 30, startLimit: 10 })],
    };
    expect(await roll(problem, { windowHours: 2, stepHours: 1 })).toMatchObject({
      status: 'infeasible',
      causes: [
        {
          period: 6,
          message: expect.stringMatching(/^In period 6, .* whatever the state before period 5/),
        },
      ],
      solved: { periods: 4 },
    });
  });

  it("adds up the windows' bounds where they are not", async () => {
    const problem = { ...coupled, units: [cheap(), dear()] };
    const { cost } = await solved(problem);
    expect(await rolled(problem, 3, 2)).toMatchObject({
      status: 'optimal',
      cost: expect.closeTo(cost),
      lowerBound: expect.closeTo(cost),
    });
  });

  it('stitches bus prices, and load that only some windows shed', async () => {
    const demand = [20, 300, 60, 20];
    const units = [cheap({ bus: 'West', startCost: 1 }), dear({ bus: 'East' })];
    const result = await rolled(
      { demand, units, network: twoBuses(demand, 40), shedPrice: 900 },
      2,
      1,
    );
    expect(result.prices.buses?.[1]).toEqual({ name: 'East', energy: near([10, 900, 50, 10]) });
    expect(result.shed).toEqual([{ name: 'East', load: near([0, 60, 0, 0]) }]);
    expect(result.shortfalls).toMatchObject([{ kind: 'load', megawatts: near([0, 60, 0, 0]) }]);
  });

  it("names an infeasible window's period in the whole horizon, and keeps what was solved", async () => {
    const result = await roll(
      { ...coupled, demand: coupled.demand.with(4, 400) },
      { windowHours: 3, stepHours: 1 },
    );
    expect(result).toMatchObject({
      status: 'infeasible',
      causes: [
        {
          period: 5,
          constraint: 'demand',
          message: expect.stringMatching(/^In period 5, /),
        },
      ],
      solved: {
        periods: 2,
        units: [{ output: near([50, 0]) }, { output: near([0, 5]) }],
        prices: { energy: near([10, 50]) },
      },
    });
  });

  it('reports each window, and keeps what was solved when it is cancelled', async () => {
    const controller = new AbortController();
    const seen: unknown[] = [];
    const onProgress = ({ periodsSolved }: RollProgress) =>
      seen.push(periodsSolved) === 2 && controller.abort();
    const result = await roll(coupled, {
      windowHours: 2,
      stepHours: 1,
      signal: controller.signal,
      onProgress,
    });
    expect(seen).toEqual([1, 2]);
    expect(result).toMatchObject({ status: 'unknown', lowerBound: null, solved: { periods: 2 } });
  });

  describe('resumes', () => {
    const problem = randomHorizon(3, 24, 6);
    const options = { windowHours: 8, stepHours: 4, gap: 0.002 };
    async function stopped() {
      const controller = new AbortController();
      const onProgress = ({ periodsSolved }: RollProgress) =>
        periodsSolved === 8 && controller.abort();
      const result = await roll(problem, { ...options, signal: controller.signal, onProgress });
      return JSON.parse(JSON.stringify(result)).solved;
    }

    it('from what it had solved, and ends as well as if it had not stopped', async () => {
      const seen: unknown[] = [];
      const resume = await stopped();
      const onProgress = ({ periodsSolved }: RollProgress) => seen.push(periodsSolved);
      const [resumed, straight] = [
        await rolled(problem, 8, 4, { ...options, resume, onProgress }),
        await rolled(problem, 8, 4, options),
      ];
      expect(seen).toEqual([12, 16, 24]);
      expect(slicePeriods(resumed.storage!, 0, 8)).toEqual(resume.storage);
      expect(resumed.cost / straight.cost).toBeCloseTo(1, 2);
      expect(resumed.lowerBound! / straight.lowerBound!).toBeCloseTo(1, 1);
    });

    it('nothing that is not of the problem', async () => {
      const resume = await stopped();
      const other = { ...problem, demand: problem.demand.with(2, 1) };
      await expect(roll(other, { ...options, resume })).rejects.toThrow('break a rule');
      for (const bad of [
        null,
        {},
        { periods: 8 },
        { ...resume, periods: 7 },
        { ...resume, prices: {} },
      ])
        await expect(roll(problem, { ...options, resume: bad })).rejects.toThrow(InputError);
    });
  });

  it.each([
    [{ windowHours: 2, stepHours: 3 }, 'the step (3 h) must not be longer than the window (2 h)'],
    [
      { windowHours: 2.5, stepHours: 1 },
      'the window: expected hours that make a whole number of 60-minute periods',
    ],
    [{ windowHours: Infinity, stepHours: 1 }, 'the window'],
    [{ windowHours: 2, stepHours: 0 }, 'the step'],
    [{ windowHours: 2, stepHours: 1, gapp: 0 }, 'unknown option "gapp"'],
    [undefined as never, 'the window'],
  ])('refuses %j', async (options, message) => {
    const error = await roll(coupled, options).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(message);
  });

  it.each([
    [
      'minimum times and ramps',
      [
        'minimum-times',
        'ramps',
        'start-costs',
        'reserve',
        'varying-units',
        'fixed-status',
        'short-periods',
      ] as const,
    ],
    ['every other rule', FEATURES],
  ])(
    'keeps %s at each hand-over, has a schedule whenever there is one, and proves a true bound',
    async (_, features) => {
      const problems = smallProblems({
        features: [...features],
        maxUnits: 3,
        maxPeriods: 6,
      }).filter(({ demand }) => demand.length > 2);
      let stitched = 0;
      const property = fc.asyncProperty(
        problems,
        fc.integer({ min: 1, max: 2 }),
        fc.nat(2),
        async (problem, step, lookAhead) => {
          const hours = (problem.periodMinutes ?? 60) / 60;
          const result = await roll(problem, {
            engine: 'milp',
            windowHours: (step + lookAhead) * hours,
            stepHours: step * hours,
          });
          const best = await solve(problem, { engine: 'milp', gap: 0 });
          expect(result.status === 'infeasible').toBe(best.status === 'infeasible');
          expect(hasSchedule(result)).toBe(hasSchedule(best));
          if (!hasSchedule(result) || !hasSchedule(best)) return;
          stitched++;
          expect(verify(problem, result)).toMatchObject({ cost: result.cost, violations: [] });
          expect(result.cost).toBeGreaterThanOrEqual(best.cost - margin(best.cost));
          expect(result.lowerBound ?? -Infinity).toBeLessThanOrEqual(best.cost + margin(best.cost));
        },
      );
      await fc.assert(property, { seed: 9, numRuns: 40 });
      expect(stitched).toBeGreaterThan(10);
    },
  );

  it.skipIf(!hasShared)(
    'comes within 1% of the best known cost of a ca case, with a window of 24 and a step of 8',
    async () => {
      const name = '2014-09-01_reserves_3';
      const reference = readFileSync(
        sharedPath('cases', 'pglib-uc', 'reference.csv'),
        'utf8',
      ).split('\n');
      const cells = reference.find((line) => line.includes(name))!.split(',');
      const best = Number(cells[reference[0].split(',').indexOf('best_known_cost')]);
      const { problem } = await readCaseAt(
        sharedPath('cases', 'pglib-uc', 'ca', `${name}.json.gz`),
      );
      expect((await rolled(problem, 24, 8, { gap: 0.005 })).cost).toBeLessThan(1.01 * best);
    },
  );
});
