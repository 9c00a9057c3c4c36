import {
  hasSchedule,
  type LineResult,
  meanScenario,
  type Prices,
  type Problem,
  type Result,
  type Solved,
} from '@switchcurve/model';
import type { ChartOptions } from '../frame/frame';
import { counted, formatMoney, formatPercent } from '../frame/text';
import { commitmentChart } from '../schedule/commitment-chart';
import { dispatchChart } from '../schedule/dispatch-chart';
import { priceChart } from '../schedule/price-chart';
import { storageChart } from '../schedule/storage-chart';
import { type Content, figure, html, section, table } from './html';
import { page, PAGE_WIDTH } from './page';
import { infeasibleOutcome, solvedOutcome, unknownOutcome } from './report-outcome';
import { networkSection } from './report-network';
import { resourceTables, type UnitSettlement } from './report-resources';
import { scenarioSection } from './report-scenarios';
import { periodTable, type ReasonSource, switchTable } from './report-tables';
import { costTable, curtailment, emissionTable, fuelTable } from './report-totals';

/** Each part that is left out is left off the page. */
export interface ReportOptions {
  /** Default: the problem's name. */
  readonly title?: string;
  readonly settlement?: readonly UnitSettlement[];
  /** Every line's flow, from `lineFlows`, for the map. Default: the result's own `lines`. */
  readonly lines?: readonly LineResult[];
  readonly hullPrices?: {
    readonly prices: Prices;
    readonly lowerBound: number;
    /** As a share of the bound. */
    readonly tolerance: number;
  };
  /** Is only asked about the few starts and stops that the page lists. */
  readonly reasons?: ReasonSource;
  /** Shown with the result's own. */
  readonly warnings?: readonly string[];
}

/** A result of any status, as one HTML file that needs nothing else. */
export function reportPage(
  document: Document,
  problem: Problem,
  result: Result,
  options: ReportOptions = {},
): string {
  const mean = meanScenario(problem);
  const size = { document, width: PAGE_WIDTH };
  const warnings = [...new Set([...(options.warnings ?? []), ...(result.warnings ?? [])])];
  const { engine, dispatcher, bounder } = result.modules;
  return page(
    'Unit commitment report',
    options.title ?? mean.name ?? 'Unnamed case',
    hasSchedule(result)
      ? [
          solvedOutcome(mean, result),
          scenarioSection(problem, result, size),
          scheduleSections(mean, result, options, size),
        ]
      : [
          result.status === 'infeasible' ? infeasibleOutcome(mean, result) : unknownOutcome(result),
          section(
            'Demand',
            figure(
              dispatchChart(mean, undefined, size),
              'The demand, against all that is available to meet it and the reserve.',
            ),
          ),
        ],
    warnings.length > 0 &&
      section(
        'Warnings',
        table(counted(warnings.length, 'warning'), warnings, [
          { heading: 'Warning', cell: (warning) => warning, isText: true },
        ]),
      ),
    html`<footer>
      Made by switchcurve, with the engine ${engine}, the dispatcher ${dispatcher} and the bounder
      ${bounder}. Money is in the currency of the case.
    </footer>`,
  );
}

function scheduleSections(
  problem: Problem,
  result: Solved,
  { settlement, hullPrices, reasons, lines = result.lines ?? [] }: ReportOptions,
  size: ChartOptions,
): Content {
  return [
    result.costs && section('What it costs', costTable(result)),
    section(
      'What meets the demand',
      figure(dispatchChart(problem, result, { ...size, height: 340 }), [
        'Units are stacked from the cheapest at full output to the dearest. The space under the dashed line is capacity that is on but not used. ',
        curtailment(problem, result),
      ]),
      fuelTable(problem, result),
      emissionTable(problem, result),
      result.storage?.length
        ? figure(
            storageChart(problem, result, size),
            'The energy stored at the end of each period.',
          )
        : undefined,
    ),
    section(
      'Which units run',
      figure(commitmentChart(problem, result, size), 'One row for each unit.'),
      reasons && switchTable(problem, result, reasons),
    ),
    section(
      'Prices',
      figure(
        priceChart(problem, result.prices, {
          ...size,
          height: 240,
          hullPrices: hullPrices?.prices,
        }),
        [
          'The cost of one more MWh of demand, or MW of reserve, with the same units running. ',
          hullPrices && hullCaption(hullPrices),
        ],
      ),
      periodTable(problem, result),
    ),
    !result.scenarios && networkSection(problem, result, lines, size),
    section(
      settlement ? 'Resources and settlement' : 'Resources',
      resourceTables(problem, result, settlement),
    ),
  ];
}

function hullCaption({ lowerBound, tolerance }: NonNullable<ReportOptions['hullPrices']>): string {
  const quality = Number.isFinite(tolerance)
    ? `within ${formatPercent(tolerance)} of the best that any prices can prove`
    : 'though their search was stopped early';
  return `Convex-hull prices also carry start and no-load costs. They prove a bound of ${formatMoney(lowerBound)}, ${quality}.`;
}
