import { periodLabels, type Problem } from '@switchcurve/model';
import { analyse, type Analysis } from '@switchcurve/switching-curves';
import { type CurveChartOptions, curveChart } from '../curves/views';
import { counted, formatMoney, formatNumber } from '../frame/text';
import { type Content, figure, html, section, table } from './html';
import { page, PAGE_WIDTH, svgFile } from './page';

/** For a page or a file of switching curves. */
export interface CurvesOptions {
  /** The period, from 1, whose trajectory and prices to mark. Default: the first's curves, unmarked. */
  readonly period?: number;
  /** Default: the problem's name. */
  readonly title?: string;
}

/** Regions grow with the square of the fleet. */
const MOST_UNITS_WITH_LISTED_REGIONS = 12;
const PLANE_HEIGHT = 500;

/** The plane of switching curves, as an SVG file. */
export function curvesSvg(
  document: Document,
  problem: Problem,
  options: CurvesOptions = {},
): string {
  const { analysis, chartOptions } = study(document, problem, options);
  return svgFile(curveChart(analysis, { ...chartOptions, height: PLANE_HEIGHT }).chart);
}

/** Every view of the switching curves, with their intercepts and regions, as one HTML file. */
export function curvesPage(
  document: Document,
  problem: Problem,
  options: CurvesOptions = {},
): string {
  const { analysis, chartOptions } = study(document, problem, options);
  const show = (more: Partial<CurveChartOptions>, caption?: string): Content => {
    const drawn = curveChart(analysis, { ...chartOptions, ...more });
    return figure(drawn.chart, caption ?? drawn.caption);
  };
  const optimum = chartOptions.target && analysis.relaxedOptimum();
  const isMet = typeof optimum === 'object';
  const when = periodLabels(problem).during((options.period ?? 1) - 1);

  return page(
    'Switching curves',
    options.title ?? problem.name ?? 'Unnamed case',
    html`<p class="outcome">
      Pay λ for each MWh of output and α for each MW of capacity that is on, and every unit decides
      for itself whether to run. This page shows those decisions for
      ${counted(analysis.curves.length, 'unit')} ${when} alone, without ramps, start costs, minimum
      times or a network.
    </p>`,
    isMet &&
      html`<p class="outcome">
        Its load and reserve are met at λ = ${formatNumber(optimum.lambda)} and α =
        ${formatNumber(optimum.alpha)}, at a cost of ${formatMoney(optimum.cost)} an hour if units
        may be partly on.
      </p>`,
    section(
      'Curves and regions',
      show({ height: PLANE_HEIGHT }),
      isMet && show({ around: [optimum], height: 360 }, 'The same plane, close to the optimum.'),
    ),
    section(
      'Load and reserve against the prices',
      show({ view: 'lambda' }),
      show({ view: 'alpha' }),
    ),
    section('At constant load', show({ view: 'trajectory' }), show({ view: 'cost' })),
    section('Figures', interceptTable(analysis), regionTable(analysis)),
  );
}

function study(
  document: Document,
  problem: Problem,
  { period }: CurvesOptions,
): { analysis: Analysis; chartOptions: CurveChartOptions } {
  const analysis = analyse(problem, { period });
  const { load, reserve = 0 } = analysis;
  const target = period === undefined || load === undefined ? undefined : { load, reserve };
  return { analysis, chartOptions: { document, width: PAGE_WIDTH, target } };
}

function interceptTable({ curves }: Analysis): Content {
  return table(
    'Intercepts, in priority order at α = 0',
    curves.toSorted((a, b) => a.lambdaIntercept - b.lambdaIntercept),
    [
      { heading: 'Unit', cell: (curve) => curve.name, isText: true },
      { heading: 'λ at α = 0 (per MWh)', cell: (curve) => formatNumber(curve.lambdaIntercept) },
      {
        heading: 'α at λ = 0 (per MW for an hour)',
        cell: (curve) => formatNumber(curve.alphaIntercept),
      },
    ],
  );
}

function regionTable(analysis: Analysis): Content {
  if (analysis.curves.length > MOST_UNITS_WITH_LISTED_REGIONS) return undefined;
  const regions = analysis.regions().map(({ on }, index) => ({ on, number: index + 1 }));
  return table(counted(regions.length, 'region'), regions, [
    { heading: 'Region', cell: ({ number }) => number, isText: true },
    { heading: 'Units on', cell: ({ on }) => on.join(', ') || 'none', isText: true },
  ]);
}
