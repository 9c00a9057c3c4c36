import {
  hasSchedule,
  type Infeasible,
  type Prices,
  type Result,
  type ScenarioResult,
  type Solved,
} from '@switchcurve/model';
import { periodCells } from '../sheets/period-cells';
import type { Grid } from '../sheets/sheet';
import { inWords, type ResultSeries, seriesOf } from './result-series';

type Rows = Grid['rows'];
type Column = readonly [header: string, values: ResultSeries['values']];

const AMOUNTS = ['revenue', 'cost', 'makeWhole', 'lostOpportunity'] as const;

type Account = Readonly<{ name: string; list?: string } & Record<(typeof AMOUNTS)[number], number>>;

/** A result, with the settlement and the convex-hull prices that may go with it. */
export type SettledResult = Result & {
  readonly settlement?: readonly Account[];
  readonly hullPrices?: { readonly prices: Prices; readonly lowerBound: number };
  readonly hullSettlement?: readonly Account[];
};

/** A smaller figure is the rounding of zero, and would be written with an exponent. */
const LEAST_FIGURE = 1e-6;
const DIGITS = 12;

/**
 * One table: a row for each period and a column for each series, or else the causes. An amount for
 * the whole horizon stands in the first row of its column. Scenarios follow one another down the table.
 */
export function resultTable(result: SettledResult): Rows {
  if (result.status === 'unknown') return tidy(summary(result));
  if (result.status === 'infeasible') return tidy(causes(result));
  if (result.scenarios)
    return tidy(
      byScenario(result, (own) => [
        ...seriesOf(own).map(
          ({ name, quantity, values }) => [`${name} ${quantity}`, values] as const,
        ),
        ['weight', [own.weight]],
        ['total cost', [own.cost]],
        ...costTotals(own).map(([header, total]) => [header, [total]] as const),
      ]),
    );
  const totals = [
    ...costTotals(result),
    ...settlements(result).flatMap(([prices, accounts]) =>
      accounts.flatMap((account) =>
        AMOUNTS.map(
          (amount) =>
            [
              `${account.name} total ${inWords(amount, ' ')} at ${prices} prices`,
              account[amount],
            ] as const,
        ),
      ),
    ),
  ];
  const series = seriesOf(result, result.hullPrices?.prices);
  return tidy(
    byPeriod(result, [
      ...series.map(({ name, quantity, values }) => [`${name} ${quantity}`, values] as const),
      ...totals.map(([header, total]) => [header, [total]] as const),
    ]),
  );
}

function costTotals({ costs }: Pick<Solved, 'costs'>): (readonly [string, number])[] {
  return Object.entries(costs ?? {}).map(([part, cost]) => [
    `total ${inWords(part, ' ')} cost`,
    cost,
  ]);
}

/** A summary, a sheet for each kind of series, and the settlement. With scenarios, each kind has two: the mean, and all. */
export function resultSheets(result: SettledResult): Grid[] {
  const sheets = [{ title: 'summary', rows: summary(result) }];
  if (result.status === 'infeasible') sheets.push({ title: 'causes', rows: causes(result) });
  if (hasSchedule(result)) sheets.push(...seriesSheets(result, result.hullPrices?.prices));
  if (result.settlement) sheets.push({ title: 'settlement', rows: settlement(result) });
  return sheets.map(({ title, rows }) => ({ title, rows: tidy(rows) }));
}

function seriesSheets(result: Solved, hullPrices?: Prices): Grid[] {
  const { scenarios } = result;
  // A shortfall belongs to one scenario, so the means leave it out.
  const series = seriesOf(scenarios ? { ...result, shortfalls: [] } : result, hullPrices);
  const sheets = [...titlesOf(series)].map((title) => ({
    title,
    rows: byPeriod(result, columnsOf(series, title, series)),
  }));
  if (!scenarios) return sheets;

  const own = new Map(scenarios.map((each) => [each, seriesOf(each)]));
  const all = [...own.values()].flat();
  const parts = [...new Set(scenarios.flatMap(({ costs }) => Object.keys(costs ?? {})))];
  const costs = [
    ['scenario', 'weight', 'cost', ...parts.map((part) => `${inWords(part)}_cost`)],
    ...scenarios.map(({ name, weight, cost, costs }) => {
      const amounts = new Map(Object.entries(costs ?? {}));
      return [name, weight, cost, ...parts.map((part) => amounts.get(part) ?? 0)];
    }),
  ];
  const apart = [...titlesOf(all)].map((title) => {
    const like = all.filter(({ sheet }) => sheet === title);
    return {
      title: `${title} by scenario`,
      rows: byScenario(result, (each) => columnsOf(own.get(each) ?? [], title, like)),
    };
  });
  return [{ title: 'scenarios', rows: costs }, ...sheets, ...apart];
}

function titlesOf(series: readonly ResultSeries[]): Set<string> {
  return new Set(series.map(({ sheet }) => sheet));
}

/** One sheet's columns. Their headers leave out a quantity that all of the sheet's series share. */
function columnsOf(
  series: readonly ResultSeries[],
  title: string,
  all: readonly ResultSeries[],
): Column[] {
  const quantities = new Set(
    all.flatMap(({ sheet, quantity }) => (sheet === title ? quantity : [])),
  );
  const isOneQuantity = title !== 'reserves' && quantities.size === 1;
  return series
    .filter(({ sheet }) => sheet === title)
    .map(({ name, quantity, values }) => [isOneQuantity ? name : `${name} ${quantity}`, values]);
}

function summary(result: SettledResult): Rows {
  const { status, seconds, modules, hullPrices, warnings = [] } = result;
  const costs = hasSchedule(result) ? Object.entries(result.costs ?? {}) : [];
  return [
    ['item', 'value'],
    ['status', status],
    ...(hasSchedule(result)
      ? [
          ['cost', result.cost],
          ['gap', result.gap],
        ]
      : []),
    ...('lowerBound' in result ? [['lower_bound', result.lowerBound]] : []),
    ['seconds', seconds],
    ...Object.entries(modules).filter(([, name]) => typeof name === 'string'),
    ...costs.map(([part, cost]) => [`${inWords(part)}_cost`, cost]),
    ...(hasSchedule(result) ? uncertainty(result) : []),
    ...(hullPrices ? [['convex_hull_bound', hullPrices.lowerBound]] : []),
    ...warnings.map((warning) => ['warning', warning]),
  ];
}

function uncertainty({ uncertainty: found }: Solved): Rows {
  if (!found) return [];
  const { meanForecast, perfectForesight } = found;
  return [
    ['mean_forecast_cost', meanForecast.cost],
    ...meanForecast.unserved.map((name) => ['mean_forecast_does_not_serve', name]),
    ['perfect_foresight_cost', perfectForesight.cost],
    ['perfect_foresight_lower_bound', perfectForesight.lowerBound],
  ];
}

function causes({ status, times, causes: all }: Infeasible): Rows {
  const labels = times && periodCells(times.length, times);
  return [
    [
      'status',
      'period',
      'constraint',
      'units',
      'shortfall',
      'message',
      ...(labels ? ['time'] : []),
    ],
    ...all.map(({ period, constraint, units, shortfall, message }) => [
      ...[status, period, constraint, units.join('; '), shortfall, message],
      ...(labels ? [labels[period - 1]] : []),
    ]),
  ];
}

function settlements(result: SettledResult): [prices: string, accounts: readonly Account[]][] {
  return [
    ['marginal', result.settlement ?? []],
    ['convex-hull', result.hullSettlement ?? []],
  ];
}

function settlement(result: SettledResult): Rows {
  return [
    ['prices', 'list', 'name', ...AMOUNTS.map((amount) => inWords(amount))],
    ...settlements(result).flatMap(([prices, accounts]) =>
      accounts.map((account) => [
        prices,
        inWords(account.list ?? 'units'),
        account.name,
        ...AMOUNTS.map((amount) => account[amount]),
      ]),
    ),
  ];
}

function byPeriod({ times, prices }: Solved, columns: readonly Column[]): Rows {
  return [
    ['period', ...(times ? ['time'] : []), ...columns.map(([header]) => header)],
    ...periodCells(prices.energy.length, times).map((label, period) => [
      period + 1,
      ...(times ? [label] : []),
      ...columns.map(([, values]) => values[period] ?? null),
    ]),
  ];
}

/** A row for each scenario and period. A column that a scenario lacks is empty there. */
function byScenario(result: Solved, columnsIn: (scenario: ScenarioResult) => Column[]): Rows {
  const scenarios = (result.scenarios ?? []).map(
    (each) => [each.name, new Map(columnsIn(each))] as const,
  );
  const headers = [...new Set(scenarios.flatMap(([, columns]) => [...columns.keys()]))];
  return scenarios.flatMap(([name, columns], index) => {
    const [head, ...rows] = byPeriod(
      result,
      headers.map((header) => [header, columns.get(header) ?? []]),
    );
    return [...(index === 0 ? [['scenario', ...head]] : []), ...rows.map((row) => [name, ...row])];
  });
}

/** Without the noise of arithmetic, which JSON keeps. */
function tidy(rows: Rows): Rows {
  const tidied = (value: number): number =>
    Math.abs(value) < LEAST_FIGURE ? 0 : Number(value.toPrecision(DIGITS));
  return rows.map((row) => row.map((cell) => (typeof cell === 'number' ? tidied(cell) : cell)));
}
