import {
  createControl,
  type Feature,
  FEATURES,
  FREE,
  InputError,
  OPTIMAL_GAP,
  relativeGap,
} from '@switchcurve/model';
import { enumerate, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { highsEngine } from '../src';
import { hardDay, solve, unit } from './problems';

const UNIT_RULES: Feature[] = [
  'ramps',
  'reserve',
  'minimum-times',
  'start-costs',
  'varying-units',
  'fixed-status',
  'piecewise-costs',
  'load-shedding',
];

describe('highsEngine', () => {
  it.each([
    ['every feature', { features: FEATURES }],
    ["a unit's rules over a longer horizon", { features: UNIT_RULES, maxUnits: 2, maxPeriods: 6 }],
  ])('agrees with enumeration on %s, with and without fixings', async (_, options) => {
    const someFixed = fc.array(fc.constantFrom(FREE, FREE, FREE, 0, 1), { maxLength: 8 });
    const property = fc.asyncProperty(smallProblems(options), someFixed, async (problem, fixed) => {
      const fixings = new Int8Array(problem.units.length * problem.demand.length).map(
        (_, index) => fixed[index] ?? FREE,
      );
      const optimum = await enumerate(problem, fixings);
      const { incumbent, lowerBound } = await solve(problem, {}, { fixings });
      if (optimum === 'infeasible')
        return void expect([incumbent, lowerBound]).toEqual([undefined, Infinity]);
      expect(Math.abs(incumbent!.cost - optimum.cost)).toBeLessThan(
        1e-6 * Math.max(1, Math.abs(optimum.cost)),
      );
      expect(relativeGap(incumbent!.cost, lowerBound)).toBeLessThanOrEqual(OPTIMAL_GAP);
    });
    await fc.assert(property, { seed: 3, numRuns: 50 });
  });

  it('gives the same schedule for costs in millions and in thousandths', async () => {
    const [plain, large, small] = await Promise.all(
      [1, 1e6, 1e-6].map((money) => solve(hardDay(4, 5, money))),
    );
    expect(large.incumbent!.commitment).toEqual(plain.incumbent!.commitment);
    expect(small.incumbent!.commitment).toEqual(plain.incumbent!.commitment);
    expect(large.lowerBound / 1e6 / plain.lowerBound).toBeCloseTo(1, 6);
    expect(small.lowerBound / 1e-6 / plain.lowerBound).toBeCloseTo(1, 6);
  });

  it('keeps a schedule that it is given unless it finds a better, and drops one against the fixings', async () => {
    const problem = { demand: [50], units: [unit('A', 10, 100, 10), unit('B', 10, 100, 30)] };
    const { incumbent: dear } = await solve(problem, {}, { fixings: Int8Array.of(0, FREE) });
    expect(dear!.cost).toBe(1500);
    expect(await solve(problem, { timeLimitSeconds: 0 }, { incumbent: dear })).toEqual({
      incumbent: dear,
      lowerBound: -Infinity,
    });
    expect((await solve(problem, {}, { incumbent: dear })).lowerBound).toBeCloseTo(500);
    const against = await solve(problem, {}, { incumbent: dear, fixings: Int8Array.of(0, 0) });
    expect(against).toEqual({ lowerBound: Infinity });
  });

  it('reports only bounds that hold for the whole problem', async () => {
    const problem = hardDay(4, 5);
    const { incumbent: best } = await solve(problem);
    const fixings = Int8Array.from(best!.commitment, (on, index) => (index === 0 ? 1 - on : FREE));
    let highest = -Infinity;
    const onProgress = ({ lowerBound }) => (highest = Math.max(highest, lowerBound));
    const { incumbent } = await solve(problem, { onProgress }, { fixings });
    expect(incumbent!.cost).toBeGreaterThan(best!.cost);
    expect(highest).toBe(-Infinity);
    await solve(problem, { onProgress }, { incumbent });
    expect(highest / best!.cost).toBeCloseTo(1, 6);
  });

  it('refuses a network without a grid, and a node limit that is no count', async () => {
    const network = { buses: [{ name: 'only', demand: 5 }], lines: [] };
    const problem = { demand: [5], units: [unit('A', 0, 10, 1, { bus: 'only' })], network };
    expect(highsEngine().features).not.toContain('network');
    await expect(highsEngine().solve(problem, createControl())).rejects.toThrow(InputError);
    expect(() => highsEngine({ maxNodes: 0.5 })).toThrow(/maxNodes/);
  });
});
