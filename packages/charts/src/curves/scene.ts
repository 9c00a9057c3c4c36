import type { Analysis, Point, RelaxedOptimum, Sample } from '@switchcurve/switching-curves';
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

/** Which view of the switching curves to work out. */
export interface CurveSceneOptions {
  /** Default `plane`. */
  readonly view?: CurveView;
  /** The MW of load and reserve whose trajectory and optimum to mark. Default none. */
  readonly target?: { readonly load: number; readonly reserve: number };
  /** Closes in on these points, such as a day's optima, or on a large fleet's optimum alone. Default: the whole plane. */
  readonly around?: readonly Point[];
}

/** All that one view has to work out. It is plain data, so a worker can make it for a page. */
export interface CurveScene {
  readonly view: CurveView;
  readonly target: CurveSceneOptions['target'];
  readonly window: PlaneWindow;
  /** Whether it closes in on some points. */
  readonly isClose?: boolean;
  /** The target's load, or else half of what the fleet can give. */
  readonly load: number;
  /** The target and its prices, where it can be met. */
  readonly mark?: RelaxedOptimum & Pick<Sample, 'load' | 'reserve'>;
  /** The point that the sweeps pass through. */
  readonly through: Point;
  /** The view's sweep or trajectory. */
  readonly samples: readonly Sample[];
}

/** Takes time that grows with the square of the fleet. */
export function curveScene(analysis: Analysis, options: CurveSceneOptions = {}): CurveScene {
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
  const load = target?.load ?? capacity / 2;
  const through = mark ?? { lambda: window.maxLambda / 3, alpha: 0 };
  const samples = {
    plane: () => (target ? analysis.trajectory(load) : []),
    lambda: () => analysis.sweepLambda(through.alpha),
    alpha: () => analysis.sweepAlpha(through.lambda),
    trajectory: () => usefulTrajectory(analysis, load, mark),
    cost: () => usefulTrajectory(analysis, load, mark),
  }[view]();
  return { view, target, window, isClose: Boolean(around?.length), load, mark, through, samples };
}

/** The last MW of reserve can drive λ to minus thousands, so the path is cut once λ is negative. */
function usefulTrajectory(analysis: Analysis, load: number, mark: Point | undefined): Sample[] {
  const samples = analysis.trajectory(load);
  const least = Math.min(0, 2 * (mark ?? samples[0] ?? { lambda: 0 }).lambda);
  const end = samples.findIndex(({ lambda }) => lambda < least);
  return end < 0 ? samples : samples.slice(0, end + 1);
}
