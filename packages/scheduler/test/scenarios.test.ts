import {
  combineCases,
  type Dispatcher,
  FEATURES,
  hasSchedule,
  meanScenario,
  type Problem,
  resultSchema,
  scenarioProblems,
  type Solved,
  validate,
  verify,
} from '@switchcurve/model';
import { equalIncrementalCost } from '@switchcurve/dispatch';
import { enumerate, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeDecision, explain, refusalsFor, roll, settle, solve } from '../src/index';
import { margin } from './fleet';

const line = (noLoad: number, linear: number) =>
  ({ kind: 'quadratic', noLoad, linear, quadratic: 0 }) as const;
const base = { name: 'base', minOutput: 0, maxOutput: 100, cost: line(0, 10) };
const peak = { name: 'peak', minOutput: 20, maxOutput: 100, cost: line(100, 30) };
const day: Problem = {
  demand: [100],
  units: [base, peak],
  scenarios: [
    { name: 'low', weight: 3, demand: [80] },
    { name: 'high', weight: 1, demand: [150] },
  ],
};
const solved = async (problem: Problem) => (await solve(problem, { gap: 0 })) as Solved;

/** The least expected cost over every shared commitment, from the oracle. */
async function bestShared(problem: Problem): Promise<number> {
  const periods = problem.demand.length;
  const shared = problem.units.flatMap(({ quickStart }, unit) =>
    quickStart ? [] : problem.demand.map((_, period) => unit * periods + period),
  );
  let best = Infinity;
  for (let bits = 0; bits < 2 ** shared.length; bits++) {
    const fixings = new Int8Array(problem.units.length * periods).fill(-1);
    shared.forEach((index, bit) => (fixings[index] = (bits >> bit) & 1));
    let cost = 0;
    for (const each of scenarioProblems(problem)) {
      const optimum = await enumerate(each.problem, fixings);
      cost += optimum === 'infeasible' ? Infinity : each.weight * optimum.cost;
      if (cost === Infinity) break;
    }
    best = Math.min(best, cost);
  }
  return best;
}

it('keeps a unit on in every scenario where one of them needs it', async () => {
  const result = await solved(day);
  // low: 60·10 + 100 + 20·30 = 1,300. high: 100·10 + 100 + 50·30 = 2,600.
  expect(result.scenarios?.map(({ cost }) => Math.round(cost))).toEqual([1300, 2600]);
  expect(result.status).toBe('optimal');
  expect(result.cost).toBeCloseTo(1625);
  expect(result.prices.energy[0]).toBeCloseTo(0.75 * 10 + 0.25 * 30);
  expect(result.units[1].output[0]).toBeCloseTo(27.5);
  expect(resultSchema.safeParse(result).error).toBeUndefined();
});

it('commits a quick-start unit in each scenario by itself, which verify allows of no other', async () => {
  const result = await solved({ ...day, units: [base, { ...peak, quickStart: true }] });
  expect(result.cost).toBeCloseTo(0.75 * 800 + 0.25 * 2600);
  expect(verify(day, result).violations).toMatchObject([{ constraint: 'shared-commitment' }]);
});

it('verify rejects a result that lacks a scenario, or misstates its cost', async () => {
  const result = await solved(day);
  const [low, high] = result.scenarios ?? [];
  const broken = (scenarios: Solved['scenarios']) =>
    verify(day, { ...result, scenarios } as Solved).violations[0].constraint;
  expect(broken([low])).toBe('shape');
  expect(broken([low, { ...high, cost: 1 }])).toBe('cost');
});

it('names the scenarios that clash, and no others', async () => {
  const scenarios = [10, 80, 150].map((demand) => ({ name: `${demand} MW`, demand: [demand] }));
  expect(await solve({ ...day, scenarios })).toMatchObject({
    status: 'infeasible',
    causes: [{ message: 'No one commitment serves the scenarios "10 MW" and "150 MW" together.' }],
  });
});

it.each(['auto', 'decomposition'] as const)(
  'names the period by which scenarios clash, with %s',
  async (engine) => {
    const scenarios = [10, 80, 150].map((mw) => ({ name: `${mw} MW`, demand: [80, 80, mw, 80] }));
    const message =
      'No one commitment serves the scenarios "10 MW" and "150 MW" together through period 3.';
    expect(await solve({ ...day, demand: [80, 80, 80, 80], scenarios }, { engine })).toMatchObject({
      causes: [{ period: 3, message }],
    });
  },
);

it('blames one scenario that has no schedule by itself', async () => {
  const slow = { ...base, rampUp: 10, initialOutput: 50 };
  const scenarios = [55, 90].map((mw) => ({ name: `${mw} MW`, demand: [50, mw] }));
  expect(await solve({ demand: [50, 50], units: [slow], scenarios })).toMatchObject({
    causes: [{ period: 2, message: expect.stringMatching(/^Scenario "90 MW": /) }],
  });
});

it('works out what the uncertainty costs, on request', async () => {
  expect((await solved(day)).uncertainty).toBeUndefined();
  // The mean of 97.5 MW needs no peak unit. Alone, low costs 800 and high 2,600.
  const firm = await solve(day, { uncertainty: true });
  const foreseen = expect.closeTo(0.75 * 800 + 0.25 * 2600);
  expect((firm as Solved).uncertainty).toEqual({
    meanForecast: { cost: null, unserved: ['high'] },
    perfectForesight: { cost: foreseen, lowerBound: foreseen },
  });
  expect(resultSchema.safeParse(firm).error).toBeUndefined();
  const shedding = (await solve(day, { uncertainty: true, shedPrice: 500 })) as Solved;
  expect(shedding.uncertainty?.meanForecast.cost).toBeCloseTo(
    0.75 * 800 + 0.25 * (1000 + 50 * 500),
  );
});

it('takes the mean of every series that differs', () => {
  const mean = meanScenario({
    ...day,
    markets: [{ name: 'spot', price: 20, maxSale: 5 }],
    scenarios: [
      { name: 'A', weight: 3, demand: [80] },
      {
        name: 'B',
        weight: 1,
        markets: [{ name: 'spot', price: 60, maxPurchase: 8 }],
        units: [{ name: 'peak', available: 60 }],
      },
    ],
  });
  expect(mean).toEqual({
    demand: [85],
    units: [base, { ...peak, available: [90] }],
    markets: [{ name: 'spot', price: [30], maxSale: 5, maxPurchase: [2] }],
  });
});

it('explains which scenarios a unit runs for, and what it loses in the others', async () => {
  const decision = { unit: 'peak', period: 1 };
  const explanation = await explain(day, await solved(day), decision);
  // At its minimum it costs 700, and earns 200 at low's price. At high's, it lacks only its no-load cost.
  expect(explanation.scenarios).toMatchObject([
    { name: 'low', profit: expect.closeTo(-500), rules: [] },
    { name: 'high', profit: expect.closeTo(-100), rules: [{ kind: 'capacity' }] },
  ]);
  const [rule, money] = explanation.reasons.map(({ text }) => text);
  expect(rule).toMatch(/^In scenario "high": /);
  expect(money).toMatch(
    /runs for scenario "high".* loses 500 in this period in scenario "low".* loses 400/,
  );
  expect(explanation).toMatchObject({ costIfFlipped: null, note: expect.stringMatching(/"high"/) });

  const shedding = { ...day, shedPrice: 40 };
  const result = await solved(shedding);
  expect(await explain(shedding, result, decision)).toMatchObject({
    on: false,
    cost: expect.closeTo(1350),
    costIfFlipped: expect.closeTo(1625),
    reasons: [{ text: expect.stringMatching(/make 900 .* "high".* lose 500 in scenario "low"/) }],
  });
  expect(() => describeDecision(shedding, { ...result, scenarios: [] }, decision)).toThrow(
    'lacks scenario "low"',
  );
});

it('gives a dispatcher the scenarios one at a time, and names one that it refuses', async () => {
  const inner = equalIncrementalCost();
  const seen: number[] = [];
  const own = (mostDemand: number): Dispatcher => ({
    name: 'own',
    features: inner.features,
    prepare(problem, control) {
      seen.push(problem.demand[0]);
      return problem.demand[0] > mostDemand ? () => 'infeasible' : inner.prepare(problem, control);
    },
  });
  expect(await solve(day, { dispatcher: own(Infinity) })).toMatchObject({
    cost: expect.closeTo(1625),
    modules: { dispatcher: 'own', calls: { dispatcher: 2 } },
  });
  expect(seen).toEqual([80, 150]);
  await expect(solve(day, { dispatcher: own(100) })).rejects.toThrow(
    'dispatcher "own" refused the shared commitment in scenario "high"',
  );
});

it('gives the true optimum or a true infeasible, with any features', async () => {
  const agrees = fc.asyncProperty(
    smallProblems({ features: FEATURES, maxUnits: 2, maxPeriods: 2 }),
    fc.constantFrom(0.7, 0.9, 1, 1.1),
    fc.constantFrom('plain', 'quick', 'outage'),
    fc.constantFrom('auto' as const, 'decomposition' as const),
    async (given, factor, kind, named) => {
      const [first, ...rest] = given.units;
      const outage = { name: first.name, available: given.demand.map((_, at) => (at ? 0 : 1e4)) };
      const problem: Problem = {
        ...given,
        units: [{ ...first, quickStart: kind === 'quick' }, ...rest],
        scenarios: [
          { name: 'A', weight: 2 },
          {
            name: 'B',
            weight: 1,
            demand: given.demand.map((each) => factor * each),
            units: kind === 'outage' && !first.status && !first.fixedOutput ? [outage] : [],
          },
        ],
      };
      const best = await bestShared(problem);
      const result = await solve(problem, { gap: 0, engine: named }).catch((error) => {
        expect(error.message).toMatch('the engine "decomposition" does not handle');
        return solve(problem, { gap: 0 });
      });
      if (best === Infinity) return void expect(result.status).toBe('infeasible');
      if (!hasSchedule(result)) return expect.fail(`${result.status}, but the optimum is ${best}`);
      expect(result.status).toBe('optimal');
      expect(Math.abs(result.cost - best)).toBeLessThanOrEqual(margin(best));
      expect(verify(problem, result).violations).toEqual([]);
    },
  );
  await fc.assert(agrees, { seed: 1987, numRuns: 30 });
});

it.each([1, 3])('%i identical scenarios cost what the problem does', async (count) => {
  const problem = { demand: [80, 150], units: [base, { ...peak, startCost: 50 }] };
  const scenarios = Array.from({ length: count }, (_, index) => ({ name: `S${index}` }));
  expect((await solved({ ...problem, scenarios })).cost).toBeCloseTo((await solved(problem)).cost);
});

it('whatever works on one forecast refuses scenarios by name', async () => {
  const result = await solved(day);
  await expect(roll(day, { windowHours: 1 })).rejects.toThrow('roll does not handle scenarios');
  await expect(solve(day, { bounder: 'highs' })).rejects.toThrow('bounder "highs" does not');
  expect(() => settle(day, result)).toThrow('settlement does not');
  expect(refusalsFor(day)({ engine: 'analytic' })).toMatch('engine "analytic" does not');
});

it.each([
  [{ name: 'S', demand: [1, 2] }, 'scenario "S": demand has 2 values'],
  [{ name: 'S', units: [{ name: 'peek' }] }, 'scenario "S": units has "peek", which the problem'],
  [{ name: 'S', units: [{ name: 'peak', maxOutput: 5 }] }, 'scenario "S": unit "peak": '],
  [{ name: 'S', weight: 0 }, 'scenario "S": weight'],
])('a fault in a scenario names it: %j', (scenario, message) => {
  expect(() => validate({ ...day, scenarios: [scenario] })).toThrow(message);
});

it('whole cases become scenarios, unless their fleets differ', () => {
  const one = { name: 'one', problem: { demand: [80], units: [base, peak] } };
  const other = { demand: [90], units: [base, { ...peak, available: 50 }] };
  const combined = combineCases([one, { name: 'two', problem: other }]);
  expect(scenarioProblems(combined).map(({ problem }) => problem)).toEqual([one.problem, other]);
  expect(() => combineCases([one, { name: 'two', problem: { ...other, units: [base] } }])).toThrow(
    'case "two" cannot be a scenario beside "one": they differ in units "peak"',
  );
});

it('prices bound a problem without the reserves that they cannot see, and its schedules still hold them', async () => {
  const down = { name: 'down', direction: 'down', megawatts: 65, shortfallPrice: 8 } as const;
  const result = (await solve(
    { ...day, reserves: [down] },
    { gap: 0, engine: 'decomposition' },
  )) as Solved;
  // In low, the base unit can shed only its 60 MW.
  expect(result).toMatchObject({ status: 'optimal', cost: expect.closeTo(1625 + 0.75 * 5 * 8) });
  expect(result.stages).toContainEqual({
    name: 'search',
    engine: 'decomposition',
    cost: expect.closeTo(1655),
    lowerBound: expect.closeTo(1625, 1),
  });
});
