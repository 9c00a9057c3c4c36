import { describe, expect, it } from 'vitest';
import { widthOf, wrap } from '../src/terminal/layout';
import { fixed, money, percent } from '../src/terminal/numbers';
import { commitmentChart } from '../src/views/commitment-chart';
import { unitRows } from '../src/views/unit-rows';

const cost = { kind: 'quadratic', noLoad: 0, linear: 10, quadratic: 0 };

function fleet(units: number, periods: number, name = (unit: number) => `G${unit + 1}`) {
  const scheduled = Array.from({ length: units }, (_, unit) => {
    const on = Array.from({ length: periods }, (_, period) => +(period % 24 >= unit % 30));
    return { name: name(unit), on, output: on.map((isOn) => isOn * (unit % 2 ? 50 : 100)) };
  });
  const problem = {
    demand: Array.from({ length: periods }, (_, period) => 1000 + period),
    units: scheduled.map(({ name }) => ({ name, minOutput: 0, maxOutput: 100, cost })),
  };
  return [problem, { units: scheduled }];
}

const draw = (given, columns: number, rows = 40) =>
  commitmentChart(...given, { columns, rows }).map((line) =>
    [line]
      .flat()
      .map((span) => span.text ?? span)
      .join(''),
  );

describe('the commitment chart', () => {
  it('shows when each unit is on, and how hard it runs', () => {
    expect(draw(fleet(2, 3), 80).slice(0, 4)).toEqual([
      'Period  1  2  3',
      'Demand  ▁▁▁▄▄▄▇▇▇  1,000–1,002 MW',
      'G1      ▇▇▇▇▇▇▇▇▇         300 MWh',
      'G2      ·  ▄▄▄▄▄▄         100 MWh',
    ]);
  });

  it.each([
    [10, 24, 80],
    [1000, 48, 80],
    [100, 8760, 120],
    [1000, 168, 50],
    [1, 1, 80],
  ])('fits %i units and %i periods into %i columns', (units, periods, columns) => {
    const lines = draw(
      fleet(units, periods, (unit) => `発電所 ${'long '.repeat(9)}${unit}`),
      columns,
    );
    expect(Math.max(...lines.map(widthOf))).toBeLessThanOrEqual(columns);
    expect(lines.length).toBeLessThanOrEqual(32);
  });

  it('gives each of 48 periods its own column at 80 columns', () => {
    const [problem, schedule] = fleet(900, 48);
    const large = { ...problem, demand: problem.demand.map((megawatts) => 100 * megawatts) };
    const prices = { energy: problem.demand.map((_, period) => 20 + 3 * period) };
    expect(draw([large, { ...schedule, prices }], 80).join('\n')).not.toContain('each column');
  });

  it('keeps the last word of a name that it must shorten', () => {
    const name = (unit: number) => `The peaking station by the airport ${['North', 'South'][unit]}`;
    const [, , north, south] = draw(fleet(2, 48, name), 80);
    expect(north).toMatch(/^The peaking.*… North /);
    expect(south).toMatch(/^The peaking.*… South /);
  });

  it('loses no unit and no output in banding', () => {
    const [problem, schedule] = fleet(1000, 24);
    const rows = unitRows(problem, schedule, 20);
    const total = (list, key) => list.flatMap((row) => row[key]).reduce((a, b) => a + b);
    expect(total(rows, 'output')).toBe(total(schedule.units, 'output'));
    expect(total(rows, 'capacity')).toBe(1000 * 24 * 100);
  });
});

it('breaks a list between its items, so that a figure stays beside its name', () => {
  expect(wrap(['coal 700 MWh', 'oil 10 MWh'], 28, 'Output ')).toEqual([
    'Output coal 700 MWh,',
    '       oil 10 MWh',
  ]);
});

it('writes large, small and negative numbers without losing them', () => {
  expect([fixed(-1234567.891), fixed(-0.001), money(0.00123456)]).toEqual([
    '-1,234,567.89',
    '0.00',
    '0.001235',
  ]);
  expect([0, 0.001, 0.00001234, 1].map(percent)).toEqual(['0%', '0.1%', '0.00123%', '100%']);
});
