import { hasSchedule, type Result, type Solved } from '@switchcurve/model';
import { periodCells } from '../sheets/period-cells';
import type { Grid } from '../sheets/sheet';

type Rows = Grid['rows'];

/** One series of a result, such as the output of one unit. */
interface Line {
  readonly kind: string;
  readonly name: string;
  readonly quantity: string;
  readonly values: readonly number[];
}

/** One table: a row for each period and a column for each series, or else the causes. */
export function resultTable(result: Result): Rows {
  if (hasSchedule(result))
    return byPeriod(result, linesOf(result), ({ name, quantity }) => `${name} ${quantity}`);
  if (result.status === 'unknown') return summary(result);
  return [
    ['status', 'period', 'constraint', 'units', 'shortfall', 'message'],
    ...result.causes.map((cause) => [
      result.status,
      cause.period,
      cause.constraint,
      cause.units.join('; '),
      cause.shortfall,
      cause.message,
    ]),
  ];
}

/** A summary, and a sheet for each kind of series. */
export function resultSheets(result: Result): Grid[] {
  const sheets = [{ title: 'summary', rows: summary(result) }];
  if (result.status === 'infeasible') sheets.push({ title: 'causes', rows: resultTable(result) });
  if (!hasSchedule(result)) return sheets;

  const lines = linesOf(result);
  for (const title of new Set(lines.map(({ kind }) => kind))) {
    const own = lines.filter(({ kind }) => kind === title);
    const isOneQuantity = own.every(({ quantity }) => quantity === own[0].quantity);
    sheets.push({
      title,
      rows: byPeriod(result, own, ({ name, quantity }) =>
        isOneQuantity ? name : `${name} ${quantity}`,
      ),
    });
  }
  return sheets;
}

function summary(result: Result): Rows {
  const { status, seconds, modules, warnings = [] } = result;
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
    ...Object.entries(modules),
    ...warnings.map((warning) => ['warning', warning]),
  ];
}

function linesOf(result: Solved): Line[] {
  const lines = <Key extends string>(
    kind: string,
    list: readonly (Record<NoInfer<Key>, readonly number[]> & { name: string })[] | undefined,
    quantities: Record<Key, string>,
  ): Line[] =>
    (list ?? []).flatMap((entry) =>
      (Object.keys(quantities) as Key[]).map((key) => ({
        kind,
        name: entry.name,
        quantity: quantities[key],
        values: entry[key],
      })),
    );
  const { prices } = result;
  return [
    ...lines('output', result.units, { output: 'output' }),
    ...lines('commitment', result.units, { on: 'on' }),
    ...lines('renewables', result.renewables, { output: 'renewable output' }),
    ...lines('storage', result.storage, {
      charge: 'charge',
      discharge: 'discharge',
      level: 'level',
    }),
    ...lines('flexible_loads', result.flexibleLoads, { served: 'served' }),
    ...lines('ties', result.ties, { flow: 'flow' }),
    ...lines('shed', result.shed, { load: 'load shed' }),
    ...(result.shortfalls ?? []).flatMap((each) =>
      lines('shortfalls', [each], { megawatts: `${each.kind} shortfall` }),
    ),
    ...(result.recoveries ?? []).flatMap(({ contingency, units }) =>
      lines('recoveries', units, { pickup: `pickup after ${contingency}` }),
    ),
    ...lines('prices', [{ name: 'energy', energy: prices.energy }], { energy: 'price' }),
    ...lines('prices', prices.reserves, { price: 'price per MW' }),
    ...lines('prices', prices.buses, { energy: 'bus price' }),
    ...lines('prices', prices.areas, { energy: 'area price' }),
  ];
}

function byPeriod(
  { times, prices }: Solved,
  lines: readonly Line[],
  header: (line: Line) => string,
): Rows {
  const labels = periodCells({ times, demand: prices.energy });
  return [
    ['period', ...(times ? ['time'] : []), ...lines.map(header)],
    ...lines[0].values.map((_, period) => [
      period + 1,
      ...(times ? [labels[period]] : []),
      ...lines.map(({ values }) => values[period] ?? null),
    ]),
  ];
}
