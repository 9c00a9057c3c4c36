import {
  hasSchedule,
  type Infeasible,
  type Prices,
  type Result,
  type Solved,
} from '@switchcurve/model';
import { periodCells } from '../sheets/period-cells';
import type { Grid } from '../sheets/sheet';
import { inWords, type ResultSeries, seriesOf } from './result-series';

type Rows = Grid['rows'];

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
 * the whole horizon stands in the first row of its column.
 */
export function resultTable(result: SettledResult): Rows {
  if (result.status === 'unknown') return tidy(summary(result));
  if (result.status === 'infeasible') return tidy(causes(result));
  const totals = [
    ...Object.entries(result.costs ?? {}).map(
      ([part, cost]) => [`total ${inWords(part, ' ')} cost`, cost] as const,
    ),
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

/** A summary, a sheet for each kind of series, and the settlement. */
export function resultSheets(result: SettledResult): Grid[] {
  const sheets = [{ title: 'summary', rows: summary(result) }];
  if (result.status === 'infeasible') sheets.push({ title: 'causes', rows: causes(result) });
  const series = hasSchedule(result) ? seriesOf(result, result.hullPrices?.prices) : [];
  for (const title of new Set(series.map(({ sheet }) => sheet))) {
    const own = series.filter(({ sheet }) => sheet === title);
    const isOneQuantity =
      title !== 'reserves' && own.every(({ quantity }) => quantity === own[0].quantity);
    const columns = own.map(
      ({ name, quantity, values }) =>
        [isOneQuantity ? name : `${name} ${quantity}`, values] as const,
    );
    sheets.push({ title, rows: byPeriod(result as Solved, columns) });
  }
  if (result.settlement) sheets.push({ title: 'settlement', rows: settlement(result) });
  return sheets.map(({ title, rows }) => ({ title, rows: tidy(rows) }));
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
    ...(hullPrices ? [['convex_hull_bound', hullPrices.lowerBound]] : []),
    ...warnings.map((warning) => ['warning', warning]),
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

function byPeriod(
  { times, prices }: Solved,
  columns: readonly (readonly [header: string, values: ResultSeries['values']])[],
): Rows {
  return [
    ['period', ...(times ? ['time'] : []), ...columns.map(([header]) => header)],
    ...periodCells(prices.energy.length, times).map((label, period) => [
      period + 1,
      ...(times ? [label] : []),
      ...columns.map(([, values]) => values[period] ?? null),
    ]),
  ];
}

/** Without the noise of arithmetic, which JSON keeps. */
function tidy(rows: Rows): Rows {
  const tidied = (value: number): number =>
    Math.abs(value) < LEAST_FIGURE ? 0 : Number(value.toPrecision(DIGITS));
  return rows.map((row) => row.map((cell) => (typeof cell === 'number' ? tidied(cell) : cell)));
}
