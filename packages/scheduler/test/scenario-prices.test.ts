import { decomposeScenarios } from '@switchcurve/decomposition';
import { highsLinearSolver, solveExtensiveForm } from '@switchcurve/milp';
import {
  createControl,
  type Feature,
  FEATURES,
  type Problem,
  type Scenario,
  scenarioProblems,
  validate,
  valueAt,
} from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PORTABLE } from '../src/platform';
import { dispatchScenario } from '../src/scenarios/dispatch';
import { margin } from './fleet';

/** The search asks whether to stop about once a round, so this limits its work without a clock. */
const MOST_ROUNDS = 1500;

const changes = fc.record({
  weight: fc.constantFrom(1, 2, 7),
  demand: fc.array(fc.constantFrom(0.85, 0.95, 0.98, 1, 1.02, 1.1), { minLength: 3, maxLength: 3 }),
  wind: fc.constantFrom(0, 0.5, 1),
  unit: fc.constantFrom('same', 'same', 'same', 'outage', 'derated', 'dear'),
});
type Changes = typeof changes extends fc.Arbitrary<infer Value> ? Value : never;

function scenarioOf(
  problem: Problem,
  { weight, demand, wind, unit }: Changes,
  index: number,
): Scenario {
  const last = problem.units.at(-1)!;
  const { name, minOutput, maxOutput } = last;
  const series = (of: (period: number) => number) => problem.demand.map((_, period) => of(period));
  const units = {
    same: [],
    outage: [{ name, available: series((at) => (at === 1 ? 0 : valueAt(maxOutput, at))) }],
    derated: [
      { name, available: series((at) => (valueAt(minOutput, at) + valueAt(maxOutput, at)) / 2) },
    ],
    dear: [{ name, cost: { kind: 'quadratic', noLoad: 30, linear: 90, quadratic: 0.01 } as const }],
  };
  return {
    name: `S${index}`,
    weight,
    demand: series((at) => problem.demand[at] * demand[at % demand.length]),
    renewables: problem.renewables?.map(({ name, minOutput = 0, maxOutput }) => ({
      name,
      maxOutput: series(
        (at) => (1 - wind) * valueAt(minOutput, at) + wind * valueAt(maxOutput, at),
      ),
    })),
    units: last.status || last.fixedOutput || 'fuel' in last.cost ? [] : units[unit],
  };
}

async function byPrices(problem: Problem) {
  const scenarios = scenarioProblems(problem);
  const control = createControl({ gap: 0 });
  let looks = 0;
  const limited = { ...control, shouldStop: () => ++looks > MOST_ROUNDS };
  return decomposeScenarios(scenarios, limited, {
    grid: dcGrid,
    linearSolver: highsLinearSolver(),
    async serve(commitments) {
      const served = [];
      for (const [at, each] of scenarios.entries())
        served.push(await dispatchScenario(PORTABLE, each.problem, commitments[at], control));
      return served.map((each) => (each === 'infeasible' ? undefined : each));
    },
  });
}

const INEXACT: Feature[] = ['non-convex-costs', 'storage-modes'];
const UNPRICED = /contingenc|curved|downward|offline|response|nested|resource|trajector/;
const PRICED = FEATURES.filter((each) => !UNPRICED.test(each) && !INEXACT.includes(each));
const THERMAL: Feature[] = ['reserve', 'ramps', 'minimum-times', 'start-costs', 'piecewise-costs'];

it.each<[string, readonly Feature[]]>([
  ['ramps and reserve', [...THERMAL, 'renewables', 'load-shedding']],
  ['a network', [...THERMAL, 'network', 'load-shedding']],
  ['storage', [...THERMAL, 'storage', 'storage-inflow', 'renewables']],
  ['any feature that has a price', PRICED],
  ['hulls, which leave a gap', [...THERMAL, 'storage', ...INEXACT]],
])('decomposition agrees with the extensive form, with %s', async (_, features) => {
  const isExact = !features.some((each) => INEXACT.includes(each));
  const runs = isExact ? 16 : 8;
  let [feasible, proved] = [0, 0];
  const agrees = fc.asyncProperty(
    smallProblems({ features, maxUnits: 3, maxPeriods: 4 }),
    fc.array(changes, { minLength: 2, maxLength: 5 }),
    fc.constantFrom(false, false, true),
    async (given, all, quickStart) => {
      const { problem } = validate({
        ...given,
        units: given.units.with(0, { ...given.units[0], quickStart }),
        scenarios: all.map((each, index) => scenarioOf(given, each, index)),
      });
      const scenarios = scenarioProblems(problem);
      const costOf = (found: readonly { cost: number }[]) =>
        scenarios.reduce((sum, { weight }, at) => sum + weight * found[at].cost, 0);
      const truth = await solveExtensiveForm(scenarios, createControl({ gap: 0 }), {
        grid: dcGrid,
      });
      const { incumbents, lowerBound } = (await byPrices(problem))!;
      const cost = incumbents ? costOf(incumbents) : Infinity;
      if (!truth.incumbents) {
        expect(truth.lowerBound).toBe(Infinity);
        return void expect(incumbents).toBeUndefined();
      }
      const best = costOf(truth.incumbents);
      expect(lowerBound).toBeLessThanOrEqual(best + margin(best));
      expect(cost).toBeGreaterThanOrEqual(best - margin(best));
      feasible++;
      if (cost - lowerBound <= 2 * margin(best)) proved++;
    },
  );
  await fc.assert(agrees, { seed: 1987, numRuns: runs, endOnFailure: true });
  expect(feasible).toBeGreaterThan(runs / 4);
  expect(proved).toBeGreaterThan(isExact ? feasible / 2 : 0);
});
