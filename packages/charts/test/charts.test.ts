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
  progressChart,
  storageChart,
} from '../src';
import { COLOURS } from '../src/frame/colours';
import { createDocument } from '../src/node';
import { supplyBands } from '../src/schedule/bands';
import { fleet, resultFor, unit } from './cases';

const document = createDocument();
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

  it('show charging below zero, and load that is not served', () => {
    const storage = [
      { name: 'S', charge: [0, 30, 0, 0], discharge: [0, 0, 25, 0], level: [0, 28, 0, 0] },
    ];
    const schedule = { ...result, storage, shed: [{ name: 'system', load: [5, 0, 0, 0] }] };
    const chart = dispatchChart(problem, schedule, { document });
    expect(chart.scale('y')!.domain![0]).toBe(-30);
    expect(texts(chart)).toContain('Load not served');
    expect(linesOf(storageChart(problem, schedule, { document }), COLOURS.violet)[0][2]).toEqual(
      near([1.5, 28]),
    );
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
