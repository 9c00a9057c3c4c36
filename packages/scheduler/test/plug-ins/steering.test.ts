import { readCaseAt } from '@switchcurve/formats/node';
import {
  type Bounder,
  type BranchingRule,
  createControl,
  FEATURES,
  FREE,
  type Problem,
} from '@switchcurve/model';
import { enumerate, examplePath } from '@switchcurve/testing';
import { describe, expect, it } from 'vitest';
import { combineBounders, ModuleError, solve } from '../../src/index';
import { solved, unit } from '../fleet';

const claiming = (name: string, bound: (fixings: Int8Array) => number | 'infeasible'): Bounder => ({
  name,
  features: FEATURES,
  prepare: () => (fixings) => {
    const lowerBound = bound(fixings);
    if (lowerBound === 'infeasible') return lowerBound;
    return { lowerBound, share: Array.from(fixings, (state) => Math.max(0, state)) };
  },
});

const units = [
  unit('A', 40, 100, 10, { noLoad: 900 }),
  unit('B', 30, 70, 12, { noLoad: 600 }),
  unit('C', 20, 45, 15, { noLoad: 330 }),
];
const hourly: Problem = { demand: [110, 75, 130], units };

describe('bounders in a list', () => {
  it('give the strongest answer at each node', async () => {
    const onFirst = claiming('one', ([first]) => (first === 1 ? 9 : 1));
    const onSecond = claiming('other', ([, second]) => (second === 1 ? 'infeasible' : 5));
    const bound = await combineBounders([onFirst, onSecond]).prepare(hourly, createControl());
    expect(await bound(Int8Array.of(1, 0))).toMatchObject({ lowerBound: 9 });
    expect(await bound(Int8Array.of(0, 0))).toMatchObject({ lowerBound: 5 });
    expect(await bound(Int8Array.of(1, 1))).toBe('infeasible');
  });

  it('keep the engine’s bound beside one that proves nothing, which is asked at its nodes', async () => {
    const { problem } = await readCaseAt(examplePath('kazarlis-10'));
    let nodes = 0;
    const weak = claiming(
      'weak',
      (fixings) => (fixings.some((each) => each !== FREE) && nodes++, 0),
    );
    const result = await solved(problem, {
      engine: 'decomposition',
      bounder: [weak, 'decomposition'],
    });
    expect(result.gap).toBeLessThanOrEqual(0.001);
    expect(result.modules).toMatchObject({ bounder: 'weak, decomposition', boundRestsOn: 'weak' });
    expect(nodes).toBeGreaterThan(0);
  });

  it('name the one that is at fault', async () => {
    const bounder = ['decomposition', claiming('wild', () => 1e9)] as const;
    await expect(solve(hourly, { bounder })).rejects.toMatchObject({ module: 'wild' });
  });
});

describe('a branching rule', () => {
  it.each([
    ['meriched-ten-units', 59_269.71],
    ['kazarlis-10', 563_937.69],
  ])('is used on %s, and leaves the optimum as it is', async (name, optimum) => {
    let calls = 0;
    const firstInDoubt: BranchingRule = ({ share }, fixings) => {
      calls++;
      const inDoubt = fixings.findIndex((state, at) => state === FREE && share[at] % 1 > 1e-6);
      return inDoubt >= 0 ? inDoubt : fixings.indexOf(FREE);
    };
    const { problem } = await readCaseAt(examplePath(name));
    const result = await solved(problem, { branchingRule: firstInDoubt });
    expect(result.lowerBound).toBeLessThanOrEqual(optimum + 0.01);
    expect(result.cost).toBeLessThanOrEqual(1.001 * optimum);
    expect(calls).toBeGreaterThan(0);
  });

  it('is accepted on a case that HiGHS would have searched', async () => {
    const cost = {
      kind: 'piecewise',
      points: [
        [20, 630],
        [30, 900],
        [45, 1005],
      ],
    } as const;
    const problem = { ...hourly, units: units.with(2, { ...units[2], cost, rampUp: 10 }) };
    const lastFree: BranchingRule = (_, fixings) => fixings.lastIndexOf(FREE);
    const result = await solved(problem, { branchingRule: lastFree, gap: 0 });
    expect(await enumerate(problem)).toMatchObject({ cost: expect.closeTo(result.cost, 3) });
  });

  it('is named if it picks no free decision', async () => {
    const astray = () => 99;
    const error = await solve(hourly, { branchingRule: astray }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ModuleError);
    expect(error.message).toMatch(/branching rule "astray" chose 99/);
  });
});
