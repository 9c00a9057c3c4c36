import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { type Problem, type Unit, validate } from '@switchcurve/model';
import { hasShared, sharedPath } from '@switchcurve/testing';
import { describe, expect, it } from 'vitest';
import { readPglib, writePglib } from '../../src/pglib';
import { faultsOf, optimum } from './helpers';
import { pglibCase, pglibThermal } from './samples';

describe('readPglib', () => {
  it('caps a start and a stop by the ramp above the minimum, but reserve by the shutdown limit alone', () => {
    const [unit] = readPglib(pglibCase()).problem.units;
    expect(unit).toMatchObject({
      startLimit: 50,
      stopLimit: 45,
      stopCeiling: 70,
      initialHours: -3,
    });
  });

  it('charges the colder start once the hours off before period 1 reach its lag', async () => {
    const { cost } = await optimum(readPglib(pglibCase()).problem);
    expect(cost).toBeCloseTo(250 + 600 + 800, 6);
  });

  it('serves the whole minimum time of a unit that has been off for 0 hours', async () => {
    const file = { ...pglibCase({ time_down_t0: 0, time_down_minimum: 1 }), demand: [5, 40] };
    const { problem } = readPglib(file);
    expect((await optimum(problem)).cost).toBeCloseTo(100 + 400, 6);
    await expect(optimum({ ...problem, demand: [30, 40] })).rejects.toThrow('infeasible');
  });

  it('keeps a generator named __proto__, there and back', () => {
    const text = JSON.stringify(pglibCase()).replace('coal', '__proto__');
    const { problem } = readPglib(JSON.parse(text));
    expect(problem.units[0].name).toBe('__proto__');
    expect(readPglib(JSON.parse(JSON.stringify(writePglib(problem)))).problem).toEqual(problem);
  });

  it('names every bad field at once', () => {
    const faults = faultsOf(() =>
      readPglib({ ...pglibCase({ ramp_up_limit: '30', startup: undefined }), demand: [1] }),
    );
    expect(faults.split('\n')).toEqual([
      'demand: has 1 values, but time_periods is 2',
      'thermal generator "coal", "ramp_up_limit": expected number, but found "30"',
      'thermal generator "coal", "startup": is missing',
    ]);
  });

  it('warns once of a field that it does not model', () => {
    const extra = { ...pglibThermal, fixed_cost: 9 };
    const { warnings } = readPglib({ ...pglibCase(), thermal_generators: { a: extra, b: extra } });
    expect(warnings).toEqual([
      'thermal generator "a"; thermal generator "b": the field "fixed_cost" is not modelled, and is ignored',
    ]);
  });

  it.skipIf(!hasShared).each(['ca', 'ferc', 'rts_gmlc'])(
    'reads a shared %s case, and writes the same problem back',
    (family) => {
      const folder = sharedPath('cases', 'pglib-uc', family);
      const text = gunzipSync(readFileSync(`${folder}/${readdirSync(folder)[1]}`)).toString();
      const { problem, warnings } = readPglib(JSON.parse(text));
      expect([...warnings, ...validate(problem).warnings]).toEqual([]);
      expect(readPglib(writePglib(problem)).problem).toEqual(problem);
    },
  );
});

describe('writePglib', () => {
  const line = (noLoad: number, linear: number) =>
    ({ kind: 'quadratic', noLoad, linear, quadratic: 0 }) as const;
  const base: Unit = {
    name: 'A',
    minOutput: 10,
    maxOutput: 100,
    cost: line(50, 10),
    initialHours: -4,
  };
  const problemWith = (unit: Partial<Unit>, rest: Partial<Problem> = {}): Problem => ({
    demand: [60, 15, 120],
    units: [
      { ...base, ...unit },
      { name: 'B', minOutput: 0, maxOutput: 150, cost: line(5, 40), initialHours: 1 },
    ],
    ...rest,
  });
  const points = (...pairs: [number, number][]) => ({ kind: 'piecewise', points: pairs }) as const;

  it.each<[string, Partial<Unit>, Partial<Problem>?]>([
    ['straight costs', { startCost: 70, minUpHours: 1.5 }],
    [
      'a heat rate',
      {
        cost: {
          kind: 'heat-rate',
          fuel: points([0, 5], [50, 30], [200, 180]),
          fuelPrice: 9,
          variableCost: 1,
        },
      },
    ],
    [
      'stepped starts',
      {
        startCost: {
          kind: 'stepped',
          steps: [
            { afterHours: 2, cost: 9 },
            { afterHours: 3.5, cost: 90 },
          ],
        },
      },
    ],
    ['ramps with caps', { rampUp: 30, rampDown: 30, startLimit: 25, stopLimit: 20 }],
    [
      'a free first period that cannot matter',
      { initialHours: undefined, startCost: 70, minUpHours: 3 },
    ],
    [
      'a share of demand as reserve',
      {},
      { reserves: [{ name: 'r', shareOfDemand: 0.8, megawatts: 5 }] },
    ],
  ])('keeps the optimal cost with %s', async (_, unit, rest) => {
    const problem = problemWith(unit, rest);
    const written = readPglib(writePglib(problem)).problem;
    expect((await optimum(written)).cost).toBeCloseTo((await optimum(problem)).cost, 6);
  });

  it.each<[string, Partial<Unit>, Partial<Problem>?]>([
    ['a quadratic running cost', { cost: { ...line(0, 1), quadratic: 0.1 } }],
    ['a running cost that is not convex', { cost: points([10, 0], [50, 900], [100, 1000]) }],
    ['a running cost that varies', { cost: [line(0, 1), line(0, 2), line(0, 1)] }],
    [
      'a cooling start cost',
      { startCost: { kind: 'cooling', fixed: 1, cold: 1, timeConstantHours: 1 } },
    ],
    ['a start limit above', { rampUp: 30 }],
    ['a stop limit above', { rampDown: 30 }],
    ['a free first period', { initialHours: undefined, minDownHours: 3 }],
    ['ramps without an initial output', { initialHours: 5, rampUp: 30, startLimit: 20 }],
    ['initial hours that are not whole', { initialHours: -1.5 }],
    ['limits that vary', { maxOutput: [100, 90, 100] }],
    ['outages', { available: [100, 0, 100] }],
    ['a fixed status', { status: [null, true, null] }],
    ['a stop cost', { stopCost: 1 }],
    ['a limit on starts', { maxStarts: 1 }],
    ['an energy limit', { maxEnergy: 1 }],
    ['a penalty factor', { penaltyFactor: 1.1 }],
    ['periods shorter', {}, { periodMinutes: 30 }],
    ['a price for load shedding', {}, { shedPrice: 100 }],
    ['losses', {}, { lossShare: 0.02 }],
    ['storage', {}, { storage: [{ name: 's', maxLevel: 1, maxCharge: 1, maxDischarge: 1 }] }],
    ['a crew limit', { plant: 'p' }, { plants: [{ name: 'p', maxSimultaneousStarts: 1 }] }],
    ['reserve that only some units', {}, { reserves: [{ name: 'r', megawatts: 1, units: ['A'] }] }],
    ['a cost or a curtailment cost', {}, { renewables: [{ name: 'w', maxOutput: 1, cost: 2 }] }],
  ])('refuses %s', (what, unit, rest) => {
    expect(faultsOf(() => writePglib(problemWith(unit, rest)))).toContain(
      `PGLib-UC cannot hold ${what}`,
    );
  });
});
