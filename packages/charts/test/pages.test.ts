import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { curvesPage, curvesSvg, reportPage } from '../src/node';
import { fleet, resultFor, unit } from './cases';

const textOf = (page: string) =>
  parseHTML(page).document.querySelector('main')!.textContent!.replace(/\s+/g, ' ');
const problem = fleet(3, 4);
const { modules } = resultFor(problem);

describe('the report', () => {
  it('gives the cost, the bound and the gap, and says what they mean', () => {
    const text = textOf(reportPage(problem, resultFor(problem)));
    expect(text).toContain('This schedule costs 12,345.68.');
    expect(text).toContain('no other schedule could save more than 5.68');
    expect(text).toMatch(/Lower bound ?12,340.00 ?Gap ?0.046%/);
  });

  it('claims no proof where there is no bound', () => {
    const text = textOf(
      reportPage(problem, resultFor(problem, { status: 'stopped', lowerBound: null, gap: null })),
    );
    expect(text).toContain('is not known');
    expect(text).not.toContain('It is proved');
  });

  it('says when the proof rests on a plug-in', () => {
    const result = resultFor(problem, { modules: { ...modules, boundRestsOn: 'mine' } });
    expect(textOf(reportPage(problem, result))).toContain('rests on the module mine');
  });

  it('lists shortfalls by their periods, in MWh of short periods too', () => {
    const shortfalls = [{ kind: 'load', name: 'system', megawatts: [4, 8, 0, 12] }] as const;
    const text = textOf(
      reportPage({ ...problem, periodMinutes: 30 }, resultFor(problem, { shortfalls })),
    );
    expect(text).toContain('Not every requirement is met.');
    expect(text).toMatch(/Load not served \(system\) ?1–2, 4 ?12 ?12/);
  });

  it('adds up the settlement', () => {
    const settlement = problem.units.map(({ name }) => ({
      name,
      revenue: 100,
      cost: 110,
      makeWhole: 10,
      lostOpportunity: 12,
    }));
    expect(textOf(reportPage(problem, resultFor(problem), { settlement }))).toMatch(
      /earn 300.00 against costs of 330.00.* come to 30.00.* is 36.00/,
    );
  });

  it('tells a proof that there is no schedule from a search that stopped', () => {
    const causes = [
      { period: 2, message: 'Too much demand.', constraint: 'demand', units: [], shortfall: 7 },
    ];
    const proved = textOf(
      reportPage(problem, { status: 'infeasible', causes, seconds: 1, modules }),
    );
    const stopped = textOf(
      reportPage(problem, { status: 'unknown', lowerBound: null, seconds: 1, modules }),
    );
    expect(proved).toMatch(/No schedule can meet.*Too much demand\. ?7/);
    expect(stopped).toContain('There may still be one');
  });

  it.each([
    [1000, 48],
    [20, 8760],
  ])(
    'of %i units over %i periods is small enough to send, and asks for few reasons',
    (units, periods) => {
      const large = fleet(units, periods);
      let asked = 0;
      const page = reportPage(large, resultFor(large), {
        reasons: () => [{ text: `Reason ${++asked}.` }],
      });
      expect(page.length).toBeLessThan(600_000);
      expect(asked).toBe(20);
    },
  );
});

describe.each([
  '<script>alert(1)</script>',
  '</title></style><img src=x>',
  '"a" & \'b\'',
  '__proto__',
])('the name %s', (name) => {
  const named = {
    name,
    demand: [150, 50],
    units: [unit('G', 10, 5), unit(name, 20, 20)],
    reserves: [{ name, megawatts: 1 }],
  };
  const result = resultFor(named, {
    prices: { energy: [1, 2], reserves: [{ name, price: [1, 0] }] },
    modules: { engine: name, dispatcher: name, bounder: name, boundRestsOn: name },
    shortfalls: [{ kind: 'reserve', name, megawatts: [1, 0] }],
    warnings: [name],
  });

  it('stays text in every page, which fetches nothing', () => {
    for (const page of [
      reportPage(named, result, { reasons: () => [{ text: name }] }),
      curvesPage(named, { period: 1 }),
    ]) {
      expect(page).not.toMatch(/<(script|img|link)\b|url\((?!#)/);
      expect(parseHTML(page).document.querySelector('h1')!.textContent).toBe(name);
    }
  });

  it('stays text in the SVG', () => {
    const svg = curvesSvg(named, { period: 1 });
    expect(svg).not.toMatch(/<(script|img)\b|&(?!(amp|lt|gt|quot|#\d+);)/);
    expect(parseHTML(svg).document.querySelector('svg')!.textContent).toContain(name.slice(0, 9));
  });
});

it('keeps control characters, which XML forbids, out of the SVG', () => {
  expect(curvesSvg({ demand: [], units: [unit('A\u001b\u0000', 10, 5)] })).toContain(
    'A\uFFFD\uFFFD',
  );
});
