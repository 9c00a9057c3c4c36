import { featuresOf, type Problem, verify } from '@switchcurve/model';
import { describe, expect, it } from 'vitest';
import { analyticEngine } from '../src/engines/analytic';
import { ENGINES, solve } from '../src/index';
import { cheap, dear, solved, unit } from './fleet';

const piecewise = (...points: [number, number][]) => ({
  cost: { kind: 'piecewise' as const, points },
});
const hotThenCold = {
  kind: 'stepped' as const,
  steps: [
    { afterHours: 0, cost: 100 },
    { afterHours: 3, cost: 700 },
  ],
};
const scaledBy = (scale: number): Problem => ({
  demand: [50, 150, 50],
  units: [
    unit('A', 10, 100, 10 * scale, { noLoad: 100 * scale }),
    unit('B', 20, 100, 20 * scale, { noLoad: 50 * scale, startCost: 30 * scale, initialHours: -1 }),
  ],
});

/** Each cost is worked out beside its case. */
const CASES: [title: string, problem: Problem, cost: number][] = [
  [
    'allows a late start whose minimum up time runs past the horizon',
    { demand: [0, 0, 50], units: [cheap({ minUpHours: 9, initialHours: -1 }), dear()] },
    500,
  ],
  [
    'allows a late stop whose minimum down time runs past the horizon',
    { demand: [50, 50, 5], units: [cheap({ minDownHours: 9, initialHours: 1 }), dear()] },
    1000 + 250,
  ],
  [
    'serves the rest of a minimum up time',
    {
      demand: [50, 50, 50],
      units: [cheap(), unit('Held', 20, 50, 30, { minUpHours: 3, initialHours: 1 })],
    },
    2 * (600 + 300) + 500,
  ],
  [
    'serves the rest of a minimum down time',
    { demand: [50, 50, 50], units: [cheap({ minDownHours: 3, initialHours: -1 }), dear()] },
    2 * 2500 + 500,
  ],
  [
    'charges the hot cost under the threshold',
    { demand: [0, 50], units: [cheap({ startCost: hotThenCold, initialHours: -1 })] },
    100 + 500,
  ],
  [
    'charges the cold cost at the threshold, counting hours before period 1',
    { demand: [0, 50], units: [cheap({ startCost: hotThenCold, initialHours: -2 })] },
    700 + 500,
  ],
  [
    'scales running costs and ramps to 15 minutes',
    {
      periodMinutes: 15,
      demand: [100, 100],
      units: [cheap({ rampUp: 40, initialOutput: 50 }), dear()],
    },
    (600 + 2000 + 700 + 1500) / 4,
  ],
  [
    'rounds a fractional minimum time up to 30-minute periods',
    {
      periodMinutes: 30,
      demand: [50, 5, 50, 50, 50],
      units: [cheap({ minDownHours: 1.2, initialHours: 5 }), dear()],
    },
    (500 + 250 + 2 * 2500 + 500) / 2,
  ],
  [
    'scales energy to 5 minutes',
    { periodMinutes: 5, demand: [60, 60], units: [cheap({ maxEnergy: 6 }), dear()] },
    6 * 10 + 4 * 50,
  ],
  [
    'never starts a unit whose start limit is under its minimum',
    { demand: [50, 50], units: [cheap({ startLimit: 5, initialHours: -1 }), dear()] },
    5000,
  ],
  [
    'holds both caps in a run of one period',
    {
      demand: [0, 100, 0],
      units: [cheap({ startLimit: 60, stopLimit: 40, initialHours: -1 }), dear()],
    },
    400 + 3000,
  ],
  [
    'ramps down from above the stop cap before it stops',
    {
      demand: [100, 100, 100],
      units: [
        cheap(),
        unit('Hot', 20, 100, 30, { initialOutput: 100, rampDown: 40, stopLimit: 30 }),
      ],
    },
    1800 + 400 + (600 + 800) + 1000,
  ],
  [
    'counts the first ramp from the initial output',
    { demand: [100], units: [cheap({ initialOutput: 20, rampUp: 30 }), dear()] },
    500 + 2500,
  ],
  [
    'lets an outage win over ramps and the stop cap',
    {
      demand: [100, 100],
      units: [
        cheap({ initialOutput: 100, rampDown: 5, stopLimit: 10, available: [100, 0] }),
        dear(),
      ],
    },
    1000 + 5000,
  ],
  [
    'lets a derating win over a ramp',
    {
      demand: [100, 100],
      units: [cheap({ initialOutput: 100, rampDown: 5, available: [100, 30] }), dear()],
    },
    1000 + 300 + 3500,
  ],
  [
    'charges no-load cost for being on at 0 MW, and nothing for being off',
    {
      demand: [100, 50],
      reserves: [{ name: 'spin', megawatts: 20 }],
      units: [cheap(), dear({ noLoad: 7 })],
    },
    1000 + 7 + 500,
  ],
  [
    'runs a unit whose limits are equal',
    { demand: [70, 30], units: [unit('Block', 50, 50, 10), dear()] },
    500 + 1000 + 1500,
  ],
  [
    'runs a unit whose cost is a single point',
    { demand: [70], units: [unit('Block', 50, 50, 0, piecewise([50, 400])), dear()] },
    400 + 1000,
  ],
  [
    'reads cost points that repeat and start at the origin',
    { demand: [80], units: [cheap(piecewise([0, 0], [50, 500], [50, 500], [100, 1500])), dear()] },
    500 + 600,
  ],
  [
    'reads a curve that only rounding makes non-convex',
    { demand: [100], units: [cheap(piecewise([10, 100], [40, 400.0000001], [100, 1000])), dear()] },
    1000,
  ],
  [
    'shares a load among identical units with linear costs',
    {
      demand: [250, 420],
      units: Array.from({ length: 12 }, (_, index) =>
        unit(`T${index}`, 10, 100, 10, { noLoad: 5 }),
      ),
    },
    6700 + 8 * 5,
  ],
  [
    'runs nothing for no demand',
    { demand: [0, 0], units: [cheap({ noLoad: 5 }), dear({ noLoad: 5 })] },
    0,
  ],
  [
    'prefers a negative cost',
    { demand: [50, 150], units: [unit('Paid', 10, 100, -20), dear()] },
    -1000 - 2000 + 2500,
  ],
  [
    'is optimal where costs cancel to nothing',
    { demand: [120], units: [unit('Paid', 10, 100, -10), dear()] },
    0,
  ],
  ['handles costs in the millions', scaledBy(1e6), 3380e6],
  ['handles costs in thousandths', scaledBy(1e-3), 3.38],
];

describe.each(ENGINES)('the %s engine', (engine) => {
  const fits = (problem: Problem) =>
    engine !== 'analytic' ||
    featuresOf(problem).every((feature) => analyticEngine().features.includes(feature));

  it.each(CASES.filter(([, problem]) => fits(problem)))('%s', async (_, problem, cost) => {
    const result = await solved(problem, { engine });
    expect(result.cost / (cost || 1)).toBeCloseTo(cost ? 1 : 0, 7);
    expect(result.lowerBound).toBeLessThanOrEqual(result.cost);
    expect(verify(problem, result)).toMatchObject({ violations: [], cost: result.cost });
    if (engine !== 'analytic') expect(result.status).toBe('optimal');
  });

  it('gives real prices for a schedule with on/off decisions', async () => {
    const { prices } = await solved(scaledBy(1), { engine });
    expect(prices.energy).toEqual([10, 20, 10].map((price) => expect.closeTo(price, 6)));
  });

  it('gives the cause of a demand under every minimum', async () => {
    expect(await solve({ demand: [50, 4], units: [cheap()] }, { engine })).toMatchObject({
      status: 'infeasible',
      causes: [{ period: 2, constraint: 'minimum-output', units: ['Cheap'], shortfall: 6 }],
    });
  });
});

describe('a really non-convex curve', () => {
  const problem = {
    demand: [50],
    units: [cheap(piecewise([10, 100], [50, 3000], [100, 3100])), dear()],
  };

  it.each(['auto', 'decomposition'] as const)('is solved as given by %s', async (engine) => {
    expect(await solved(problem, { engine })).toMatchObject({
      status: 'optimal',
      cost: expect.closeTo(100 + 2000, 4),
    });
  });

  it('is refused by name by an engine that would flatten it', async () => {
    await expect(solve(problem, { engine: 'analytic' })).rejects.toThrow(
      /"analytic" does not handle non-convex-costs/,
    );
  });
});
