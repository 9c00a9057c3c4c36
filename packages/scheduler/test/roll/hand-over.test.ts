import type { Problem, Storage } from '@switchcurve/model';
import { describe, expect, it } from 'vitest';
import { cheap, dear, solved, twoBuses, unit } from '../fleet';
import { near, rolled } from './rolled';

const flat = (periods: number, megawatts = 50) => Array<number>(periods).fill(megawatts);
const first = async (...input: Parameters<typeof rolled>) => (await rolled(...input)).units[0];

describe('a unit is handed over with', () => {
  it('the rest of its minimum up time', async () => {
    const peaker = unit('Peaker', 10, 100, 90, { minUpHours: 3, initialHours: -9 });
    expect((await first({ demand: [150, 50, 50, 50], units: [peaker, cheap()] }, 1, 1)).on).toEqual(
      [1, 1, 1, 0],
    );
  });

  it('the rest of its minimum down time, in short periods', async () => {
    const problem = {
      periodMinutes: 20,
      demand: [50, 5, ...flat(4)],
      units: [cheap({ minDownHours: 0.9 }), dear()],
    };
    expect((await first(problem, 1 / 3, 1 / 3)).on).toEqual([1, 0, 0, 0, 1, 1]);
  });

  it('its hours off, which reach back before period 1', async () => {
    const steps = [
      { afterHours: 1, cost: 10 },
      { afterHours: 5, cost: 3000 },
    ];
    const units = (initialHours: number) => [
      cheap({ initialHours, startCost: { kind: 'stepped', steps } }),
      dear(),
    ];
    expect((await rolled({ demand: [0, 0, 0, 50], units: units(-1) }, 1, 1)).cost).toBeCloseTo(510);
    expect((await rolled({ demand: [0, 0, 0, 50], units: units(-2) }, 1, 1)).cost).toBeCloseTo(
      2500,
    );
  });

  it('its output', async () => {
    const problem = { demand: [20, 90, 90, 90], units: [cheap({ rampUp: 30 }), dear()] };
    expect((await first(problem, 1, 1)).output).toEqual(near([20, 50, 80, 90]));
  });

  it('its state, where it is on at 0 MW', async () => {
    const idle = unit('Idle', 0, 100, 10, {
      startCost: 9000,
      initialHours: 1,
      status: [null, true, null],
    });
    expect((await rolled({ demand: [50, 0, 50], units: [idle, dear()] }, 1, 1)).cost).toBeCloseTo(
      1000,
    );
  });

  it('the ramp that a derating widens', async () => {
    const derated = cheap({ rampDown: 10, available: [100, 100, 60, 60], mustRun: true });
    const problem = { demand: [80, 80, 45, 45], units: [derated, dear()] };
    expect((await first(problem, 2, 2)).output).toEqual(near([80, 80, 45, 45]));
  });

  it('the ramp that a rising minimum widens', async () => {
    const problem = {
      demand: [30, 90],
      units: [cheap({ rampUp: 5, minOutput: [10, 50] }), dear()],
    };
    expect((await first(problem, 1, 1)).output).toEqual(near([30, 70]));
  });

  it.each([
    [
      [100, 0, 100, 100, 100, 100],
      [1, 0, 0, 0, 1, 1],
    ],
    [
      [100, 0, 0, 0, 100, 100],
      [1, 0, 0, 0, 1, 1],
    ],
  ])('the excuse from must-run that an outage of %j gives', async (available, on) => {
    const forced = unit('Forced', 10, 100, 90, { mustRun: true, minDownHours: 3, available });
    const problem = { demand: flat(6), units: [forced, cheap()] };
    for (const step of [1, 2]) expect((await first(problem, 2, step)).on).toEqual(on);
  });
});

describe('reserve held', () => {
  const spare = (name: string) => unit(name, 10, 60, 30, { noLoad: 5, stopLimit: 10 });
  const problem = (megawatts: number[]): Problem => ({
    demand: flat(2, 100),
    units: [spare('Spare'), cheap()],
    reserves: [{ name: 'spinning', megawatts }],
  });

  it('keeps a unit on where its stop would take away reserve that the kept period counted on', async () => {
    expect((await first(problem([40, 0]), 1, 1)).on).toEqual([1, 1]);
  });

  it('lets it stop where the reserve does not need its headroom', async () => {
    expect((await first(problem([10, 0]), 1, 1)).on).toEqual([1, 0]);
  });

  it('lets it stop where the last window had paid for the shortfall', async () => {
    const reserves = [{ name: 'spinning', megawatts: [40, 0, 0], shortfallPrice: 6 }];
    const costly = {
      ...spare('Spare'),
      status: [true, null, null],
      cost: { kind: 'quadratic', noLoad: 900, linear: 30, quadratic: 0 } as const,
    };
    expect(
      (await first({ demand: flat(3, 100), units: [costly, cheap()], reserves }, 2, 1)).on,
    ).toEqual([1, 0, 0]);
  });

  it('keeps a unit on whose pickup after a contingency was counted on', async () => {
    const demand = [50, 10];
    const network = {
      ...twoBuses(demand, 500),
      contingencies: [{ name: 'trip', units: ['Cheap'] }],
    };
    const units = [
      { ...spare('Spare'), bus: 'East' },
      cheap({ bus: 'West', status: [true, false] }),
      unit('Late', 0, 50, 1, { bus: 'East', status: [false, true] }),
    ];
    expect((await first({ demand, units, network }, 1, 1)).on).toEqual([1, 1]);
  });

  it('lets a unit stop in place of a smaller one, where only that gives a schedule', async () => {
    const small = unit('Small', 0, 50, 30, { stopLimit: 0, status: [true, null] });
    const large = unit('Large', 20, 70, 30, { stopLimit: 20, status: [true, null] });
    const reserves = [{ name: 'spinning', megawatts: [50, 0] }];
    expect((await first({ demand: [20, 5], units: [large, small], reserves }, 1, 1)).on).toEqual([
      1, 0,
    ]);
  });
});

describe('a limit over the whole horizon', () => {
  it('counts the starts and stops used', async () => {
    const demand = [50, 0, 50, 0, 50, 0];
    expect(
      (await first({ demand, units: [cheap({ maxStarts: 2, initialHours: -1 }), dear()] }, 1, 1))
        .on,
    ).toEqual([1, 0, 1, 0, 0, 0]);
    const late = {
      demand: [50, 0, 50, 50],
      units: [cheap({ maxStops: 1, initialHours: 1 }), dear()],
    };
    expect((await first(late, 1, 1)).on).toEqual([1, 0, 1, 1]);
  });

  it('counts the energy used', async () => {
    const problem = { demand: flat(4), units: [cheap({ maxEnergy: 120 }), dear()] };
    expect((await rolled(problem, 1, 1)).cost).toBeCloseTo(120 * 10 + 80 * 50);
  });

  it.each([undefined, 1000])(
    'draws on the rest of a cap before it fails, or sheds load at %s',
    async (shedPrice) => {
      const problem = {
        demand: [290, 20, 20],
        units: [cheap({ maxEnergy: 110 }), dear()],
        shedPrice,
      };
      // The first hour needs at least 90 MWh of the cap, and any use of the rest costs the same.
      const { cost, shed } = await rolled(problem, 1, 1);
      expect(shed).toBeUndefined();
      expect(cost).toBeCloseTo(110 * 10 + 220 * 50);
    },
  );

  it('burns a must-burn amount of fuel while it can be burnt', async () => {
    const fuel = { kind: 'quadratic', noLoad: 0, linear: 2, quadratic: 0 } as const;
    const coal = {
      name: 'Coal',
      minOutput: 0,
      maxOutput: 50,
      cost: { kind: 'heat-rate', fuel, fuelPrice: 40 } as const,
    };
    const problem: Problem = {
      demand: flat(4),
      units: [{ ...coal, available: [50, 50, 50, 0] }, dear()],
      energyLimits: [{ name: 'contract', units: ['Coal'], measure: 'fuel', min: 120 }],
    };
    expect((await rolled(problem, 1, 1)).cost).toBeCloseTo(120 * 40 + 140 * 50);
  });
});

describe('a store', () => {
  const withStore = (fields: Partial<Storage>): Problem => ({
    demand: [150, 50, 150, 150, 50, 150],
    units: [cheap(), dear()],
    storage: [{ name: 'Lake', maxLevel: 60, maxCharge: 20, maxDischarge: 20, ...fields }],
  });
  const levels = async (...input: Parameters<typeof rolled>) =>
    (await rolled(...input)).storage![0].level;

  it('carries its level over', async () => {
    const { cost } = await rolled(withStore({ initialLevel: 60, maxCharge: 0 }), 1, 1);
    expect(cost).toBeCloseTo(500 * 10 + (200 - 60) * 50);
  });

  it('reaches a final level that no one window could', async () => {
    expect((await levels(withStore({ minFinalLevel: 60 }), 1, 1)).at(-1)).toBeCloseTo(60);
  });

  it('fills in time for a minimum level past the end of the window', async () => {
    const problem = withStore({ minLevel: [0, 0, 0, 50, 0, 0] });
    expect((await rolled(problem, 1, 1)).cost).toBeCloseTo((await solved(problem)).cost);
  });

  it('is cyclic over the whole horizon, and still earns its keep', async () => {
    const problem = withStore({ cyclic: true });
    const idle = await solved({ ...problem, storage: [] });
    expect((await rolled(problem, 3, 1)).cost).toBeLessThanOrEqual(idle.cost - 2 * 20 * 40 + 1e-6);
  });
});
