import { readCaseAt } from '@switchcurve/formats/node';
import { type Commitment, type Dispatcher, hasSchedule, type Problem } from '@switchcurve/model';
import { dispatchExactly, examplePath, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bisection } from '../../../conformance/test/examples';
import { ENGINES, solve } from '../../src/index';
import { margin, solved, unit } from '../fleet';

/** Whether a rule forbids a commitment, given each unit's row of it by name. */
type Forbids = (rowOf: (name: string) => number[]) => boolean;

const rowsOf =
  ({ units, demand }: Problem, commitment: Commitment) =>
  (name: string) => {
    const index = units.findIndex((each) => each.name === name);
    return [...commitment.subarray(index * demand.length, (index + 1) * demand.length)];
  };

const obeying = (forbids: Forbids): Dispatcher => ({
  ...bisection,
  name: 'theirs',
  async prepare(problem, control) {
    const dispatch = await bisection.prepare(problem, control);
    return (on) => (forbids(rowsOf(problem, on)) ? 'infeasible' : dispatch(on));
  },
});

const together =
  (one: string, other: string): Forbids =>
  (rowOf) =>
    rowOf(one).some((on, period) => on && rowOf(other)[period]);
const without =
  (one: string, other: string): Forbids =>
  (rowOf) =>
    rowOf(one).some((on, period) => on && !rowOf(other)[period]);
const twiceRunning =
  (one: string): Forbids =>
  (rowOf) =>
    rowOf(one).join('').includes('11');

async function cheapestObeying(problem: Problem, forbids: Forbids) {
  const decisions = problem.units.length * problem.demand.length;
  let [free, obeyed] = [Infinity, Infinity];
  for (let bits = 0; bits < 2 ** decisions; bits++) {
    const commitment = Uint8Array.from({ length: decisions }, (_, index) => (bits >> index) & 1);
    const found = await dispatchExactly(problem, commitment);
    if (found === 'infeasible') continue;
    free = Math.min(free, found.cost);
    if (!forbids(rowsOf(problem, commitment))) obeyed = Math.min(obeyed, found.cost);
  }
  return { free, obeyed };
}

it.each([
  ['two units apart', together, ['reserve', 'minimum-times', 'start-costs', 'ramps', 'renewables']],
  ['one unit only with another', without, ['reserve', 'minimum-times', 'piecewise-costs']],
  ['a unit from running twice in a row', twiceRunning, ['minimum-times', 'start-costs']],
] as const)('keeping %s gives the cheapest schedule that obeys', async (_, rule, features) => {
  let binding = 0;
  const problems = smallProblems({ features, maxUnits: 3, maxPeriods: 2 });
  const engines = fc.constantFrom('auto', 'decomposition', 'milp');
  const agrees = fc.asyncProperty(problems, engines, async (problem, engine) => {
    fc.pre(problem.units.length > 1);
    const forbids = rule(problem.units[0].name, problem.units[1].name);
    const { free, obeyed } = await cheapestObeying(problem, forbids);
    const result = await solve(problem, { dispatcher: obeying(forbids), engine, gap: 0 });
    if (obeyed === Infinity)
      return void expect(result.status).toBe(free === Infinity ? 'infeasible' : 'unknown');
    if (!hasSchedule(result)) return expect.fail(`${result.status}, but ${obeyed} obeys`);
    expect(forbids((name) => [...result.units.find((each) => each.name === name)!.on])).toBe(false);
    expect(Math.abs(result.cost - obeyed)).toBeLessThanOrEqual(margin(obeyed));
    expect(result.lowerBound).toBeLessThanOrEqual(free + margin(free));
    if (obeyed > free + margin(free)) binding++;
  });
  await fc.assert(agrees, { seed: 68, numRuns: 40 });
  expect(binding).toBeGreaterThan(2);
});

it('keeps G6 and G8 apart on the ten-unit day with minimum times, and warns of the bound', async () => {
  const { problem } = await readCaseAt(examplePath('meriched-ten-units-dynamic'));
  const result = await solved(problem, { dispatcher: obeying(together('G6', 'G8')) });
  // From HiGHS, on a program of its own with the rule as a row in each hour.
  expect(result.cost).toBeCloseTo(59_287.29, 2);
  expect(result.lowerBound).toBeLessThanOrEqual(59_270.39);
  expect(result.warnings).toEqual([
    expect.stringMatching(/"theirs".*bound does not know its rules/),
  ]);
});

const triplets: Problem = {
  demand: [50, 150],
  units: ['A', 'B', 'C'].map((name) => unit(name, 10, 100, 10, { noLoad: 100 })),
};

it.each(ENGINES)('the %s engine finds the one of some like units that may run', async (engine) => {
  const never = obeying((rowOf) => rowOf('A').includes(1));
  const result = await solved(triplets, { dispatcher: never, engine });
  expect(result.units[0].on).toEqual([0, 0]);
  expect(result.cost).toBeCloseTo(2300);
});

it.each(ENGINES)('refusing everything leaves the %s engine with no schedule', async (engine) => {
  const result = await solve(triplets, { dispatcher: obeying(() => true), engine });
  expect(result).toMatchObject({ status: 'unknown', modules: { dispatcher: 'theirs' } });
  expect(result.warnings).toEqual([expect.stringMatching(/"theirs" refused every schedule/)]);
});
