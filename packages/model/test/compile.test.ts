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
