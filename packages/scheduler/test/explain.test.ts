import { FEATURES, FREE, hasSchedule, InputError } from '@switchcurve/model';
import { enumerate, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { explain, reasonsFor, solve } from '../src/index';
import { cheap, dear, margin, solved, unit } from './fleet';
import { asked, CASES, off } from './reason-cases';

describe('reasonsFor', () => {
  it.each(CASES)(
    'gives the reason %s, with its numbers (%#)',
    async (kind, problem, period, words) => {
      const reasons = reasonsFor(problem, await solved(problem), { unit: 'X', period });
      expect(reasons).toContainEqual({ kind, text: expect.stringMatching(words) });
    },
  );

  it('looks ahead to a period in which the unit is needed again', async () => {
    const problem = { demand: [110, 50, 110], units: [cheap(), asked({ minDownHours: 2 })] };
    expect(reasonsFor(problem, await solved(problem), { unit: 'X', period: 2 })).toEqual([
      { kind: 'minimum-down', text: expect.stringMatching(/is needed again in period 3/) },
    ]);
  });

  it('gives no reason that does not apply', async () => {
    const problem = {
      demand: [50, 50],
      reserves: [{ name: 'spin', megawatts: 5 }],
      units: [
        cheap(),
        asked({
          minUpHours: 2,
          minDownHours: 2,
          maxStarts: 3,
          maxEnergy: 150,
          startCost: 9,
          ...off,
        }),
      ],
    };
    expect(
      reasonsFor(problem, await solved(problem), { unit: 'X', period: 2 }).map(({ kind }) => kind),
    ).toEqual(['does-not-pay']);
  });

  it.each([
    [{ unit: 'Y', period: 1 }, /no unit named "Y"; the units are Cheap and X/],
    [{ unit: 'X', period: 0 }, /from 1 to 1, but got 0/],
  ])('refuses %j', async (decision, words) => {
    const [, problem] = CASES[1];
    const result = await solved(problem);
    expect(() => reasonsFor(problem, result, decision)).toThrow(words);
  });

  it('refuses the result of another problem', async () => {
    const result = await solved({ demand: [50], units: [cheap()] });
    expect(() => reasonsFor(CASES[1][1], result, { unit: 'X', period: 1 })).toThrow(InputError);
  });
});

describe('explain', () => {
  it('gives the cost with the decision reversed, as enumeration does', async () => {
    const problems = smallProblems({ features: [...FEATURES], maxUnits: 3, maxPeriods: 3 });
    const agrees = fc.asyncProperty(problems, fc.nat(), async (problem, pick) => {
      const result = await solve(problem);
      fc.pre(hasSchedule(result));
      const periods = problem.demand.length;
      const fixings = new Int8Array(problem.units.length * periods).fill(FREE);
      const index = pick % fixings.length;
      const decision = {
        unit: problem.units[Math.floor(index / periods)].name,
        period: (index % periods) + 1,
      };
      const { on, costIfFlipped, reasons } = await explain(problem, result as never, decision);
      const best = await enumerate(problem, fixings.with(index, on ? 0 : 1));
      if (best === 'infeasible') expect(costIfFlipped).toBeNull();
      else expect(Math.abs(costIfFlipped! - best.cost)).toBeLessThanOrEqual(margin(best.cost));
      expect(reasons.map(({ text }) => text).join()).toMatch(/^(?!.*(NaN|∞|undefined)).*\d/);
    });
    await fc.assert(agrees, { seed: 3, numRuns: 30 });
  });

  it('says what would take its place', async () => {
    const problem = { demand: [150], units: [cheap(), asked(), dear({ noLoad: 1 })] };
    expect(await explain(problem, await solved(problem), { unit: 'X', period: 1 })).toMatchObject({
      costIfFlipped: 3501,
      instead: 'In period 1, Dear (now on) takes its place.',
    });
  });

  it('says why the reverse is infeasible', async () => {
    const [, problem] = CASES[2];
    expect(await explain(problem, await solved(problem), { unit: 'X', period: 1 })).toMatchObject({
      on: true,
      costIfFlipped: null,
      note: expect.stringMatching(/30 MW short/),
    });
  });

  it('says that a cost is only the least found, and gives a bound', async () => {
    const problem = {
      demand: [110],
      units: [cheap(), asked(), unit('Y', 20, 100, 21, { noLoad: 900 })],
    };
    const flip = await explain(
      problem,
      await solved(problem),
      { unit: 'X', period: 1 },
      { branching: false },
    );
    expect(flip).toMatchObject({
      flipStatus: 'stopped',
      note: expect.stringMatching(/2,220 is the least found/),
    });
    expect(flip.lowerBoundIfFlipped).toBeLessThan(2220);
  });

  it('does not call the reverse infeasible when it only found nothing', async () => {
    const problem = {
      demand: [130, 130],
      units: [cheap(), asked(), dear({ noLoad: 1, startCost: 5 })],
    };
    const flip = await explain(
      problem,
      await solved(problem),
      { unit: 'X', period: 1 },
      { engine: 'milp', timeLimitSeconds: 0 },
    );
    expect(flip).toMatchObject({ flipStatus: 'unknown', note: expect.stringMatching(/no proof/) });
    expect(flip).not.toHaveProperty('costIfFlipped');
  });
});
