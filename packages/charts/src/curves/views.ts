import type { Analysis } from '@switchcurve/switching-curves';
import type { Chart, ChartOptions } from '../frame/frame';
import { formatNumber } from '../frame/text';
import { reserveCostChart } from './cost-chart';
import { planeChart } from './plane-chart';
import { type CurveScene, curveScene, type CurveSceneOptions, type CurveView } from './scene';
import { sweepChart } from './sweep-chart';

export interface CurveChartOptions extends ChartOptions, CurveSceneOptions {
  /** The name of a unit whose curve should stand out. */
  readonly highlight?: string;
  /** From `curveScene`, in place of `view`, `target` and `around`. Default: made from those. */
  readonly scene?: CurveScene;
}

/** A chart, and a sentence that says how to read it. */
export interface CaptionedChart {
  readonly chart: Chart;
  readonly caption: string;
}

export function curveChart(analysis: Analysis, options: CurveChartOptions): CaptionedChart {
  const { scene = curveScene(analysis, options) } = options;
  return VIEWS[scene.view](scene, options, analysis);
}

type Draw = (scene: CurveScene, options: CurveChartOptions, analysis: Analysis) => CaptionedChart;

const VIEWS: Record<CurveView, Draw> = {
  plane: ({ samples, window, load, target, mark }, options, analysis) => ({
    chart: planeChart(analysis, { ...options, window, optimum: mark, trajectory: samples }),
    caption:
      'A unit runs at any pair of prices above its curve; the stronger the shade, the more units run. ' +
      (mark
        ? `Every point of the thick path serves ${megawatts(load)}, and the dot is the lowest that also holds ${megawatts(mark.reserve)} of reserve.`
        : target
          ? `No prices give ${megawatts(load)} with ${megawatts(target.reserve)} of reserve.`
          : 'Where curves cross, the priority order changes.'),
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

function megawatts(value: number): string {
  return `${formatNumber(value)} MW`;
}
