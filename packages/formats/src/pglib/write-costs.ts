import {
  convexCost,
  costAt,
  curveValue,
  runningCurve,
  startCostAfter,
} from '@switchcurve/cost-models';
import type { Unit } from '@switchcurve/model';
import { constantOf } from '../foreign/series';
import type { Thermal } from './schema';

type Refuse = (what: string) => void;

/** A point this far above the convex hull, as a share of the costs up to it, is only rounded. */
const CONVEXITY_ROUNDING = 1e-6;

export function productionPoints(
  cost: Unit['cost'],
  min: number,
  max: number,
  refuse: Refuse,
): Thermal['piecewise_production'] {
  const varies =
    'kind' in cost
      ? cost.kind === 'heat-rate' && constantOf(cost.fuelPrice) === undefined
      : new Set(cost.map((curve) => JSON.stringify(curve))).size > 1;
  if (varies) refuse('a running cost that varies by period');

  const curve = runningCurve(cost, 0);
  if (curve.kind === 'quadratic' && curve.quadratic !== 0 && min < max) {
    refuse('a quadratic running cost');
  }
  const given = new Map(curve.kind === 'piecewise' ? curve.points : []);
  const outputs = new Set([min, ...[...given.keys()].filter((mw) => mw > min && mw < max), max]);
  const points = [...outputs].map((mw) => ({ mw, cost: given.get(mw) ?? curveValue(curve, mw) }));

  const hull = convexCost(curve, min, max);
  const isHump = (point: (typeof points)[number]): boolean =>
    point.cost - costAt(hull, point.mw) >
    CONVEXITY_ROUNDING * (Math.abs(points[0].cost) + Math.abs(point.cost));
  if (points.some(isHump)) refuse('a running cost that is not convex');
  return points;
}

/** The first category starts no later than the minimum down time, as the library's model expects. */
export function startupCategories(
  startCost: Unit['startCost'],
  minDown: number,
  refuse: Refuse,
): Thermal['startup'] {
  if (typeof startCost !== 'object') return [{ lag: minDown, cost: startCost ?? 0 }];
  if (startCost.kind !== 'stepped') {
    refuse(
      startCost.kind ? `a ${startCost.kind} start cost` : 'a start cost that varies by period',
    );
    return [];
  }
  const [first, ...later] = startCost.steps.map(({ afterHours }) => Math.ceil(afterHours));
  const lags = new Set([Math.min(first, minDown), ...later]);
  return [...lags].map((lag) => ({ lag, cost: startCostAfter(startCost, lag) }));
}
