import { type CostModel, type Curve, InputError, type PiecewiseCurve } from '@switchcurve/model';
import { bestOutput, convexCost } from './convex-cost';
import { curveValue, runningCurve } from './curve';

type Limits = Pick<CostModel, 'minOutput' | 'maxOutput'>;

/** `noLoad + linear·P + quadratic·P²`. Each coefficient defaults to 0. */
export function quadraticCost(
  options: Limits & { noLoad?: number; linear?: number; quadratic?: number },
): CostModel {
  const { noLoad = 0, linear = 0, quadratic = 0 } = options;
  return fromCurve({ kind: 'quadratic', noLoad, linear, quadratic }, options);
}

/** Straight lines between `[MW, cost]` points, convex or not. The limits default to their ends. */
export function piecewiseCost(
  options: Partial<Limits> & Pick<PiecewiseCurve, 'points'>,
): CostModel {
  const { points, minOutput = points.at(0)?.[0], maxOutput = points.at(-1)?.[0] } = options;
  const limits = { minOutput: minOutput ?? 0, maxOutput: maxOutput ?? 0 };
  return fromCurve({ kind: 'piecewise', points }, limits);
}

/** `fuelPrice·fuel(P) + variableCost·P`. `variableCost` defaults to 0. */
export function heatRateCost(
  options: Limits & { fuel: Curve; fuelPrice: number; variableCost?: number },
): CostModel {
  return fromCurve(runningCurve({ ...options, kind: 'heat-rate' }, 0), options);
}

function fromCurve(curve: Curve, { minOutput, maxOutput }: Limits): CostModel {
  checkLimits({ minOutput, maxOutput });
  checkCurve(curve);
  // A line touches a curve from below only where the curve meets its hull.
  const hull = convexCost(curve, minOutput, maxOutput);
  if (!hull.costs.every(Number.isFinite)) throw new InputError('a cost must be a finite number');
  return {
    minOutput,
    maxOutput,
    cost: (output) => curveValue(curve, output),
    bestOutput: (price) => bestOutput(hull, price),
  };
}

export function checkLimits({ minOutput, maxOutput }: Limits): void {
  if (Number.isFinite(maxOutput - minOutput) && minOutput <= maxOutput) return;
  const limits = `${minOutput} to ${maxOutput} MW`;
  throw new InputError(`a cost model's limits must be finite and in order, but are ${limits}`);
}

function checkCurve(curve: Curve): void {
  if (curve.kind === 'quadratic') {
    if (curve.quadratic >= 0) return;
    throw new InputError(`the quadratic cost must be at least 0, but is ${curve.quadratic}`);
  }
  const { points } = curve;
  const falls = points.some(([output], index) => index > 0 && output < points[index - 1][0]);
  if (falls || points.length === 0)
    throw new InputError('a piecewise cost needs points in rising order of output');
}
