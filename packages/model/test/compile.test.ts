import { compile, namePrices, type Problem, type Unit } from '@switchcurve/model';
import { describe, expect, it } from 'vitest';
import { unit } from './fixtures';

const compiled = (fields: Partial<Unit>, periodMinutes = 60) =>
  compile({ demand: [1, 1, 1, 1], periodMinutes, units: [unit(fields)] }).units[0];

describe('a compiled unit', () => {
  it('has its times in whole periods, rounded up but for arithmetic noise', () => {
    const fields = { minUpHours: 0.1 + 0.2, minDownHours: 0.31, initialHours: -0.1 };
    expect(compiled(fields, 6)).toMatchObject({ minUp: 3, minDown: 4, heldPeriods: 3 });
  });

  it('takes its initial state from its hours, or else from its output', () => {
    expect(compiled({})).toMatchObject({
      initiallyOn: undefined,
      initialHours: Infinity,
      heldPeriods: 0,
    });
    expect(compiled({ initialOutput: 30, minUpHours: 4 })).toMatchObject({
      initiallyOn: true,
      initialOutput: 30,
      heldPeriods: 0,
    });
    expect(compiled({ initialOutput: 0 })).toMatchObject({
      initiallyOn: false,
      initialOutput: undefined,
    });
  });

  it('has ramps per period, widened only where a limit moves faster', () => {
    const fields = {
      rampUp: 20,
      rampDown: 20,
      initialOutput: 130,
      available: [100, 100, 40, 100],
      minOutput: [10, 35, 35, 35],
    };
    const { rampUp, rampDown } = compiled(fields, 30);
    expect([[...rampUp], [...rampDown]]).toEqual([
      [10, 25, 10, 10],
      [30, 10, 60, 10],
    ]);
  });

  it('is excused from running through an outage and the minimum down time from its start', () => {
    const { mustBeOn, mustBeOff } = compiled({
      mustRun: true,
      minDownHours: 2,
      available: [100, 9, 100, 100],
    });
    expect([mustBeOn.join(''), mustBeOff.join('')]).toEqual(['1001', '0100']);
  });

  it('has a clash where a derating puts a fixed output out of reach', () => {
    const each = compiled({ fixedOutput: [50, 0, null, 50], available: [100, 100, 100, 40] });
    expect([each.mustBeOn.join(''), each.mustBeOff.join('')]).toEqual(['1001', '0101']);
    expect([each.minOutput[0], each.maxOutput[0], each.capacity[0]]).toEqual([50, 50, 100]);
  });
});

describe('a compiled system', () => {
  const problem: Problem = {
    demand: [100],
    lossShare: 0.5,
    areas: [
      { name: 'N', demand: 75 },
      { name: 'S', demand: 25 },
    ],
    units: [
      unit({ name: 'A', area: 'S' }),
      unit({ name: 'B', area: 'N' }),
      unit({ name: 'C', area: 'S' }),
    ],
    reserves: [
      {
        name: 'R',
        area: 'S',
        units: ['B', 'C'],
        megawatts: 1,
        shareOfDemand: 0.2,
        largestUnit: true,
      },
    ],
  };

  it("adds losses to each node's load, but not to the demand that sizes a reserve", () => {
    const { nodes, reserves } = compile(problem);
    expect(nodes.map(({ load }) => load[0])).toEqual([112.5, 37.5]);
    expect(reserves[0].requirement[0]).toBe(6);
  });

  it('makes a unit eligible by both area and name, and sizes the largest unit by area alone', () => {
    const [{ eligible, largestOf }] = compile(problem).reserves;
    expect([[...eligible], largestOf]).toEqual([
      [0, 0, 1],
      [0, 2],
    ]);
  });

  it('averages local prices by demand', () => {
    expect(namePrices(compile(problem), [[10], [30]], [[2]])).toEqual({
      energy: [15],
      reserves: [{ name: 'R', price: [2] }],
      areas: [
        { name: 'N', energy: [10] },
        { name: 'S', energy: [30] },
      ],
    });
  });
});

it('still lists renewables, flexible loads, stores and ties by kind', () => {
  const of = (...values: number[]) => Float64Array.from(values);
  const system = compile({
    demand: [0, 0],
    periodMinutes: 30,
    units: [],
    areas: [{ name: 'N' }, { name: 'S' }],
    renewables: [{ name: 'W', area: 'S', maxOutput: [4, 6], cost: 5, curtailmentCost: 2 }],
    flexibleLoads: [{ name: 'F', area: 'N', maxDemand: [0, 7], value: 9 }],
    storage: [
      {
        ...{ name: 'B', area: 'S', maxLevel: 8, minFinalLevel: 3, maxCharge: 2, maxDischarge: 4 },
        ...{ chargeEfficiency: 0.8, dischargeEfficiency: 0.5, lossPerHour: 0.75 },
        ...{ minCharge: 1, exclusive: [false, true], dischargeCost: 6 },
      },
    ],
    ties: [{ name: 'T', from: 'S', to: 'N', limit: 3, reverseLimit: [0, 1] }],
  });
  const none = of(0, 0);
  // prettier-ignore
  expect({ ...system }).toMatchObject({
    renewables: [{ name: 'W', node: 1, min: none, max: of(4, 6), price: of(3, 3), fixedCost: of(8, 12) }],
    flexibleLoads: [{ name: 'F', node: 0, min: of(0, -7), max: none, price: of(9, 9), fixedCost: none }],
    storage: [{
      name: 'B', node: 1, minLevel: of(0, 3), maxLevel: of(8, 8), initialLevel: 0,
      minCharge: of(1, 1), maxCharge: of(2, 2), minDischarge: none, maxDischarge: of(4, 4),
      exclusive: Uint8Array.of(0, 1), retention: of(0.5, 0.5), stored: of(0.4, 0.4), drawn: of(1, 1),
      chargeCost: none, dischargeCost: of(6, 6),
    }],
    ties: [{ name: 'T', from: 1, to: 0, limit: of(3, 3), reverseLimit: of(0, 1) }],
  });
});
