import type { Analysis, Point, SwitchingCurve } from '@switchcurve/switching-curves';
import { shortened } from '../frame/text';
import { curvesNear, MOST_NAMED_CURVES, seenFromAnotherBus } from './nearby';
import type { Plane } from './plane-chart';
import type { CurveScene } from './scene';
import { wholeWindow, windowAround } from './window';

/** One period's prices at one bus or area, and what each unit is paid at its own. */
export interface LocalPrices extends Point {
  /** The name of that bus or area. */
  readonly place: string;
  /** Per MWh, by the unit's name. */
  readonly paid: ReadonlyMap<string, number>;
}

const LONGEST_PLACE = 20;
/** A close view leaves out a unit that needs more than this many times the price, or the marked unit's. */
const FARTHEST_SHOWN = 1.5;

/** The plane of one period alone, with one price for all. */
export function planeAtOptimum(analysis: Analysis, scene: CurveScene, highlight?: string): Plane {
  const { window, mark, samples, isClose } = scene;
  const { curves } = analysis;
  const on = new Set(mark?.shares.flatMap(({ name, share }) => (share === 1 ? name : [])));
  return {
    window,
    curves,
    fleet: curves,
    regionsOf: analysis,
    trajectory: samples,
    mark: mark && { ...mark, label: 'Optimum', on },
    highlight,
    ...(mark && isClose && fewNear(analysis, curves, mark, highlight)),
  };
}

/** The plane as it looks from one bus or area. */
export function planeAtPrices(
  analysis: Analysis,
  prices: LocalPrices,
  highlight: string | undefined,
  isClose: boolean,
): Plane {
  const { lambda, alpha, place, paid } = prices;
  const curves = analysis.curves.map((curve) =>
    seenFromAnotherBus(curve, (paid.get(curve.name) ?? lambda) - lambda),
  );
  const on = new Set(curves.flatMap((curve) => (curve.alphaAt(lambda) < alpha ? curve.name : [])));
  const feet = curves
    .filter(({ name, lambdaIntercept }) => name === highlight && Number.isFinite(lambdaIntercept))
    .map(({ lambdaIntercept }) => ({ lambda: lambdaIntercept, alpha: 0 }));
  const points = [prices, ...feet];
  const farthest = FARTHEST_SHOWN * Math.max(...points.map((point) => Math.abs(point.lambda)));
  const close = curves.filter(({ lambdaIntercept }) => lambdaIntercept <= farthest);
  return {
    window: isClose
      ? windowAround({ ...analysis, curves: close }, points)
      : wholeWindow({ ...analysis, curves }, points),
    curves,
    fleet: curves,
    lambdaLabel: `λ, price at ${shortened(place, LONGEST_PLACE)} (per MWh)`,
    mark: { lambda, alpha, label: 'Prices', on },
    highlight,
    ...(isClose && fewNear(analysis, curves, prices, highlight)),
  };
}

/** Of a fleet too large to name, the curves next to a point, and a window that holds them. */
function fewNear(
  { window }: Analysis,
  fleet: readonly SwitchingCurve[],
  point: Point,
  highlight: string | undefined,
): Pick<Plane, 'window' | 'curves'> | undefined {
  if (fleet.length <= MOST_NAMED_CURVES) return undefined;
  const near = curvesNear(fleet, point, highlight);
  const own = fleet.filter(
    ({ name }) => name === highlight && !near.some((each) => each.name === name),
  );
  return { window: windowAround({ curves: near, window }, [point]), curves: [...near, ...own] };
}
