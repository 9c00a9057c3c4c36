import { curveValue, runningCurve } from '@switchcurve/cost-models';
import type { Unit } from '@switchcurve/model';
import { highest, lowest } from './series';

/**
 * Other tools let a unit stay on where its most output is 0, which for us is an outage unless
 * `available` says otherwise. This says so, wherever being on could make a difference.
 */
export function withStandBy(unit: Unit): Unit {
  const { maxOutput, available, cost, status, stopCost } = unit;
  if (available !== undefined || lowest(maxOutput) > 0) return unit;
  const isInert =
    maxOutput === 0 && !status && !stopCost && curveValue(runningCurve(cost, 0), 0) === 0;
  return isInert ? unit : { ...unit, available: highest(maxOutput) || 1 };
}
