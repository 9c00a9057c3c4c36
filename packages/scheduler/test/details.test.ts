import { compile, FEATURES, featuresOf } from '@switchcurve/model';
import { smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lineFlows, solve } from '../src';

const unit = (name, minOutput, maxOutput, linear, more = {}) => ({
  name,
  minOutput,
  maxOutput,
  cost: { kind: 'quadratic', noLoad: 0, linear, quadratic: 0 },
  ...more,
});
const near = (...values) => values.map((value) => expect.closeTo(value, 4));
const sum = (values) => values.reduce((total, value) => total + value, 0);

it('breaks the cost down, and gives curtailment and the output of each fuel', async () => {
  const result = await solve(
    {
      times: [0, 1],
      demand: [30, 200],
      shedPrice: 1000,
      units: [
        unit('Steam', 50, 100, 20, { fuelType: 'coal', startCost: 300, initialHours: -5 }),
        unit('Old', 40, 40, 5000, { stopCost: 7, initialHours: 5 }),
      ],
      renewables: [{ name: 'Ridge', fuelType: 'wind', maxOutput: [80, 50], curtailmentCost: 2 }],
      storage: [{ name: 'Cell', maxLevel: 10, maxCharge: 10, maxDischarge: 10, dischargeCost: 3 }],
    },
    { gap: 0 },
  );
  expect(result.times).toEqual([0, 1]);
  const parts = {
    running: 2000,
    start: 300,
    stop: 7,
    renewables: 80,
    storage: 30,
    shortfalls: 40000,
  };
  expect(Object.keys(result.costs)).toEqual(Object.keys(parts));
  expect(Object.values(result.costs)).toEqual(near(...Object.values(parts)));
  expect(result.renewables[0].curtailed).toEqual(near(40, 0));
  expect(result.fuels).toEqual([
    { name: 'coal', output: near(0, 100) },
    { name: 'other', output: near(0, 0) },
    { name: 'wind', output: near(40, 50) },
    { name: 'storage', output: near(0, 10) },
  ]);
});

it('gives each product to the units that may hold it, in proportion to their headroom', async () => {
  const { units } = await solve({
    demand: [100],
    units: [unit('A', 0, 120, 10), unit('B', 0, 60, 20, { mustRun: true }), unit('C', 0, 10, 30)],
    reserves: [
      { name: 'spin', megawatts: 40, units: ['A', 'B'] },
      { name: 'local', megawatts: 10, units: ['C'] },
    ],
  });
  expect(units.map(({ reserves }) => reserves)).toEqual([
    [{ name: 'spin', held: near(10) }],
    [{ name: 'spin', held: near(30) }],
    [{ name: 'local', held: near(10) }],
  ]);
});

const line = (name, limit) => ({ name, from: 'west', to: 'east', reactance: 0.1, limit });
const twoLines = (contingencies) => ({
  demand: [60, 200],
  units: [unit('A', 0, 300, 10, { bus: 'west' }), unit('B', 0, 300, 50, { bus: 'east' })],
  network: {
    buses: [{ name: 'west' }, { name: 'east', demand: [60, 200] }],
    lines: [line('thin', 80), line('thick', 500)],
    contingencies,
  },
});

it.each(['decomposition', 'milp'])('%s lists the full lines, with their prices', async (engine) => {
  // The lines share the flow, so a MW more on one moves two MW, each of which saves 40.
  const problem = twoLines();
  const result = await solve(problem, { engine, gap: 0 });
  expect(result.lines).toEqual([{ name: 'thin', flow: near(30, 80), price: near(0, 80) }]);
  expect(lineFlows(problem, result)[1]).toEqual({
    name: 'thick',
    flow: near(30, 80),
    price: [0, 0],
  });

  const secure = await solve(twoLines([{ name: 'storm', lines: ['thick'] }]), { engine, gap: 0 });
  expect(secure.lines).toEqual([
    {
      name: 'thin',
      flow: near(30, 40),
      price: near(0, 40),
      contingency: [null, 'storm'],
      flowAfter: [null, ...near(80)],
    },
  ]);
});

it('warns of a store that burns energy, and says how to forbid it', async () => {
  const store = {
    name: 'Cell',
    maxLevel: 1,
    maxCharge: 99,
    maxDischarge: 99,
    chargeEfficiency: 0.5,
  };
  const problem = (exclusive) => ({
    demand: [10],
    units: [unit('A', 0, 50, 10)],
    renewables: [{ name: 'Ridge', maxOutput: 40, cost: -30 }],
    storage: [{ ...store, exclusive }],
  });
  expect((await solve(problem(false))).warnings).toEqual([
    expect.stringMatching(/at once in period 1.*exclusive/),
  ]);
  expect((await solve(problem(true))).warnings).toBeUndefined();
});

it('the parts of the cost add up to it, and the reserve held to what is required', async () => {
  const property = fc.asyncProperty(smallProblems({ features: FEATURES }), async (problem) => {
    const result = await solve(problem);
    if (!('cost' in result)) return;
    expect(sum(Object.values(result.costs)) - result.cost).toBeCloseTo(0, 4);
    const holders = Object.values(result).filter(Array.isArray).flat();
    const { reserves } = compile(problem);
    // A store may hold more than is needed, and so may a product that counts toward another.
    const isExact =
      reserves.every(({ meets }) => meets.length === 1) &&
      !featuresOf(problem).includes('resource-reserve');
    for (const {
      name,
      megawatts,
      shareOfDemand,
      largestUnit,
      shortfallPrice,
    } of problem.reserves ?? []) {
      if (shareOfDemand || largestUnit || shortfallPrice !== undefined) continue;
      const counted = reserves
        .filter(({ meets }) => meets.some((product) => reserves[product].name === name))
        .map((each) => each.name);
      const held = holders
        .flatMap((each) => each.reserves ?? [])
        .filter((each) => counted.includes(each.name));
      problem.demand.forEach((_, period) => {
        const excess =
          sum(held.map((each) => each.held[period])) - (megawatts?.[period] ?? megawatts ?? 0);
        expect(isExact ? excess : Math.min(0, excess)).toBeCloseTo(0, 3);
      });
    }
  });
  await fc.assert(property, { seed: 3, numRuns: 60 });
});
