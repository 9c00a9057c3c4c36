import { type LineResult, periodLabels, type Problem, type Solved } from '@switchcurve/model';
import type { ChartOptions } from '../frame/frame';
import { counted, formatMoney, formatNumber, formatPercent } from '../frame/text';
import { AT_LIMIT, lineLoading, type LineLoading } from '../network/loading';
import { networkMap } from '../network/network-map';
import { hoursPerPeriod, largest, sum, sumByPeriod } from '../schedule/time';
import { type Content, figure, html, section, table } from './html';

interface LineRow {
  readonly name: string;
  readonly loadings: readonly LineLoading[];
  /** By period: its price times its limit, for an hour. */
  readonly rents: readonly number[];
}

const MOST_LINES = 100;
const MOST_OUTAGES = 3;

/** A map of the most congested period, and the lines from the most congested to the least. */
export function networkSection(
  problem: Problem,
  { prices }: Solved,
  lines: readonly LineResult[],
  size: ChartOptions,
): Content {
  const { network, demand } = problem;
  if (!network) return undefined;
  const results = new Map(lines.map((line) => [line.name, line]));
  const rows = network.lines.flatMap((line): LineRow[] => {
    const result = results.get(line.name);
    if (!result) return [];
    const loadings = demand.map((_, period) => lineLoading(line, result, period + 1));
    const rents = loadings.map(({ price, limit }) =>
      price > 0 && limit < Infinity ? price * limit : 0,
    );
    return [{ name: line.name, loadings, rents }];
  });
  const rents = sumByPeriod(
    rows.map((row) => row.rents),
    demand.length,
  );
  const isCongested = largest(rents) > 0;
  const measure = isCongested ? rents : demand;
  const period = measure.indexOf(largest(measure));
  const height = network.buses.length > 60 ? 640 : 440;

  return section(
    'The network',
    figure(
      networkMap(problem, { prices, lines }, { ...size, height, period: period + 1 }).chart,
      `The network ${periodLabels(problem).during(period)}, when ${isCongested ? 'congestion costs most' : 'the demand is highest'}.`,
    ),
    rows.length > 0 ? lineTable(problem, rows) : html`<p>No line reaches a limit.</p>`,
  );
}

function lineTable(problem: Problem, rows: readonly LineRow[]): Content {
  const hours = hoursPerPeriod(problem);
  const ranked = rows
    .map((row) => ({
      ...row,
      rent: hours * sum(row.rents),
      share: largest(row.loadings.map(({ share }) => share)),
    }))
    .sort((a, b) => b.rent - a.rent || b.share - a.share)
    .slice(0, MOST_LINES);
  const which = ranked.length < rows.length ? `The ${ranked.length} most congested of ` : '';
  return table(`${which}${counted(rows.length, 'line')}`, ranked, [
    { heading: 'Line', cell: ({ name }) => name, isText: true },
    {
      heading: 'Most flow (MW)',
      cell: ({ loadings }) => formatNumber(largest(loadings.map(({ flow }) => Math.abs(flow)))),
    },
    { heading: 'Most loading', cell: ({ share }) => formatPercent(share) },
    {
      heading: 'Hours at a limit',
      cell: ({ loadings }) =>
        formatNumber(hours * loadings.filter(({ share }) => share >= AT_LIMIT).length),
    },
    {
      heading: 'Highest price (per MWh)',
      cell: ({ loadings }) => formatMoney(largest(loadings.map(({ price }) => price))),
    },
    { heading: 'Congestion rent', cell: ({ rent }) => formatMoney(rent) },
    { heading: 'After the outage', cell: ({ loadings }) => outagesOf(loadings), isText: true },
  ]);
}

function outagesOf(loadings: readonly LineLoading[]): string {
  const names = [...new Set(loadings.flatMap(({ outage }) => outage?.name ?? []))];
  const more = names.length > MOST_OUTAGES ? ` and ${names.length - MOST_OUTAGES} more` : '';
  return names.slice(0, MOST_OUTAGES).join(', ') + more;
}
