import type { Problem, Unit } from '@switchcurve/model';
import { expect, it } from 'vitest';
import { solve, unit } from './problems';

/** A unit at 10 per MWh, beside one at 100 that can serve any load. */
const beside = (demand: number[], extras: Partial<Unit>, rest?: Partial<Problem>): Problem => ({
  demand,
  units: [unit('A', 10, 100, 10, extras), unit('B', 0, 1000, 100)],
  ...rest,
});
const off = { initialHours: -10 };
const steps = {
  kind: 'stepped',
  steps: [
    { afterHours: 0, cost: 5 },
    { afterHours: 3, cost: 70 },
  ],
} as const;

it.each<[string, Problem, number[], number?]>([
  [
    'holds a minimum up time to the last period and no further',
    beside([0, 50], { ...off, minUpHours: 9 }),
    [0, 50],
  ],
  [
    'serves the rest of a minimum down time',
    beside([50, 50, 50], { initialHours: -1, minDownHours: 3 }),
    [0, 0, 50],
  ],
  [
    'charges the cold cost at its threshold, counting earlier hours',
    beside([0, 50], { initialHours: -2, startCost: steps }),
    [0, 50],
    570,
  ],
  [
    'charges the hot cost just short of the threshold',
    beside([50, 0, 0, 50], { startCost: steps }),
    [50, 0, 0, 50],
    1005,
  ],
  [
    'holds both caps on a run of one period',
    beside([0, 90, 0], { startLimit: 60, stopLimit: 40 }),
    [0, 40, 0],
  ],
  [
    'never starts under a start cap below the minimum',
    beside([50], { ...off, startLimit: 5 }),
    [0],
  ],
  [
    'counts the first ramp from the initial output',
    beside([90], { initialOutput: 20, rampUp: 15 }),
    [35],
  ],
  [
    'ramps from the start cap and down to the stop cap',
    beside([90, 90, 90, 90, 90, 0], {
      ...off,
      minUpHours: 4,
      startLimit: 20,
      stopLimit: 15,
      rampUp: 20,
      rampDown: 30,
    }),
    [20, 40, 60, 45, 15, 0],
  ],
  [
    'ramps down before it stops from above the stop cap',
    beside([90, 90, 90], {
      initialOutput: 80,
      stopLimit: 30,
      rampDown: 30,
      cost: { kind: 'quadratic', noLoad: 0, linear: 200, quadratic: 0 },
    }),
    [50, 20, 0],
  ],
  [
    'lets an outage cut a run short, at any output',
    beside([90, 90, 90], {
      ...off,
      minUpHours: 3,
      stopLimit: 10,
      rampDown: 1,
      available: [100, 0, 100],
    }),
    [90, 0, 90],
  ],
  [
    'runs a unit with a single cost point',
    beside([50, 30], {
      minOutput: 40,
      maxOutput: 40,
      cost: { kind: 'piecewise', points: [[40, 7]] },
    }),
    [40, 0],
    4007,
  ],
  [
    'reads repeated points and points below the minimum as meant',
    beside([50], {
      cost: {
        kind: 'piecewise',
        points: [
          [0, 0],
          [30, 300],
          [30, 300],
          [100, 1700],
        ],
      },
    }),
    [50],
    700,
  ],
])('%s', async (_, problem, output, cost) => {
  const { incumbent } = await solve(problem);
  expect(Array.from(incumbent!.dispatch.output).slice(0, output.length)).toEqual(
    output.map((each) => expect.closeTo(each, 6)),
  );
  if (cost !== undefined) expect(incumbent!.cost).toBeCloseTo(cost, 6);
});

it('serves no demand at no cost, and proves a demand under every minimum infeasible', async () => {
  const units = [unit('A', 10, 100, 10)];
  expect(await solve({ demand: [0], units })).toMatchObject({
    incumbent: { cost: 0 },
    lowerBound: 0,
  });
  expect(await solve({ demand: [5], units })).toEqual({ lowerBound: Infinity });
});

it("is not misled by a unit that is on only within the solver's tolerance", async () => {
  // At a share of 1e-7, the large unit would cover the last 0.001 MW for next to nothing.
  const units = [unit('A', 0, 100, 10), unit('large', 0, 10_000, 10, { noLoad: 5000 })];
  const { incumbent, lowerBound } = await solve({ demand: [100.001], units });
  expect([incumbent!.cost, lowerBound]).toEqual([
    expect.closeTo(6000.01, 5),
    expect.closeTo(6000.01, 3),
  ]);
});

it('is exact beside a maximum output that stands for no limit', async () => {
  // Both run in both hours, with 20.3 + 0.1·A = 17.1 + 0.12·B.
  const units = [
    unit('A', 0, 1e9, 20.3, { noLoad: 50, quadratic: 0.05 }),
    unit('B', 10, 120, 17.1, { noLoad: 50, quadratic: 0.06 }),
  ];
  const { incumbent, lowerBound } = await solve({ demand: [70, 170], units });
  expect([incumbent!.cost, lowerBound]).toEqual([
    expect.closeTo(5598.1818, 3),
    expect.closeTo(5598.1818, 2),
  ]);
});
