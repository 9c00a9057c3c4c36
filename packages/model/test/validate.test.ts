import { FEATURES, InputError, problemSchema, resultSchema, validate } from '@switchcurve/model';
import { smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { points, unit } from './fixtures';

const problemWith = (fields: object, rest: object = {}) => ({
  demand: [50, 60],
  units: [{ ...unit(), ...fields }],
  ...rest,
});

function faultsOf(...args: Parameters<typeof validate>) {
  try {
    validate(...args);
  } catch (error) {
    if (error instanceof InputError) return error.faults;
    throw error;
  }
  return [];
}

const quadratic = { kind: 'quadratic', noLoad: 0, linear: 1, quadratic: 0.1 };
const heatRate = { kind: 'heat-rate', fuel: quadratic, fuelPrice: 2 };
const steps = (...pairs: number[][]) => ({
  kind: 'stepped',
  steps: pairs.map(([afterHours, cost]) => ({ afterHours, cost })),
});
const store = { name: 'S', maxLevel: 10, maxCharge: 5, maxDischarge: 5 };
const buses = [{ name: 'A', demand: [50, 60] }, { name: 'B' }];
const line = { name: 'L', from: 'A', to: 'B', reactance: 0.1 };
const network = (fields: object = {}) => ({ network: { buses, lines: [line], ...fields } });
const linked = (fields: object) => ({
  ...network(),
  links: [{ name: 'K', from: 'A', to: 'B', limit: 10, ...fields }],
});

describe('validate', () => {
  // prettier-ignore
  it.each<[object, string]>([
    [{ minOutput: 200 }, ': minOutput (200) is above maxOutput (100)'],
    [{ maxOutput: [100, 5] }, ': minOutput (10) is above maxOutput (5) in period 2'],
    [{ maxOutput: [100, NaN] }, ': maxOutput in period 2 must be a finite number, but is NaN'],
    [{ maxOutput: '100' }, ': maxOutput must be a finite number or a list, but is "100"'],
    [{ maxOutput: undefined }, ': maxOutput is missing: it must be a finite number or a list'],
    [{ maxOutput: 1e20 }, ': maxOutput must be at most 1000000000, but is 100000000000000000000'],
    [{ rampUp: Infinity }, ': rampUp must be a finite number, but is Infinity'],
    [{ rampUp: -1 }, ': rampUp must be at least 0, but is -1'],
    [{ maxStarts: 1.5 }, ': maxStarts must be a whole number, but is 1.5'],
    [{ min_up_hour: 2 }, ' has an unknown field "min_up_hour" (did you mean "minUpHours"?)'],
    [{ status: [true] }, ': status must have a value for each of the 2 periods, but has 1'],
    [{ cost: { ...heatRate, fuelPrice: [1] } }, ': cost.fuelPrice must have a value for each of the 2 periods, but has 1'],
    [{ cost: { kind: 'cubic' } }, ': cost.kind must be "quadratic" or "piecewise" or "heat-rate", but is "cubic"'],
    [{ cost: { ...quadratic, quadratic: -1 } }, ': cost.quadratic must be at least 0, but is -1'],
    [{ cost: { ...heatRate, fuelPrice: [1, -1] } }, ': cost.fuelPrice is negative, which makes a quadratic cost concave; give the fuel curve as points'],
    [{ cost: points([10, 1], [90, 2]) }, ": cost.points must cover the unit's limits, 10 to 100 MW, but run from 10 to 90 MW"],
    [{ cost: [quadratic, points([20, 1], [100, 2])] }, ": cost.points in period 2 must cover the unit's limits, 10 to 100 MW, but run from 20 to 100 MW"],
    [{ cost: points([10, 1], [10, 2], [100, 3]) }, ': cost.points[1] gives 10 MW two values, 1 and 2'],
    [{ cost: points([100, 3], [10, 1]) }, ': cost.points[1] must be in rising order of output, but 10 MW follows 100 MW'],
    [{ startCost: steps([1, 9], [4, 5]) }, ': startCost.steps[1].cost must not fall as the unit cools, but 5 follows 9'],
    [{ startCost: steps([4, 5], [4, 9]) }, ': startCost.steps[1].afterHours must rise from step to step, but 4 follows 4'],
    [{ startCost: { kind: 'banking', fixed: 1, perHour: 1 } }, ': initialHours is missing: a banking start cost grows with the hours off'],
    [{ initialHours: 0 }, ': initialHours must not be 0'],
    [{ initialHours: -2, initialOutput: 30 }, ': initialOutput (30) must be 0, as initialHours says the unit was off'],
    [{ fixedOutput: [null, 5] }, ': fixedOutput in period 2 must be 0 or from 10 to 100 MW, but is 5'],
    [{ stopLimit: 50, stopCeiling: 40 }, ': stopLimit (50) is above stopCeiling (40)'],
  ])('names the unit and the field of %j', (fields, message) => {
    expect(faultsOf(problemWith(fields))).toEqual([`unit "G"${message}`]);
  });

  // prettier-ignore
  it.each<[string, object, object?]>([
    ['demand must have at least one period', { demand: [] }],
    ['units must not be empty', { units: [] }],
    ['periodMinutes must be at most 1440, but is 2000', { periodMinutes: 2000 }],
    ['the problem has an unknown field "reserve" (did you mean "reserves"?)', { reserve: [] }],
    ['unit "G": name is repeated', { units: [unit(), unit()] }],
    ['reserve "R": units[0] is "g", which is not a unit (did you mean "G"?)', { reserves: [{ name: 'R', units: ['g'] }] }],
    ['reserve "R": area is "N", which is not an area', { reserves: [{ name: 'R', area: 'N' }] }],
    ['renewable "W": minOutput (0) is above maxOutput (-1)', { renewables: [{ name: 'W', maxOutput: -1 }] }],
    ['storage "S": minFinalLevel (11) is above maxLevel (10)', { storage: [{ ...store, minFinalLevel: 11 }] }],
    ['storage "S": initialLevel must be left out of a cyclic store', { storage: [{ ...store, cyclic: true, initialLevel: 1 }] }],
    ['storage "S": chargeEfficiency must be at most 1, but is 90', { storage: [{ ...store, chargeEfficiency: 90 }] }],
    ['energy limit "E": units[1] repeats "G"', { energyLimits: [{ name: 'E', units: ['G', 'G'], max: 1 }] }],
    ['energy limit "E": units[0] is "G", which burns no fuel: it has no heat-rate cost', { energyLimits: [{ name: 'E', units: ['G'], measure: 'fuel', max: 1 }] }],
    ['energy limit "E": min needs straight or piecewise fuel curves, but unit "G" has a quadratic one', { energyLimits: [{ name: 'E', units: ['G'], measure: 'fuel', min: 1 }] }, { cost: heatRate }],
    ['demand in period 2 is 60 MW, but the areas add up to 50', { areas: [{ name: 'N', demand: 50 }] }, { area: 'N' }],
    ['unit "G": area is missing: it must be an area of the problem', { areas: [{ name: 'N', demand: [50, 60] }] }],
    ['unit "G": bus is missing: it must be a bus of the problem', network()],
    ['unit "G": area is "N", but bus "A" is not in that area', network(), { bus: 'A', area: 'N' }],
    ['demand in period 1 is 50 MW, but the buses add up to 60', network({ buses: [{ name: 'A', demand: 60 }, { name: 'B' }] }), { bus: 'A' }],
    ['line "L": to is "Z", which is not a bus', network({ lines: [{ ...line, to: 'Z' }] }), { bus: 'A' }],
    ['line "L" joins "A" to itself', network({ lines: [{ ...line, to: 'A' }] }), { bus: 'A' }],
    ['line "M": reactance is 0 and closes a loop of such lines, whose flows are then not determined; give it a small reactance', network({ lines: ['L', 'M'].map((name) => ({ ...line, name, reactance: 0 })) }), { bus: 'A' }],
    ['interface "I": lines[0] is "X", which is not a line', network({ interfaces: [{ name: 'I', lines: [{ name: 'X' }], max: 1 }] }), { bus: 'A' }],
    ['interface "L": name is also the name of a line', network({ lines: [line], interfaces: [{ name: 'L', lines: [{ name: 'L' }], max: 1 }] }), { bus: 'A' }],
    ['storage "S": finalValue must be left out of a cyclic store, which ends as it began', { storage: [{ ...store, cyclic: true, finalValue: 5 }] }],
    ['storage "S": inflow in period 2 must be at least 0, but is -1', { storage: [{ ...store, inflow: [1, -1] }] }],
    ['market "M": price must have a value for each of the 2 periods, but has 3', { markets: [{ name: 'M', price: [1, 2, 3], maxSale: 5 }] }],
    ['link "K": to is "Z", which is not a bus', linked({ to: 'Z' }), { bus: 'A' }],
    ['link "K": outputs[0].to is "Z", which is not a bus', linked({ outputs: [{ to: 'Z', efficiency: 1 }] }), { bus: 'A' }],
    ['link "K": outputs[0].efficiency must have a value for each of the 2 periods, but has 1', linked({ outputs: [{ to: 'B', efficiency: [1] }] }), { bus: 'A' }],
    ['link "K": efficiency (95) may be above 1 only on a one-way link, which has a reverseLimit of 0', linked({ efficiency: 95 }), { bus: 'A' }],
    ['link "K": cost (-1) may be negative only on a one-way link, which has a reverseLimit of 0', linked({ cost: -1 }), { bus: 'A' }],
    ['link "K": reverseLimit must be 0: a link with minFlow or outputs runs one way only', linked({ minFlow: 1, reverseLimit: 5 }), { bus: 'A' }],
    ['link "K": minFlow (20) is above limit (10)', linked({ minFlow: 20 }), { bus: 'A' }],
    ['unit "G": emissionRates.CO2 must be at least 0, but is -1', {}, { emissionRates: { CO2: -1 } }],
    ['unit "G": fuelEmissionRates needs a heat-rate cost, which says what fuel is burnt', {}, { fuelEmissionRates: { CO2: 1 } }],
    ['unit "G": startCost must have a value for each of the 2 periods, but has 1', {}, { startCost: [5] }],
    ['contingency "C" must lose a line or a unit', network({ contingencies: [{ name: 'C' }] }), { bus: 'A' }],
  ])('says that %s', (message, rest, fields = {}) => {
    expect(faultsOf(problemWith(fields, rest))).toEqual([message]);
  });

  // prettier-ignore
  it.each<[string, object, object?]>([
    ['unit "G": startLimit (5) is under minOutput (10), so the unit can never start', { startLimit: 5 }],
    ['unit "G": stopLimit (5) is under minOutput (10), so the unit can never stop', { stopLimit: 5 }],
    [`unit "G": initialOutput (120) is outside the unit's limits, 10 to 100 MW`, { initialOutput: 120 }],
    ['unit "G": bus has no effect, here or elsewhere: the problem has no network', { bus: 'A' }],
    ['unit "G": available is never above 1, but is read as MW, not as a share of the capacity', { available: 0.9 }],
    ['reserve "R": megawatts is never above 1, but is read as MW, not as a share of the demand', {}, { reserves: [{ name: 'R', megawatts: 0.1 }] }],
    ['plant "P" has no units', {}, { plants: [{ name: 'P', maxSimultaneousStarts: 1 }] }],
    ['demand in period 1 is negative (-5 MW)', {}, { demand: [-5] }],
  ])('warns that %s', (message, fields, rest) => {
    expect(validate(problemWith(fields, rest)).warnings).toEqual([message]);
  });

  it('accepts repeated points, points from the origin, negative costs and a single point', () => {
    for (const fields of [
      { cost: points([0, 0], [10, 5], [10, 5], [100, -9]) },
      { minOutput: 100, cost: points([100, 7]) },
    ])
      expect(validate(problemWith(fields)).warnings).toEqual([]);
  });

  it('takes a fraction of a MW at its word in a system that small', () => {
    const unit = { minOutput: 0, maxOutput: 2, available: 0.9 };
    const system = { demand: [0.8], reserves: [{ name: 'R', megawatts: 0.1 }] };
    expect(validate(problemWith(unit, system)).warnings).toEqual([]);
  });

  it('accepts a fleet with no demand only on request', () => {
    const fleet = { units: [unit()] };
    expect(validate(fleet, { allowNoDemand: true }).problem.demand).toEqual([]);
    expect(faultsOf(fleet)).toEqual(['demand is missing: it must be a list']);
  });

  it('lets a reader name the place', () => {
    const faults = faultsOf(problemWith({ rampUp: -1 }), { locate: (path) => path.join('/') });
    expect(faults).toEqual(['units/0/rampUp: unit "G": rampUp must be at least 0, but is -1']);
  });

  it('lists the faults together, up to a cap', () => {
    const units = Array.from({ length: 50 }, (_, index) =>
      unit({ name: `${index}`, minOutput: 200 }),
    );
    const faults = faultsOf({ demand: [1], units });
    expect([faults.length, faults.at(-1)]).toEqual([21, '… and 30 more']);
  });

  it('keeps control characters in names out of its messages', () => {
    const [fault] = faultsOf(problemWith({ name: '\u001b[2J\u009b', rampUp: -1 }));
    expect(fault).toContain('unit "\\u001b[2J\\u009b"');
  });

  it('answers any damage to a problem with a problem or an InputError', () => {
    const junk = fc.constantFrom<unknown>(
      undefined,
      null,
      -1,
      0,
      NaN,
      '',
      'G1',
      [],
      [1],
      [[]],
      {},
      true,
    );
    const property = fc.property(
      smallProblems({ features: FEATURES }),
      fc.nat(),
      junk,
      (problem, where, value) => {
        const copy = JSON.parse(JSON.stringify(problem));
        const slots: [Record<string, unknown>, string][] = [];
        JSON.stringify(copy, function (key, field) {
          if (key) slots.push([this, key]);
          return field;
        });
        const [holder, key] = slots[where % slots.length];
        holder[key] = value;
        const faults = faultsOf(copy);
        if (!problemSchema.safeParse(copy).success) expect(faults).not.toEqual([]);
        expect(faults.join()).not.toMatch(/undefined|\[object|Invalid/);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 250 });
  });
});

describe('resultSchema', () => {
  const modules = { engine: 'e', dispatcher: 'd', bounder: 'b' };

  it('keeps fields that it does not know', () => {
    const result = { status: 'unknown', lowerBound: null, seconds: 1, modules, later: [1] };
    expect(resultSchema.parse(result)).toEqual(result);
  });

  it('refuses a solved result without its schedule', () => {
    const result = {
      status: 'optimal',
      cost: 1,
      lowerBound: 1,
      gap: 0,
      seconds: 1,
      modules,
      prices: { energy: [] },
    };
    expect(resultSchema.safeParse(result).error?.issues.map(({ path }) => path)).toEqual([
      ['units'],
    ]);
  });
});

it('gives a fleet with markets and no demand the horizon of their prices', () => {
  const markets = [{ name: 'M', price: [20, 60, 40], maxSale: 100 }];
  expect(validate({ units: [unit()], markets }).problem.demand).toEqual([0, 0, 0]);
  expect(faultsOf({ units: [unit()], markets: [{ ...markets[0], price: 20 }] })).toEqual([
    expect.stringMatching(/^demand /),
  ]);
});

it('warns of a cap on a pollutant that no unit emits, and of a market with no limits', () => {
  const rest = { emissions: [{ name: 'co2', max: 5 }], markets: [{ name: 'M', price: 1 }] };
  expect(validate(problemWith({ emissionRates: { CO2: 1 } }, rest)).warnings).toEqual([
    'market "M" has no maxSale and no maxPurchase, so nothing is traded there',
    'emission "co2" is in no unit\'s emission rates (did you mean "CO2"?)',
  ]);
});
