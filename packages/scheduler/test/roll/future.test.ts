import { hasSchedule, type Problem } from '@switchcurve/model';
import { describe, expect, it } from 'vitest';
import { roll, solve } from '../../src/index';
import { cheap, dear, margin, solved, twoBuses, unit } from '../fleet';
import { randomHorizon } from './horizons';
import { rolled } from './rolled';

/** So many hours at each value in turn. */
const runs = (...pairs: [hours: number, value: number][]) =>
  pairs.flatMap(([hours, value]) => Array<number>(hours).fill(value));
const lake = { name: 'Lake', maxCharge: 100, maxDischarge: 100 };

describe('a roll comes within 0.2% of the whole program, with a bound as close, where', () => {
  it.each<[string, Problem]>([
    [
      'a cheap reserve shortfall could be mended by draining a reservoir',
      {
        demand: runs([72, 100]),
        units: [unit('Coal', 0, 120, 30), unit('Oil', 0, 100, 300, { noLoad: 2000 })],
        storage: [{ ...lake, maxLevel: 5000, initialLevel: 5000, minFinalLevel: 5000 }],
        reserves: [{ name: 'spinning', megawatts: 21, shortfallPrice: 0.5 }],
      },
    ],
    [
      'a window needs 1 MWh more than its even share of a budget',
      {
        demand: runs([1, 101], [70, 100], [1, 99]),
        shedPrice: 3000,
        units: [unit('Coal', 0, 90, 30), unit('Hydro', 0, 100, 0, { maxEnergy: 720 })],
      },
    ],
    [
      'a cyclic store must start neither empty nor full',
      {
        demand: runs([24, 105], [48, 90]),
        units: [unit('Coal', 0, 100, 30)],
        storage: [{ ...lake, maxLevel: 3000, cyclic: true }],
      },
    ],
    [
      'a store leaks, and can hardly be refilled',
      {
        demand: runs([36, 100], [36, 78]),
        units: [unit('Gas', 0, 100, 40, { available: runs([36, 100], [36, 80]) })],
        storage: [
          { ...lake, maxLevel: 600, initialLevel: 600, minFinalLevel: 600, lossPerHour: 1e-4 },
        ],
      },
    ],
    [
      'a must-run unit needs most of its cap late',
      {
        demand: runs([72, 100]),
        units: [
          unit('Oil', 0, 200, 80),
          {
            ...unit('Chp', 0, 60, 10),
            minOutput: runs([36, 20], [36, 40]),
            mustRun: true,
            maxEnergy: 2200,
          },
        ],
      },
    ],
    [
      'the later load is too low to burn what must be burnt',
      {
        demand: runs([36, 100], [36, 20]),
        units: [unit('Base', 0, 200, 20), unit('Gas', 0, 100, 60)],
        energyLimits: [{ name: 'contract', units: ['Gas'], min: 3000 }],
      },
    ],
    [
      'the water of a wet season is best kept for a dear one, long after',
      {
        demand: runs([300, 60], [100, 130]),
        units: [cheap({ minOutput: 0 }), dear({ minOutput: 0 })],
        storage: [
          {
            ...lake,
            maxCharge: 0,
            maxLevel: 2500,
            inflow: runs([100, 30], [300, 0]),
            finalValue: 5,
          },
        ],
      },
    ],
  ])('%s', async (_, problem) => {
    const best = await solved(problem, { engine: 'milp' });
    const { cost, lowerBound } = await rolled(problem, 24, 12, { gap: 0.001 });
    expect(cost).toBeLessThan(1.002 * best.cost);
    expect(lowerBound).toBeLessThan(best.cost + margin(best.cost));
    expect(lowerBound).toBeGreaterThan(0.998 * best.cost);
  });
});

it('keeps an emission cap for the hours in which it saves most, and gives its price', async () => {
  const { cost, emissions } = await rolled(
    {
      demand: runs([6, 50], [6, 150]),
      units: [
        unit('Coal', 0, 100, 10, { emissionRates: { CO2: 2 } }),
        unit('Gas', 0, 100, 30),
        unit('Oil', 0, 100, 90),
      ],
      emissions: [{ name: 'CO2', max: 400 }],
    },
    4,
    2,
  );
  // The 200 MWh of coal all replace oil, which saves 80 for each 2 tonnes.
  expect(cost).toBeCloseTo(200 * 10 + 900 * 30 + 100 * 90, 1);
  for (const price of [emissions![0].price].flat()) expect(price).toBeCloseTo(40, 1);
});

it('counts the rent of a full line in its bound', async () => {
  const demand = runs([3, 30], [3, 90]);
  const units = [
    cheap({ bus: 'West', minOutput: 0, rampUp: 80 }),
    dear({ bus: 'East', minOutput: 0 }),
  ];
  const { cost, lowerBound } = await rolled({ demand, units, network: twoBuses(demand, 40) }, 2, 1);
  expect(cost).toBeCloseTo(3 * 300 + 3 * (400 + 2500));
  expect(lowerBound! / cost).toBeCloseTo(1, 4);
});

it('schedules random horizons within 1% of the whole program, under a true bound', async () => {
  for (let seed = 0; seed < 4; seed++) {
    const problem = randomHorizon(seed, 24, 6);
    const best = await solve(problem, { engine: 'milp', gap: 0.002 });
    const found = await roll(problem, { windowHours: 10, stepHours: 5, gap: 0.002 });
    expect(hasSchedule(found)).toBe(hasSchedule(best));
    if (!hasSchedule(found) || !hasSchedule(best)) continue;
    expect(found.cost).toBeLessThan(1.01 * best.cost);
    expect(found.lowerBound).toBeLessThan(best.cost + margin(best.cost));
  }
});

describe('solve, on a long horizon,', () => {
  it('rolls a network with a store', async () => {
    const demand = Array.from({ length: 420 }, (_, hour) => (hour % 24 < 12 ? 20 : 60));
    const { cost, lowerBound, stages } = await solved(
      {
        demand,
        units: [cheap({ bus: 'West', minOutput: 0 }), dear({ bus: 'East', minOutput: 0 })],
        storage: [{ ...lake, bus: 'East', maxLevel: 120 }],
        network: twoBuses(demand, 40),
      },
      { gap: 0.001 },
    );
    // On each of 17 evenings the line and the store leave 120 MWh to the dear unit.
    const energy = demand.reduce((sum, each) => sum + each);
    const best = 10 * energy + 17 * 120 * 40;
    expect(stages?.at(-1)).toMatchObject({ name: 'windows' });
    expect(cost).toBeLessThan(1.001 * best);
    expect(lowerBound).toBeLessThan(best + margin(best));
    expect(lowerBound).toBeGreaterThan(0.99 * best);
  });
});
