import {
  couplesPeriods,
  type Feature,
  featuresOf,
  type Problem,
  type Unit,
  validate,
} from '@switchcurve/model';
import { enumerate, smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { points, unit } from './fixtures';

const problemWith = (fields: Partial<Unit>, rest: Partial<Problem> = {}) =>
  validate({ demand: [50, 60], units: [unit(fields)], ...rest }).problem;

const bent = points([10, 100], [50, 900], [100, 1000]);
const burner = (quadratic: number) =>
  ({
    kind: 'heat-rate',
    fuel: { kind: 'quadratic', noLoad: 1, linear: 1, quadratic },
    fuelPrice: 1,
  }) as const;
const gas = { energyLimits: [{ name: 'gas', units: ['G'], measure: 'fuel', max: 1 }] } as const;
const store = { name: 'S', maxLevel: 1, maxCharge: 1, maxDischarge: 1 };
const buses = [{ name: 'A', demand: [50, 60] }];

describe('featuresOf', () => {
  // prettier-ignore
  it.each<[Partial<Unit>, Feature[], Partial<Problem>?]>([
    [{ minUpHours: 1, minDownHours: 0.5, startCost: 0, penaltyFactor: 1, available: 100, status: [null, null] }, []],
    [{ minUpHours: 1.5 }, ['minimum-times']],
    [{ minUpHours: 1, initialHours: 0.5 }, ['minimum-times']],
    [{ minUpHours: 1 }, ['minimum-times', 'short-periods'], { periodMinutes: 30 }],
    [{ minUpHours: 5, startCost: 9, rampUp: 1, startLimit: 10 }, [], { demand: [50] }],
    [{ startCost: 9, initialHours: -1 }, ['start-costs'], { demand: [50] }],
    [{ stopCost: 9 }, ['start-costs']],
    [{ rampUp: 90, rampDown: 90, startLimit: 100, stopLimit: 100 }, []],
    [{ rampUp: 89 }, ['ramps']],
    [{ rampDown: 89 }, ['ramps']],
    [{ startLimit: 99 }, ['ramps']],
    [{ stopCeiling: 99 }, ['ramps']],
    [{ rampUp: 90, initialHours: 1, initialOutput: 5 }, ['ramps']],
    [{ stopLimit: 100, initialOutput: 110 }, ['ramps']],
    [{ rampUp: 90 }, ['ramps', 'short-periods'], { periodMinutes: 30 }],
    [{ cost: bent }, ['piecewise-costs', 'non-convex-costs']],
    [{ cost: bent, maxOutput: 50 }, ['piecewise-costs']],
    [{ cost: points([0, 0], [10, 500], [50, 900], [100, 1500]) }, ['piecewise-costs']],
    [{ cost: points([10, 100], [50, 500.01], [100, 1000]) }, ['piecewise-costs']],
    [{ cost: { kind: 'heat-rate', fuel: points([10, 1], [50, 2], [100, 9]), fuelPrice: [1, -1] } }, ['piecewise-costs', 'heat-rate-costs', 'non-convex-costs', 'varying-units']],
    [{ maxOutput: [100, 100] }, ['varying-units']],
    [{ available: 60 }, ['varying-units']],
    [{ available: [100, 5] }, ['fixed-status']],
    [{ fixedOutput: [40, null] }, ['varying-units', 'fixed-status']],
    [{ maxStarts: 1, maxEnergy: 200 }, []],
    [{ maxStarts: 0, maxEnergy: 199 }, ['start-limits', 'energy-limits']],
    [{ plant: 'P' }, [], { plants: [{ name: 'P', maxSimultaneousStarts: 1 }] }],
    [{ plant: 'P' }, ['start-limits'], { plants: [{ name: 'P', maxSimultaneousStarts: 0 }] }],
    [{ cost: burner(0) }, ['heat-rate-costs', 'energy-limits'], gas],
    [{ cost: burner(1) }, ['heat-rate-costs', 'energy-limits', 'curved-fuel-limits'], gas],
    [{}, [], { reserves: [{ name: 'R', megawatts: [0, 0], shortfallPrice: 9 }], lossShare: 0, storage: [] }],
    [{}, ['reserve'], { reserves: [{ name: 'R', shareOfDemand: 0.1, units: ['G'] }] }],
    [{}, ['reserve', 'reserve-products'], { reserves: [{ name: 'none' }, { name: 'R', megawatts: 1 }] }],
    [{}, ['reserve', 'largest-unit-reserve', 'reserve-shortfall'], { reserves: [{ name: 'R', largestUnit: true, shortfallPrice: 0 }] }],
    [{ penaltyFactor: 1.1 }, ['load-shedding', 'losses'], { shedPrice: 0 }],
    [{}, ['storage', 'storage-modes'], { storage: [{ ...store, exclusive: [false, true] }] }],
    [{ area: 'A' }, ['areas'], { areas: buses }],
    [{ bus: 'A' }, ['network', 'unit-contingencies'], { network: { buses, lines: [], contingencies: [{ name: 'C', units: ['G'] }] } }],
  ])('finds in %j only %j', (fields, features, rest = {}) => {
    expect(featuresOf(problemWith(fields, rest))).toEqual(features);
  });

  it('leaves out only the rules that do not change the optimum', async () => {
    const fieldsOf = {
      ramps: ['rampUp', 'rampDown', 'startLimit', 'stopLimit', 'stopCeiling'],
      'minimum-times': ['minUpHours', 'minDownHours'],
      'start-costs': ['startCost', 'stopCost'],
      'start-limits': ['maxStarts', 'maxStops', 'plant'],
    };
    const features = Object.keys(fieldsOf) as (keyof typeof fieldsOf)[];
    const costOf = async (problem: Problem) => {
      const optimum = await enumerate(problem);
      return optimum === 'infeasible' ? 'infeasible' : optimum.cost.toFixed(2);
    };
    const problems = smallProblems({
      features: [...features, 'reserve'],
      maxUnits: 2,
      maxPeriods: 2,
    });
    const property = fc.asyncProperty(problems, async (problem) => {
      const absent = features.filter((feature) => !featuresOf(problem).includes(feature));
      const blanks = absent.flatMap((feature) => fieldsOf[feature].map((key) => [key, undefined]));
      const units = problem.units.map((each) => ({ ...each, ...Object.fromEntries(blanks) }));
      expect(await costOf({ ...problem, units })).toBe(await costOf(problem));
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

describe('couplesPeriods', () => {
  it('is true only where one period bears on another', () => {
    expect(couplesPeriods(problemWith({ rampUp: 500, mustRun: true }, { shedPrice: 9 }))).toBe(
      false,
    );
    expect(couplesPeriods(problemWith({ startCost: 1 }))).toBe(true);
    expect(couplesPeriods(problemWith({}, { storage: [store] }))).toBe(true);
  });
});
