import type { Unit } from '@switchcurve/model';
import { describe, expect, it } from 'vitest';
import { alone, judge, points, running, unit } from './fixtures';

type Rule = [title: string, fields: Partial<Unit>, kept: number[], broken: number[], as: string];

describe("a unit's rules", () => {
  // prettier-ignore
  it.each<Rule>([
    ['the maximum holds', {}, [100], [100.01], 'output G 1'],
    ['the minimum holds', {}, [10], [9.99], 'output G 1'],
    ['limits vary by period', { maxOutput: [100, 50] }, [60, 50], [60, 60], 'output G 2'],
    ['a derating lowers the maximum', { available: [100, 40] }, [50, 40], [50, 50], 'output G 2'],
    ['a minimum up time holds to the horizon and no further', { minUpHours: 9 }, [0, 0, 50], [0, 50, 0], 'minimum-up G 3'],
    ['a minimum down time holds', { minDownHours: 2 }, [50, 0, 0, 50], [50, 0, 50, 50], 'minimum-down G 3'],
    ['a fractional minimum time rounds up', { minUpHours: 1.2 }, [0, 50, 50, 0], [0, 50, 0, 0], 'minimum-up G 3'],
    ['the rest of a minimum up time is served', { minUpHours: 3, initialHours: 1 }, [50, 50, 0], [50, 0, 0], 'minimum-up G 2'],
    ['the rest of a minimum down time is served', { minDownHours: 3, initialHours: -2 }, [0, 50], [50, 50], 'minimum-down G 1'],
    ['a free first period carries no minimum time in', { minUpHours: 3 }, [50, 0, 0], [0, 50, 0], 'minimum-up G 3'],
    ['a ramp up holds between periods on', { rampUp: 20 }, [0, 70, 90], [0, 70, 91], 'ramp-up G 3'],
    ['a ramp down holds between periods on', { rampDown: 20 }, [90, 70, 0], [90, 69, 0], 'ramp-down G 2'],
    ['the first ramp counts from the initial output', { rampUp: 20, initialOutput: 30 }, [50], [51], 'ramp-up G 1'],
    ['a ramp widens to a derating', { rampDown: 5, available: [100, 40] }, [100, 40], [100, 39], 'ramp-down G 2'],
    ['a ramp widens to a rise of the minimum', { rampUp: 5, minOutput: [10, 60] }, [10, 60], [10, 61], 'ramp-up G 2'],
    ['the start cap holds for a single period on', { startLimit: 30, stopLimit: 40 }, [0, 30, 0], [0, 35, 0], 'start-limit G 2'],
    ['the stop cap holds for a single period on', { startLimit: 40, stopLimit: 30 }, [0, 30, 0], [0, 35, 0], 'stop-limit G 3'],
    ['a unit above its stop cap cannot stop in period 1', { stopLimit: 30, initialOutput: 80 }, [30, 0], [0, 0], 'stop-limit G 1'],
    ['an outage frees a stop from its cap and minimum time', { available: [100, 100, 0, 100], minUpHours: 4, stopLimit: 10, minDownHours: 2 }, [0, 90, 0, 0], [0, 90, 0, 50], 'minimum-down G 4'],
    ['a must-run unit rests only for its minimum down time', { mustRun: true, available: [100, 5, 100, 100], minDownHours: 2 }, [50, 0, 0, 50], [50, 0, 0, 0], 'must-run G 4'],
    ['a unit fixed on is on', { status: [null, true] }, [0, 50], [0, 0], 'fixed-status G 2'],
    ['a unit fixed off is off', { status: [false, null] }, [0, 50], [50, 50], 'fixed-status G 1'],
    ['a fixed output is exact', { fixedOutput: [40, null] }, [40, 50], [41, 50], 'fixed-output G 1'],
    ['a fixed output of 0 means off', { fixedOutput: [0, null] }, [0, 50], [40, 50], 'fixed-output G 1'],
    ['starts are limited', { maxStarts: 1 }, [50, 0, 50, 50], [0, 50, 0, 50], 'max-starts G 4'],
    ['stops are limited', { maxStops: 0, initialHours: 2 }, [50, 50], [0, 50], 'max-stops G 1'],
    ['energy is limited', { maxEnergy: 90 }, [50, 40], [50, 41], 'energy G'],
  ])('%s', (_, fields, kept, broken, as) => {
    expect(alone(fields, kept).broken).toEqual([]);
    expect(alone(fields, broken).broken).toEqual([as]);
  });

  it('rejects a unit that is on during an outage', () => {
    expect(alone({ available: [100, 0] }, [50, 50]).broken).toContain('outage G 2');
  });

  it('rejects output from a unit that is off', () => {
    const schedule = { units: [{ name: 'G', on: [0], output: [50] }] };
    expect(judge({ demand: [50], units: [unit()] }, schedule).broken).toEqual(['output G 1']);
  });

  it('scales times, ramps, costs and energy to short periods', () => {
    const fields = { minUpHours: 0.5, rampUp: 40, maxEnergy: 12.5, startCost: 7 };
    const quarter = { periodMinutes: 15 };
    expect(alone(fields, [0, 20, 30, 0], quarter)).toMatchObject({ broken: [], cost: 182 });
    expect(alone(fields, [0, 19, 30, 0], quarter).broken).toEqual(['ramp-up G 3']);
    expect(alone(fields, [0, 20, 0, 0], quarter).broken).toEqual(['minimum-up G 3']);
    expect(alone(fields, [0, 21, 30, 0], quarter).broken).toEqual(['energy G']);
  });

  it('limits the starts of one plant in one period', () => {
    const units = ['A', 'B'].map((name) => unit({ name, plant: 'P' }));
    const problem = { units, plants: [{ name: 'P', maxSimultaneousStarts: 1 }] };
    const inTurn = running({ A: [0, 20, 20], B: [0, 0, 20] });
    const together = running({ A: [0, 20], B: [0, 20] });
    expect(judge({ ...problem, demand: [0, 20, 40] }, inTurn).broken).toEqual([]);
    expect(judge({ ...problem, demand: [0, 40] }, together).broken).toEqual(['crew P 2']);
  });

  it('holds fuel between its cap and its must-burn amount, counting only periods on', () => {
    const cost = { kind: 'heat-rate', fuel: points([10, 100], [100, 1000]), fuelPrice: 2 } as const;
    const limit = { name: 'gas', units: ['G'], measure: 'fuel', min: 400, max: 500 } as const;
    const burn = (megawatts: number) => alone({ cost }, [0, megawatts], { energyLimits: [limit] });
    expect([39, 40, 50, 51].map((each) => burn(each).broken)).toEqual([
      ['fuel gas'],
      [],
      [],
      ['fuel gas'],
    ]);
  });
});

describe("a unit's cost", () => {
  const steps = [
    { afterHours: 1, cost: 5 },
    { afterHours: 3, cost: 9 },
  ];
  const stepped = { kind: 'stepped', steps } as const;
  const cooling = { kind: 'cooling', fixed: 1, cold: 100, timeConstantHours: 2 } as const;
  const bent = points([0, 0], [0, 0], [10, 100], [50, 900], [100, 1000]);

  // prettier-ignore
  it.each<[string, Partial<Unit>, number[], number]>([
    ['is quadratic', { cost: { kind: 'quadratic', noLoad: 1, linear: -2, quadratic: 0.5 } }, [10], 31],
    ['follows a curve that is not convex as given', { cost: bent }, [30, 75], 500 + 950],
    ['may have a single point', { minOutput: 40, maxOutput: 40, cost: points([40, 77]) }, [40], 77],
    ['may have a curve for each period', { cost: [bent, points([0, 0], [100, 100])] }, [30, 30], 530],
    ['follows the price of fuel', { cost: { kind: 'heat-rate', fuel: bent, fuelPrice: [1, 3], variableCost: 2 } }, [30, 10], 560 + 320],
    ['has no start in a free first period', { startCost: 5, stopCost: 3 }, [50, 0], 603],
    ['is hot just under the threshold', { startCost: stepped, initialHours: -1 }, [0, 50], 605],
    ['is cold at the threshold, counting the hours before period 1', { startCost: stepped, initialHours: -2 }, [0, 50], 609],
    ['is cold after an unknown time off', { startCost: stepped }, [0, 50], 609],
    ['cools', { startCost: cooling, initialHours: -2 }, [50], 601 + 100 * (1 - 1 / Math.E)],
    ['banks where that is cheaper than cooling', { startCost: { ...cooling, bankingPerHour: 4 }, initialHours: -2 }, [50], 609],
    ['banks', { startCost: { kind: 'banking', fixed: 1, perHour: 4 }, initialHours: -2 }, [0, 50], 613],
  ])('%s', (_, fields, output, cost) => {
    expect(alone(fields, output)).toMatchObject({ broken: [], cost: expect.closeTo(cost, 9) });
  });

  it('includes the no-load cost when on at 0 MW, and nothing when off', () => {
    const problem = { demand: [0, 0], units: [unit({ minOutput: 0 })] };
    const schedule = { units: [{ name: 'G', on: [1, 0], output: [0, 0] }] };
    expect(judge(problem, schedule)).toMatchObject({ broken: [], cost: 100 });
  });
});
