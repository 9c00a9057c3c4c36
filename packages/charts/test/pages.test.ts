import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { curvesPage, curvesSvg, reportPage } from '../src/node';
import { fleet, resultFor, TRIANGLE, TRIANGLE_STATE, unit } from './cases';

const textOf = (page: string) =>
  parseHTML(page).document.querySelector('main')!.textContent!.replace(/\s+/g, ' ');
const rowsOf = (page: string) =>
  [...parseHTML(page).document.querySelectorAll('tr')].map((row) =>
    [...row.children].map((cell) => cell.textContent).join('|'),
  );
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

  it("shows the parts of the cost, the fuels, the curtailment and every resource, at the user's times", () => {
    const mixed = {
      ...fleet(1, 2),
      periodMinutes: 30,
      times: ['2026-07-15T06:00', '2026-07-15T06:30'],
      renewables: [{ name: 'Wind', maxOutput: 50 }],
      storage: [{ name: 'Cell', maxLevel: 9, maxCharge: 9, maxDischarge: 9 }],
      markets: [{ name: 'Spot', price: 1, maxSale: 9, maxPurchase: 9 }],
    };
    const result = resultFor(mixed, {
      emissions: [{ name: 'CO2', total: 27, price: [30, 25] }],
      costs: { running: 900, start: 100, markets: -50 },
      fuels: [
        { name: 'Coal', output: [40, 20] },
        { name: 'renewables', output: [50, 40] },
      ],
      renewables: [{ name: 'Wind', output: [50, 40], curtailed: [0, 10] }],
      storage: [{ name: 'Cell', charge: [8, 0], discharge: [0, 2], level: [4, 3] }],
      markets: [{ name: 'Spot', sold: [6, -4] }],
      shortfalls: [{ kind: 'load', name: 'system', megawatts: [1, 1] }],
    });
    const account = { revenue: 70, cost: 5, makeWhole: 0, lostOpportunity: 1 };
    const page = reportPage(mixed, result, {
      settlement: [{ name: 'Cell', list: 'storage', ...account }],
    });
    expect(rowsOf(page)).toEqual(
      expect.arrayContaining([
        'Running the units|900.00|90%',
        'Purchases less sales|−50.00|−5%',
        'Renewables|45|60%',
        'Wind|45|5',
        'CO2|27|none|25.00 to 30.00',
        'Cell|4|1|3|70.00|5.00|0.00|1.00',
        'Spot|3|2',
        'Load not served (system)|2026-07-15 06:00 to 2026-07-15 06:30|1|1',
        expect.stringMatching(/^2026-07-15 06:30\|/),
      ]),
    );
    expect(textOf(page)).toContain('5 MWh of renewable output is curtailed, which is 10%');
  });

  it('maps the most congested hour, and names the outage that binds', () => {
    const page = reportPage(TRIANGLE, resultFor(TRIANGLE, TRIANGLE_STATE));
    expect(textOf(page)).toContain('The network in period 2, when congestion costs most.');
    expect(rowsOf(page)).toContain('AC|66.67|100%|1|20.00|2,000.00|Loss of AB');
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
    units: [unit('G', 10, 5), unit(name, 20, 20, { fuelType: name })],
    reserves: [{ name, megawatts: 1 }],
    network: {
      buses: [{ name }, { name: 'B' }],
      lines: [{ name, from: name, to: 'B', reactance: 1, limit: 1 }],
    },
  };
  const result = resultFor(named, {
    prices: { energy: [1, 2], reserves: [{ name, price: [1, 0] }] },
    modules: { engine: name, dispatcher: name, bounder: name, boundRestsOn: name },
    shortfalls: [{ kind: 'reserve', name, megawatts: [1, 0] }],
    warnings: [name],
    fuels: [{ name, output: [1, 1] }],
    lines: [{ name, flow: [1, 1], price: [1, 1], contingency: [name, null], flowAfter: [1, null] }],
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
