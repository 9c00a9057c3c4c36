import { readFileSync } from 'node:fs';
import { equalIncrementalCost } from '@switchcurve/dispatch';
import { readCaseAt } from '@switchcurve/formats/node';
import {
  compile,
  couplesPeriods,
  createControl,
  Interrupted,
  type Problem,
  splitPeriods,
  verify,
} from '@switchcurve/model';
import { analyse, switchingCurveBounder } from '@switchcurve/switching-curves';
import { enumerate, examplePath, hasShared, sharedPath, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyticEngine, type AnalyticOptions } from '../src/engines/analytic';
import { toSchedule } from '../src/schedule';

const example = async (name: string) => (await readCaseAt(examplePath(`meriched-${name}`))).problem;

async function solved(problem: Problem, options?: AnalyticOptions) {
  const outcome = await analyticEngine(options).solve(problem, createControl());
  if (outcome.incumbent) {
    const { commitment, dispatch, cost } = outcome.incumbent;
    const verdict = verify(problem, toSchedule(problem, commitment, dispatch));
    expect(verdict).toMatchObject({
      violations: [],
      cost: expect.closeTo(cost, 9 - Math.log10(1 + Math.abs(cost))),
    });
  }
  return { ...outcome, cost: outcome.incumbent?.cost ?? Infinity };
}

describe('analyticEngine', () => {
  it.skipIf(!hasShared).each(['ten-units', 'hundred-units'])(
    'matches every hour of %s and its relaxation (needs the shared cases)',
    async (name) => {
      const problem = await example(name);
      const file = readFileSync(
        sharedPath('cases', 'meriched-1987', `expected-${name}.csv`),
        'utf8',
      );
      const [header, ...rows] = file
        .trim()
        .split(/\r?\n/)
        .map((line) => line.split(','));
      for (const [period, hour] of splitPeriods(compile(problem)).entries()) {
        const expected = Object.fromEntries(
          header.map((column, index) => [column, rows[period][index]]),
        );
        const { cost, incumbent, stages } = await solved(hour);
        const relaxation = expect.closeTo(Number(expected.relaxation_bound), 3);
        expect(cost).toBeCloseTo(Number(expected.optimal_cost), 3);
        expect(stages?.[0]).toEqual({ name: 'relaxation', lowerBound: relaxation });
        expect(analyse(problem, { period: period + 1 }).relaxedOptimum()).toMatchObject({
          cost: relaxation,
        });
        if (!expected.commitment) continue;
        expect(incumbent?.commitment.join('')).toBe(expected.commitment);
        expect(incumbent?.dispatch.prices.energy[0]).toBeCloseTo(Number(expected.lambda), 5);
      }
    },
  );

  it("gives each stage of the thesis's dynamic day", async () => {
    const { stages } = await solved(await example('ten-units-dynamic'));
    const hourly = expect.closeTo(59_269.7113, 3);
    expect(stages).toEqual([
      { name: 'relaxation', lowerBound: expect.closeTo(59_253.6006, 3) },
      { name: 'rounding', cost: expect.any(Number) },
      { name: 'search', cost: hourly, lowerBound: hourly },
      { name: 'minimum-times', cost: expect.closeTo(59_270.3849, 3), lowerBound: hourly },
    ]);
  });

  it('stops at the next region without branching, and claims only the relaxation', async () => {
    const { cost, lowerBound, stages } = await solved(await example('ten-units'), {
      branching: false,
    });
    expect(lowerBound).toBeCloseTo(59_253.6006, 3);
    expect(stages?.at(-1)).toEqual({ name: 'rounding', cost });
    expect(cost).toBeGreaterThan(59_269.72);
    expect(cost).toBeLessThan(59_351.14);
  });

  it('forces off a unit whose minimum does not fit under the load', async () => {
    const unit = (name: string, minOutput: number, linear: number) =>
      ({
        name,
        minOutput,
        maxOutput: 100,
        cost: { kind: 'quadratic', noLoad: 0, linear, quadratic: 0 },
      }) as const;
    const problem = { demand: [20], units: [unit('large', 50, 10), unit('small', 5, 30)] };
    expect((await solved(problem, { branching: false })).cost).toBeCloseTo(600);
  });

  it('is exact where periods are uncoupled, and elsewhere has a true bound and a schedule if one exists', () =>
    fc.assert(
      fc.asyncProperty(
        smallProblems({ features: analyticEngine().features, maxPeriods: 3 }),
        async (problem) => {
          const [{ cost, lowerBound }, exact] = [await solved(problem), await enumerate(problem)];
          if (exact === 'infeasible') {
            expect([cost, lowerBound]).toEqual([Infinity, Infinity]);
            return;
          }
          const rounding = 1e-6 * (1 + Math.abs(exact.cost));
          expect(lowerBound).toBeLessThan(exact.cost + rounding);
          expect(cost - lowerBound).toBeLessThan(couplesPeriods(problem) ? Infinity : rounding);
        },
      ),
      { seed: 1, numRuns: 80 },
    ));

  it('proves ten copies of the hundred units optimal', async () => {
    const { units } = await example('hundred-units');
    const copies = Array.from({ length: 10 }, (_, copy) =>
      units.map((unit) => ({ ...unit, name: `${unit.name}/${copy}` })),
    );
    const { cost, lowerBound } = await solved({
      units: copies.flat(),
      demand: [171_180],
      reserves: [{ name: 'R', shareOfDemand: 0.15 }],
    });
    expect(cost - lowerBound).toBeLessThan(1e-7 * cost);
    expect(lowerBound).toBeGreaterThan(10 * 56_094.5138);
    expect(cost).toBeLessThan(10 * 56_109.3458);
  });

  it('prepares the modules it is given on single periods, and keeps its schedule if one is interrupted', async () => {
    const horizons: number[] = [];
    const [bounder, dispatcher] = [switchingCurveBounder(), equalIncrementalCost()];
    const problem = await example('ten-units');
    const { cost, lowerBound } = await solved(problem, {
      dispatcher: {
        ...dispatcher,
        prepare: (hour, control) => (
          horizons.push(hour.demand.length),
          dispatcher.prepare(hour, control)
        ),
      },
      bounder: {
        ...bounder,
        async prepare(hour, control) {
          const boundOf = await bounder.prepare(hour, control);
          let calls = 0;
          return (fixings) =>
            calls++ === 0 ? boundOf(fixings) : Promise.reject(new Interrupted());
        },
      },
    });
    expect(horizons).toEqual(Array(24).fill(1));
    expect(cost).toBe((await solved(problem, { branching: false })).cost);
    expect(lowerBound).toBeCloseTo(59_253.6006, 3);
  });
});
