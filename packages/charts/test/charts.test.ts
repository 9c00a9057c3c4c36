import { compile } from '@switchcurve/model';
import { analyse } from '@switchcurve/switching-curves';
import { describe, expect, it } from 'vitest';
import {
  type Chart,
  commitmentChart,
  curveChart,
  curveScene,
  dispatchChart,
  formatMoney,
  priceChart,
  periodTicks,
  progressChart,
  shortNames,
  storageChart,
} from '../src';
import { COLOURS } from '../src/frame/colours';
import { createDocument } from '../src/node';
import { bandsOf } from '../src/schedule/bands';
import { fleet, resultFor, unit } from './cases';

const document = createDocument();
const supplyBands = (problem, schedule, isByFuel = true) =>
  bandsOf(compile(problem), schedule, isByFuel).supply;
const VIEWS = ['plane', 'lambda', 'alpha', 'trajectory', 'cost'] as const;
const texts = (chart: Chart) => [...chart.querySelectorAll('text')].map((text) => text.textContent);

/** The lines of one colour, read back from their pixels into values. */
function linesOf(chart: Chart, colour: string) {
  const path = chart.querySelector(`g[stroke="${colour}"] path`)!.getAttribute('d')!;
  const [x, y] = [chart.scale('x')!.invert!, chart.scale('y')!.invert!];
  return path
    .split('M')
    .slice(1)
    .map((line) =>
      line.split('L').map((point) => [x(parseFloat(point)), y(parseFloat(point.split(',')[1]))]),
    );
}
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 2));

describe.each([1, 5, 100, 1000])('at %i units', (count) => {
  const problem = fleet(count);
  const result = resultFor(problem);

  it('every chart has finite coordinates, a unit on its axis, and few enough labels to read', () => {
    const analysis = analyse(problem);
    const target = { load: analysis.load!, reserve: analysis.reserve! };
    const charts = [
      ...VIEWS.map((view) => curveChart(analysis, { document, view, target }).chart),
      dispatchChart(problem, result, { document }),
      priceChart(problem, result.prices, { document }),
    ];
    for (const chart of charts)
      expect(texts(chart).join('|')).toMatch(/\((per MWh|per MW for an hour|MW)\)/);
    for (const chart of [...charts, commitmentChart(problem, result, { document })]) {
      expect(chart.outerHTML).not.toMatch(/NaN|Infinity|undefined/);
      expect(texts(chart).length).toBeLessThan(65);
    }
  });

  it('the bands of the stack add up to the demand', () => {
    const bands = supplyBands(problem, result);
    const totals = problem.demand.map((_, at) =>
      bands.reduce((sum, band) => sum + band.megawatts[at], 0),
    );
    expect(totals).toEqual(near([...problem.demand]));
    expect(bands.length).toBeLessThanOrEqual(6);
  });
});

describe('the plane', () => {
  const flat = {
    minOutput: 50,
    cost: { kind: 'quadratic', noLoad: 200, linear: 10, quadratic: 0 },
  } as const;
  const problem = { demand: [], units: [unit('A', 0, 0, flat)] };

  it('draws a curve from C(min)/max on the α axis to C(max)/max on the λ axis', () => {
    const [curve] = linesOf(curveChart(analyse(problem), { document }).chart, COLOURS.blue);
    expect([curve[0], curve.at(-1)]).toEqual([near([0, 7]), near([12, 0])]);
  });

  it('names the optimum, and dashes the curve of a unit that is only partly on', () => {
    const target = { load: 60, reserve: 0 };
    const { chart } = curveChart(analyse(problem), { document, target });
    expect(texts(chart)).toContain('Optimum: λ = 12, α = 0');
    expect(linesOf(chart, COLOURS.grey)).toHaveLength(1);
  });

  /** Unit n comes on at λ = 10 + n. */
  const ladder = (count) => ({
    demand: [],
    units: Array.from({ length: count }, (_, at) =>
      unit(`U${at}`, 0, 0, { ...flat, cost: { ...flat.cost, linear: 8 + at } }),
    ),
  });

  it('names only the curves next to the optimum of a large fleet, and says where a far one is', () => {
    const { chart } = curveChart(analyse(ladder(300)), {
      document,
      target: { load: 10_050, reserve: 0 },
      around: [{ lambda: 20, alpha: 0 }],
      highlight: 'U250',
    });
    expect(
      texts(chart)
        .filter((text) => /^U\d+$/.test(text))
        .sort(),
    ).toEqual(['U96', 'U97', 'U98', 'U99', 'U100', 'U101', 'U102', 'U103'].sort());
    expect(texts(chart)).toEqual(
      expect.arrayContaining(['292 curves out of view', 'U250 runs above λ = 260']),
    );
  });

  it('sets each unit against the price at its own bus', () => {
    // U0 needs 10 and is paid 9. U1 needs 11 and is paid 15, which is 6 more than at U0's bus.
    const prices = {
      place: 'North',
      lambda: 9,
      alpha: 0,
      paid: new Map([
        ['U0', 9],
        ['U1', 15],
      ]),
    };
    const { chart, unitAt } = curveChart(analyse(ladder(2)), { document, prices });
    expect(linesOf(chart, COLOURS.grey).map((line) => line.at(-1))).toEqual([near([10, 0])]);
    expect(linesOf(chart, COLOURS.blue).map((line) => line.at(-1))).toEqual([near([5, 0])]);
    expect(unitAt!({ lambda: 5, alpha: 0 })).toBe('U1');
    expect(texts(chart)).toContain('λ, price at North (per MWh)');
  });

  it('reaches an optimum at a negative λ', () => {
    const units = [unit('A', 0, 0, { minOutput: 0, cost: { ...flat.cost, linear: -5 } })];
    const target = { load: 10, reserve: 80 };
    const analysis = analyse({ demand: [], units });
    const { chart } = curveChart(analysis, { document, target });
    expect(chart.scale('x')!.domain![0]).toBeLessThan(-5);
  });

  it.each(VIEWS)('draws the view %s the same from a scene that crossed from a worker', (view) => {
    const analysis = analyse(fleet(5));
    const options = { view, target: { load: 200, reserve: 20 } };
    const scene = structuredClone(curveScene(analysis, options));
    expect(texts(curveChart(analysis, { document, scene }).chart)).toEqual(
      texts(curveChart(analysis, { document, ...options }).chart),
    );
  });

  it.each(VIEWS)('draws the view %s of a load that cannot be served', (view) => {
    const target = { load: 1000, reserve: 0 };
    const { chart, caption } = curveChart(analyse(problem), { document, view, target, around: [] });
    expect(chart.outerHTML).not.toMatch(/NaN|Infinity/);
    if (view === 'plane') expect(caption).toContain('No prices give 1,000 MW');
  });
});

describe('charts over time', () => {
  const problem = {
    demand: [150, 50, 150, 150],
    units: [unit('Dear', 0, 30), unit('Cheap', 0, 10)],
  };
  const result = resultFor(problem);

  it('stack the cheapest unit lowest', () => {
    expect(supplyBands(problem, result).map(({ label }) => label)).toEqual(['Cheap', 'Dear']);
  });

  it('fill exactly the periods in which a unit is on', () => {
    expect(linesOf(commitmentChart(problem, result, { document }), COLOURS.blue)).toEqual([
      [near([0.5, 1]), near([4.5, 1])],
      [near([0.5, 2]), near([1.5, 2])],
      [near([2.5, 2]), near([4.5, 2])],
    ]);
  });

  it('hold each price across its period', () => {
    const [line] = linesOf(priceChart(problem, result.prices, { document }), COLOURS.blue);
    expect(line.slice(2, 4)).toEqual([near([1.5, 21]), near([2.5, 21])]);
  });

  it('keep the price legible beside one bus at a penalty, and say how far that goes', () => {
    const buses = [{ name: 'Stub', energy: result.prices.energy.with(0, -5000) }];
    const chart = priceChart(problem, { ...result.prices, buses }, { document });
    expect(chart.scale('y')!.domain[0]).toBeGreaterThan(-200);
    expect(texts(chart).join('|')).toMatch(/cut short of .5,000/);
  });

  it('show charging below zero, and load that is not served', () => {
    const storage = [
      { name: 'S', charge: [0, 30, 0, 0], discharge: [0, 0, 25, 0], level: [0, 28, 0, 0] },
    ];
    const schedule = { ...result, storage, shed: [{ name: 'system', load: [5, 0, 0, 0] }] };
    const store = { name: 'S', maxLevel: 50, maxCharge: 30, maxDischarge: 30 };
    const chart = dispatchChart({ ...problem, storage: [store] }, schedule, { document });
    const swatch = (label) =>
      [...chart.querySelectorAll('.legend g')]
        .find((key) => key.textContent.startsWith(label))!
        .firstChild!.getAttribute('fill');
    expect(swatch('Charging')).not.toBe(swatch('Discharging'));
    expect(chart.scale('y')!.domain![0]).toBe(-30);
    expect(texts(chart)).toContain('Load not served');
    expect(linesOf(storageChart(problem, schedule, { document }), COLOURS.violet)[0][2]).toEqual(
      near([1.5, 28]),
    );
  });

  it('stack by fuel, with a reservoir beside the river and trade on both sides of zero', () => {
    const mixed = {
      demand: [100, 100],
      units: [
        unit('A', 0, 30, { fuelType: 'Gas' }),
        unit('B', 0, 10, { fuelType: 'Coal' }),
        unit('C', 0, 40, { fuelType: 'Gas' }),
      ],
      renewables: [{ name: 'River', fuelType: 'Hydro', maxOutput: 5 }],
      storage: [{ name: 'Dam', fuelType: 'Hydro', maxLevel: 50, maxCharge: 0, maxDischarge: 30 }],
      markets: [{ name: 'M', price: 20, maxSale: 9, maxPurchase: 9 }],
    };
    const schedule = {
      units: ['A', 'B', 'C'].map((name, at) => ({ name, on: [1, 1], output: [10 * (at + 1), 20] })),
      renewables: [{ name: 'River', output: [5, 4] }],
      storage: [{ name: 'Dam', charge: [0, 0], discharge: [7, 0], level: [0, 0] }],
      markets: [{ name: 'M', sold: [-3, 8] }],
    };
    const { supply, extraLoad } = bandsOf(compile(mixed), schedule, true);
    expect(
      [...supply, ...extraLoad].map(({ label, megawatts }) => `${label} ${megawatts}`),
    ).toEqual(['Hydro 12,4', 'Coal 20,20', 'Gas 40,40', 'Bought 3,0', 'Sold (below 0) 0,8']);
    expect(supplyBands(mixed, schedule, false).map(({ label }) => label)).toEqual([
      'Renewables',
      'B',
      'A',
      'C',
      'Discharging',
      'Bought',
    ]);
  });

  it("label the user's own times, with the date at midnight", () => {
    const times = Array.from({ length: 12 }, (_, at) =>
      new Date(Date.UTC(2026, 6, 15, 20 + at)).toISOString().slice(0, 16),
    );
    const night = { ...fleet(2, 12), times };
    expect([...periodTicks(night, 20)]).toEqual([
      [1, '21:00'],
      [4, '16 Jul'],
      [7, '03:00'],
      [10, '06:00'],
    ]);
    expect(texts(dispatchChart(night, undefined, { document }))).toContain(
      'Time, from 2026-07-15 20:00',
    );
    expect([...periodTicks({ ...problem, times: [0, 1, 2, 3] }, 99).values()]).toEqual([
      '0',
      '1',
      '2',
      '3',
    ]);
  });

  it('show only the span asked for, from the margin asked for', () => {
    const chart = priceChart(problem, result.prices, { document, span: [2, 3], marginLeft: 100 });
    expect(chart.scale('x')!.apply(1.5)).toBe(100);
    expect(linesOf(chart, COLOURS.blue)).toEqual([
      [near([1.5, 21]), near([2.5, 21]), near([2.5, 22]), near([3.5, 22])],
    ]);
  });

  it('say how long a short period is', () => {
    const chart = dispatchChart({ ...problem, periodMinutes: 15 }, result, { document });
    expect(texts(chart)).toContain('Period (15 minutes)');
  });
});

it('draws progress that has no cost yet, and then keeps both figures in view', () => {
  const start = { seconds: 0.1, cost: Infinity, lowerBound: 10 };
  expect(progressChart([start], { document }).outerHTML).not.toMatch(/NaN|Infinity/);
  const history = [start, { seconds: 1, cost: 101, lowerBound: 100 }];
  expect(progressChart(history, { document }).scale('y')!.domain).toEqual(near([99.9, 101.1]));
});

it('shows money in thousandths, and never a negative zero', () => {
  expect([1234.5, 0.00123, -0, -2].map(formatMoney)).toEqual([
    '1,234.50',
    '0.0012',
    '0.00',
    '−2.00',
  ]);
});

it.each([
  ['Harbor CT1', 'Harbor CT2', 'Harbor CT12'],
  ['Riverside North block A unit', 'Riverside South block A unit', 'Riverside South block B unit'],
])('cuts %s and its like to labels that still differ', (...names) => {
  const labels = shortNames(names, 8);
  expect(new Set(labels).size).toBe(names.length);
  expect(Math.max(...labels.map((label) => label.length))).toBeLessThanOrEqual(8);
});
