import type { Analysis, Point, RelaxedOptimum, Sample } from '@switchcurve/switching-curves';
import type { Chart, ChartOptions } from '../frame/frame';
import { formatNumber } from '../frame/text';
import { reserveCostChart } from './cost-chart';
import { planeChart } from './plane-chart';
import { sweepChart } from './sweep-chart';
import { type PlaneWindow, wholeWindow, windowAround } from './window';

/** The thesis's views of one period. */
export type CurveView =
  /** The curves and regions, with the trajectory and the optimum. */
  | 'plane'
  /** Load and reserve against λ at a fixed α. */
  | 'lambda'
  /** The same against α at a fixed λ. */
  | 'alpha'
  /** Reserve along the constant-load trajectory. */
  | 'trajectory'
  /** Cost against reserve at that load. */
  | 'cost';

export interface CurveChartOptions extends ChartOptions {
  /** Default `plane`. */
  readonly view?: CurveView;
  /** The MW of load and reserve whose trajectory and optimum to mark. Default none. */
  readonly target?: { readonly load: number; readonly reserve: number };
  /** Closes in on these points, such as a day's optima. Default: the whole plane. */
  readonly around?: readonly Point[];
  /** The name of a unit whose curve should stand out. */
  readonly highlight?: string;
}

/** A chart, and a sentence that says how to read it. */
export interface CaptionedChart {
  readonly chart: Chart;
  readonly caption: string;
}

interface Scene {
  readonly analysis: Analysis;
  readonly options: CurveChartOptions;
  readonly window: PlaneWindow;
  /** The target's load, or else half of what the fleet can give. */
  readonly load: number;
  /** The target and its prices, where it can be met. */
  readonly mark?: RelaxedOptimum & Pick<Sample, 'load' | 'reserve'>;
}

export function curveChart(analysis: Analysis, options: CurveChartOptions): CaptionedChart {
  const { view = 'plane', target, around } = options;
  const optimum = target ? analysis.relaxedOptimum(target) : 'infeasible';
  const mark = target && optimum !== 'infeasible' ? { ...optimum, ...target } : undefined;
  const marked = mark ? [mark] : [];
  const window = around
    ? windowAround(analysis, [...around, ...marked])
    : wholeWindow(analysis, marked);
  const capacity = analysis.curves.reduce(
    (sum, curve) => sum + curve.outputAt(Number.MAX_VALUE),
    0,
  );
  return VIEWS[view]({ analysis, options, window, mark, load: target?.load ?? capacity / 2 });
}

const VIEWS: Record<CurveView, (scene: Scene) => CaptionedChart> = {
  plane: ({ analysis, options, window, load, mark }) => ({
    chart: planeChart(analysis, {
      ...options,
      window,
      optimum: mark,
      trajectory: options.target && analysis.trajectory(load),
    }),
    caption:
      'A unit runs at any pair of prices above its curve; the stronger the shade, the more units run. ' +
      (mark
        ? `Every point of the thick path serves ${megawatts(load)}, and the dot is the lowest that also holds ${megawatts(mark.reserve)} of reserve.`
        : options.target
          ? `No prices give ${megawatts(load)} with ${megawatts(options.target.reserve)} of reserve.`
          : 'Where curves cross, the priority order changes.'),
  }),

  lambda: ({ analysis, options, window, mark }) => ({
    chart: sweepChart(analysis.sweepLambda(mark?.alpha ?? 0), {
      ...options,
      against: 'lambda',
      domain: [window.minLambda, window.maxLambda],
      mark,
    }),
    caption: `Load and reserve as λ rises, at α = ${formatNumber(mark?.alpha ?? 0)}. Both jump where a unit switches on. In between, the running units take up load and give up reserve.`,
  }),

  alpha({ analysis, options, window, mark }) {
    const lambda = mark?.lambda ?? window.maxLambda / 3;
    const domain = [0, window.maxAlpha] as const;
    return {
      chart: sweepChart(analysis.sweepAlpha(lambda), {
        ...options,
        against: 'alpha',
        domain,
        mark,
      }),
      caption: `Load and reserve as α rises, at λ = ${formatNumber(lambda)}. Outputs depend on λ alone, so nothing moves until a unit switches on.`,
    };
  },

  trajectory: ({ analysis, options, load, mark }) => ({
    chart: sweepChart(usefulTrajectory(analysis, load, mark), {
      ...options,
      against: 'lambda',
      show: ['reserve'],
      mark,
    }),
    caption: `Reserve along the path that serves ${megawatts(load)}. Read it from right to left: each unit that comes on adds reserve, and lowers λ for the rest.`,
  }),

  cost: ({ analysis, options, load, mark }) => ({
    chart: reserveCostChart(usefulTrajectory(analysis, load, mark), {
      ...options,
      required: options.target?.reserve,
    }),
    caption: `The least cost of serving ${megawatts(load)} against the reserve held. No real commitment lies under the line, and its slope is α.`,
  }),
};

/** The last MW of reserve can drive λ to minus thousands, so the path is cut once λ is negative. */
function usefulTrajectory(analysis: Analysis, load: number, mark: Point | undefined): Sample[] {
  const samples = analysis.trajectory(load);
  const least = Math.min(0, 2 * (mark ?? samples[0] ?? { lambda: 0 }).lambda);
  const end = samples.findIndex(({ lambda }) => lambda < least);
  return end < 0 ? samples : samples.slice(0, end + 1);
}

function megawatts(value: number): string {
  return `${formatNumber(value)} MW`;
}
