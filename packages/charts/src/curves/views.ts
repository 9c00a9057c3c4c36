import type { Analysis, Point } from '@switchcurve/switching-curves';
import type { Chart, ChartOptions } from '../frame/frame';
import { formatNumber } from '../frame/text';
import { reserveCostChart } from './cost-chart';
import { type Plane, planeChart } from './plane-chart';
import { type LocalPrices, planeAtOptimum, planeAtPrices } from './planes';
import { type CurveScene, curveScene, type CurveSceneOptions, type CurveView } from './scene';
import { sweepChart } from './sweep-chart';

/** Which view of the switching curves to draw, and what to mark in it. */
export interface CurveChartOptions extends ChartOptions, CurveSceneOptions {
  /** The name of a unit whose curve should stand out. */
  readonly highlight?: string;
  /** From `curveScene`, in place of `view`, `target` and `around`. Default: made from those. */
  readonly scene?: CurveScene;
  /**
   * A schedule's prices in a case with buses or areas. The plane then sets each unit against the
   * price at its own place, in place of one optimum for all. Default none.
   */
  readonly prices?: LocalPrices;
}

/** A chart, and a sentence that says how to read it. */
export interface CaptionedChart {
  readonly chart: Chart;
  readonly caption: string;
  /** In the plane: the name of the unit whose curve is drawn at these prices, or close to them. */
  readonly unitAt?: (point: Point) => string | undefined;
}

const HOW_TO_READ =
  'A unit runs at any pair of prices above its curve; the stronger the shade, the more units run.';

/** One view of a period's switching curves. */
export function curveChart(analysis: Analysis, options: CurveChartOptions): CaptionedChart {
  const { prices, highlight, around } = options;
  if (prices && (options.scene?.view ?? options.view ?? 'plane') === 'plane') {
    const plane = planeAtPrices(
      analysis,
      prices,
      highlight,
      options.scene?.isClose ?? around !== undefined,
    );
    return {
      ...drawPlane(plane, options),
      caption: `${HOW_TO_READ} The dot is this schedule's prices at ${prices.place}. A unit elsewhere is paid its own price, so its curve is moved by the difference.`,
    };
  }
  const { scene = curveScene(analysis, options) } = options;
  return VIEWS[scene.view](scene, options, analysis);
}

type Draw = (scene: CurveScene, options: CurveChartOptions, analysis: Analysis) => CaptionedChart;

const VIEWS: Record<CurveView, Draw> = {
  plane: (scene, options, analysis) => ({
    ...drawPlane(planeAtOptimum(analysis, scene, options.highlight), options),
    caption: `${HOW_TO_READ} ${planeCaption(scene)}`,
  }),

  lambda: ({ samples, window, through, mark }, options) => ({
    chart: sweepChart(samples, {
      ...options,
      against: 'lambda',
      domain: [window.minLambda, window.maxLambda],
      mark,
    }),
    caption: `Load and reserve as λ rises, at α = ${formatNumber(through.alpha)}. Both jump where a unit switches on. In between, the running units take up load and give up reserve.`,
  }),

  alpha: ({ samples, window, through, mark }, options) => ({
    chart: sweepChart(samples, {
      ...options,
      against: 'alpha',
      domain: [0, window.maxAlpha],
      mark,
    }),
    caption: `Load and reserve as α rises, at λ = ${formatNumber(through.lambda)}. Outputs depend on λ alone, so nothing moves until a unit switches on.`,
  }),

  trajectory: ({ samples, load, mark }, options) => ({
    chart: sweepChart(samples, { ...options, against: 'lambda', show: ['reserve'], mark }),
    caption: `Reserve along the path that serves ${megawatts(load)}. Read it from right to left: each unit that comes on adds reserve, and lowers λ for the rest.`,
  }),

  cost: ({ samples, load, target }, options) => ({
    chart: reserveCostChart(samples, { ...options, required: target?.reserve }),
    caption: `The least cost of serving ${megawatts(load)} against the reserve held. No real commitment lies under the line, and its slope is α.`,
  }),
};

const PICKING_PIXELS = 12;

function drawPlane(plane: Plane, options: ChartOptions): Omit<CaptionedChart, 'caption'> {
  const chart = planeChart(plane, options);
  const pixel = (alpha: number): number => chart.scale('y')?.apply(alpha);
  const unitAt = ({ lambda, alpha }: Point): string | undefined => {
    const distances = plane.curves.map((curve) =>
      Math.abs(pixel(curve.alphaAt(lambda)) - pixel(alpha)),
    );
    const least = Math.min(...distances);
    return least <= PICKING_PIXELS ? plane.curves[distances.indexOf(least)].name : undefined;
  };
  return { chart, unitAt };
}

function planeCaption({ load, target, mark }: CurveScene): string {
  if (mark) {
    return `Every point of the thick path serves ${megawatts(load)}, and the dot is the lowest that also holds ${megawatts(mark.reserve)} of reserve.`;
  }
  return target
    ? `No prices give ${megawatts(load)} with ${megawatts(target.reserve)} of reserve.`
    : 'Where curves cross, the priority order changes.';
}

function megawatts(value: number): string {
  return `${formatNumber(value)} MW`;
}
