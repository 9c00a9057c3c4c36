import { FEATURES, NETWORK_FEATURES, type Problem } from '@switchcurve/model';
import { enumerate, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { firstPeriods } from '../src/causes/relaxations';
import { solve } from '../src/index';
import { cheap, dear, twoBuses, unit } from './fleet';

const off = { initialHours: -9 };
const small = unit('Small', 0, 30, 20);
const battery = {
  name: 'Battery',
  maxLevel: 50,
  initialLevel: 50,
  maxCharge: 40,
  maxDischarge: 40,
};

type Expected = [
  period: number,
  constraint: string,
  units: string[],
  shortfall: number | null,
  words: RegExp,
];

const CASES: [string, Problem, ...Expected][] = [
  [
    'too little capacity',
    { demand: [50, 130], units: [cheap()] },
    2,
    'demand',
    [],
    30,
    /at most 100 MW/,
  ],
  [
    'an outage',
    { demand: [150, 150], units: [cheap(), dear({ available: [200, 0] })] },
    2,
    'demand',
    ['Dear'],
    50,
    /Dear is held back by an outage/,
  ],
  [
    'a minimum down time carried in',
    { demand: [150], units: [cheap(), dear({ minDownHours: 4, initialHours: -1 })] },
    1,
    'demand',
    ['Dear'],
    50,
    /minimum down time/,
  ],
  [
    'too little reserve',
    { demand: [50, 90], reserves: [{ name: 'spin', megawatts: 25 }], units: [cheap()] },
    2,
    'reserve',
    [],
    15,
    /"spin"/,
  ],
  [
    'a reserve for the largest unit',
    { demand: [50], reserves: [{ name: 'spin', largestUnit: true }], units: [cheap(), small] },
    1,
    'reserve',
    [],
    20,
    /"spin" falls 20 MW short/,
  ],
  [
    'a must-run unit over the load',
    { demand: [50, 4], units: [cheap({ mustRun: true }), small] },
    2,
    'must-run',
    ['Cheap'],
    6,
    /must-run/,
  ],
  [
    'a fixed status against a minimum time',
    {
      demand: [50, 20],
      units: [cheap({ minUpHours: 3, initialHours: 1, status: [null, false] }), small],
    },
    2,
    'minimum-up',
    ['Cheap'],
    null,
    /held on by a minimum up time, and off by a fixed status/,
  ],
  [
    'a load between the units’ ranges',
    { demand: [20, 45], units: [unit('Large', 60, 100, 10), small] },
    2,
    'demand',
    [],
    15,
    /output limits/,
  ],
  [
    'a minimum up time that traps a unit through a low load',
    {
      demand: [20, 90, 20, 20],
      units: [
        unit('Large', 60, 100, 10, { minUpHours: 3, ...off }),
        small,
        unit('Idle', 0, 5, 9, { minUpHours: 2 }),
      ],
    },
    3,
    'minimum-up',
    ['Large'],
    40,
    /minimum up time of Large\./,
  ],
  [
    'a minimum down time after a forced stop',
    {
      demand: [90, 20, 90],
      units: [unit('Large', 60, 100, 10, { minDownHours: 3, initialHours: 5 }), small],
    },
    3,
    'minimum-down',
    ['Large'],
    60,
    /minimum down time of Large/,
  ],
  [
    'a ramp',
    { demand: [20, 100, 100], units: [cheap({ rampUp: 25, startLimit: 20 }), small] },
    2,
    'ramp',
    ['Cheap'],
    25,
    /ramp/,
  ],
  [
    'a crew',
    {
      demand: [0, 180],
      plants: [{ name: 'Mill', maxSimultaneousStarts: 1 }],
      units: ['A', 'B'].map((name) => unit(name, 10, 100, 10, { plant: 'Mill', ...off })),
    },
    2,
    'crew',
    ['A', 'B'],
    80,
    /crew limit of plant Mill/,
  ],
  [
    'a limit on starts',
    { demand: [50, 0, 50], units: [cheap({ maxStarts: 1, ...off })] },
    3,
    'start-limit',
    ['Cheap'],
    50,
    /most starts/,
  ],
  [
    'an energy limit',
    { demand: [80, 80, 80], units: [cheap({ maxEnergy: 120 }), small] },
    3,
    'energy-limit',
    ['Cheap'],
    30,
    /energy limit of Cheap/,
  ],
  [
    'a must-burn amount',
    {
      demand: [50, 50],
      energyLimits: [{ name: 'Contract', units: ['Cheap'], min: 400 }],
      units: [cheap()],
    },
    2,
    'energy-limit',
    ['Cheap'],
    null,
    /Contract/,
  ],
  [
    'an empty store',
    { demand: [130, 130, 100], storage: [battery], units: [cheap()] },
    2,
    'storage',
    [],
    10,
    /storage Battery/,
  ],
  [
    'a line',
    { demand: [50, 90], network: twoBuses([50, 90], 70), units: [cheap({ bus: 'West' })] },
    2,
    'line',
    [],
    20,
    /at bus East.*line Link/,
  ],
  [
    'a tie',
    {
      demand: [90],
      areas: [{ name: 'West' }, { name: 'East', demand: 90 }],
      ties: [{ name: 'Cable', from: 'West', to: 'East', limit: 70 }],
      units: [cheap({ area: 'West' })],
    },
    1,
    'tie',
    [],
    20,
    /in area East.*tie Cable/,
  ],
  [
    'the loss of a unit',
    {
      demand: [50],
      network: { ...twoBuses([50], 500), contingencies: [{ name: 'Trip', units: ['Cheap'] }] },
      units: [cheap({ bus: 'West' }), { ...small, bus: 'East' }],
    },
    1,
    'contingency',
    ['Cheap'],
    20,
    /contingency Trip/,
  ],
];

it.each(CASES)('finds %s', async (_, problem, period, constraint, units, shortfall, words) => {
  expect(await solve(problem)).toMatchObject({
    status: 'infeasible',
    causes: [
      {
        period,
        constraint,
        units,
        shortfall: shortfall && expect.closeTo(shortfall, 3),
        message: expect.stringMatching(words),
      },
    ],
  });
});

it('lists each period that simple sums rule out', async () => {
  const result = await solve({ demand: [120, 50, 140], units: [cheap()] });
  expect(result).toMatchObject({
    causes: [
      { period: 1, shortfall: 20 },
      { period: 3, shortfall: 40 },
    ],
  });
});

it('gives every infeasible problem a cause by whose period enumeration finds no schedule', async () => {
  const strained = fc
    .tuple(
      smallProblems({
        features: FEATURES.filter(
          (feature) => ![...NETWORK_FEATURES, 'areas', 'load-shedding'].includes(feature),
        ),
        maxUnits: 3,
        maxPeriods: 3,
      }),
      fc.nat(2),
      fc.constantFrom(0.1, 0.4, 1.5, 2.5),
    )
    .map(([problem, when, factor]) => ({
      ...problem,
      demand: problem.demand.map((load, period) => (period === when ? load * factor : load)),
    }));
  const engines = new Set<string>();
  const isTrue = fc.asyncProperty(strained, async (problem) => {
    const result = await solve(problem, { gap: 1 });
    if (result.status !== 'infeasible') return void expect(result).toHaveProperty('units');
    engines.add(result.modules.engine);
    const [{ period, shortfall, message }] = result.causes;
    expect(await enumerate(firstPeriods(problem, period))).toBe('infeasible');
    expect(await enumerate(problem)).toBe('infeasible');
    expect(shortfall ?? 1).toBeGreaterThan(0);
    if (result.modules.engine === 'direct-checks') return;
    if (period > 1)
      expect(await enumerate(firstPeriods(problem, period - 1))).not.toBe('infeasible');
    if (shortfall === null || problem.reserves?.length || problem.lossShare) return;
    const eased = (share: number) => {
      const change = share * shortfall * (message.includes('left over') ? 1 : -1);
      const demand = problem.demand.with(period - 1, problem.demand[period - 1] + change);
      return enumerate(firstPeriods({ ...problem, demand }, period));
    };
    expect(await eased(1)).not.toBe('infeasible');
    expect(await eased(0.9)).toBe('infeasible');
  });
  await fc.assert(isTrue, { seed: 4, numRuns: 60 });
  expect(engines.size, 'both the direct checks and the general method').toBeGreaterThan(1);
});
