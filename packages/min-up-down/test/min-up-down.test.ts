import { branchAndBound } from '@switchcurve/branch-and-bound';
import { equalIncrementalCost } from '@switchcurve/dispatch';
import {
  compile,
  createControl,
  FREE,
  type Problem,
  splitPeriods,
  type Unit,
} from '@switchcurve/model';
import { switchingCurveBounder } from '@switchcurve/switching-curves';
import { dispatchExactly, enumerate, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { minUpDown, type MinUpDownOptions, type PeriodSolver } from '../src';
import { forwardPass } from '../src/forward-pass';

const search = branchAndBound({
  bounder: switchingCurveBounder(),
  dispatcher: equalIncrementalCost(),
});

function solverFor(problem: Problem): PeriodSolver {
  const hours = splitPeriods(compile(problem));
  const best = async (period: number, fixings: Int8Array) =>
    (await search.solve(hours[period], createControl(), { fixings })).incumbent;
  return {
    commit: async (period, fixings) => (await best(period, fixings))?.commitment,
    async dispatch(period, commitment) {
      const found = await best(period, Int8Array.from(commitment));
      return found ? { cost: found.cost, prices: found.dispatch.prices } : 'infeasible';
    },
  };
}

async function rows(problem: Problem, options?: MinUpDownOptions) {
  const day = await minUpDown(problem, solverFor(problem), options);
  return day?.commitment.join('').match(new RegExp(`.{${problem.demand.length}}`, 'g'));
}

const unit = (name: string, linear: number, rules: Partial<Unit> = {}): Unit => ({
  name,
  minOutput: 10,
  maxOutput: 100,
  cost: { kind: 'quadratic', noLoad: 50, linear, quadratic: 0 },
  ...rules,
});
const base = unit('base', 10);

describe('minUpDown', () => {
  it('looks ahead, so that a stop never leaves a later hour short', async () => {
    const problem = {
      demand: [150, 50, 150],
      units: [base, unit('peak', 20, { minDownHours: 3 })],
    };
    const holds = problem.units.map(() => new Int8Array(3).fill(FREE));
    const plans = await forwardPass(compile(problem), solverFor(problem), holds, createControl());
    expect(plans.map((plan) => plan[1])).toEqual([1, 1, 1]);
  });

  it('holds a minimum time to the last period and no further', async () => {
    const units = [base, unit('peak', 20, { minUpHours: 9, initialHours: -5 })];
    expect(await rows({ demand: [50, 50, 150, 50], units })).toEqual(['1111', '0011']);
  });

  it('serves the rest of a minimum time carried in, in short periods', async () => {
    const units = [base, unit('peak', 20, { minUpHours: 2, initialHours: 1.25 })];
    expect(await rows({ periodMinutes: 30, demand: [50, 50, 50], units })).toEqual(['111', '110']);
  });

  it('charges the cold cost once the threshold is reached, and so cuts a stop short', async () => {
    const steps = [
      { afterHours: 0, cost: 10 },
      { afterHours: 3, cost: 1000 },
    ];
    const units = [base, unit('peak', 20, { startCost: { kind: 'stepped', steps } })];
    const [, peak] = (await rows({ demand: [150, 50, 50, 50, 150], units }))!;
    expect(['11001', '10011']).toContain(peak);
  });

  it('keeps the fixings, and returns nothing where they clash with a rule', async () => {
    const problem = { demand: [50, 50, 50], units: [base, unit('peak', 20, { minUpHours: 2 })] };
    const fixings = (...peak: number[]) => Int8Array.of(FREE, FREE, FREE, ...peak);
    expect(await rows(problem, { fixings: fixings(0, 1, FREE) })).toEqual(['111', '011']);
    expect(await rows(problem, { fixings: fixings(0, 1, 0) })).toBeUndefined();
  });

  it('finds the optimum of any two units, with its true cost', () => {
    const features = [
      'minimum-times',
      'start-costs',
      'fixed-status',
      'reserve',
      'short-periods',
      'renewables',
    ] as const;
    return fc.assert(
      fc.asyncProperty(smallProblems({ features, maxUnits: 2, maxPeriods: 5 }), async (problem) => {
        const [day, exact] = [
          await minUpDown(problem, solverFor(problem)),
          await enumerate(problem),
        ];
        if (exact === 'infeasible') {
          expect(day).toBeUndefined();
          return;
        }
        const cost = expect.closeTo(exact.cost, 5.5 - Math.log10(1 + Math.abs(exact.cost)));
        expect([day, await dispatchExactly(problem, day!.commitment)]).toMatchObject([
          { cost },
          { cost },
        ]);
      }),
      { seed: 1, numRuns: 80 },
    );
  });
});
