import type { Curve, Unit } from '../unit';
import { at } from './audit';
import { HOUR_ROUNDING } from './tolerances';

/** The cost of an hour on at this output. */
export function runningCost({ cost }: Unit, period: number, output: number): number {
  if (!('kind' in cost)) return valueOn(cost[period], output);
  if (cost.kind !== 'heat-rate') return valueOn(cost, output);
  const fuelCost = at(cost.fuelPrice, period) * valueOn(cost.fuel, output);
  return fuelCost + (cost.variableCost ?? 0) * output;
}

/** The fuel burnt in an hour on at this output. */
export function fuelBurnt({ cost }: Unit, output: number): number {
  return 'fuel' in cost ? valueOn(cost.fuel, output) : 0;
}

function valueOn(curve: Curve, output: number): number {
  if (curve.kind === 'quadratic')
    return curve.noLoad + curve.linear * output + curve.quadratic * output ** 2;

  const { points } = curve;
  let left = points[0];
  let right = left;
  for (let next = 1; next < points.length && (right === left || output > right[0]); next++) {
    if (points[next][0] <= right[0]) continue;
    left = right;
    right = points[next];
  }
  if (left === right) return left[1];
  const along = (output - left[0]) / (right[0] - left[0]);
  return (1 - along) * left[1] + along * right[1];
}

export function startCost({ startCost = 0 }: Unit, period: number, hoursOff: number): number {
  if (typeof startCost === 'number') return startCost;
  if (startCost.kind === undefined) return startCost[period];
  if (startCost.kind === 'stepped') {
    const reached = startCost.steps.filter((step) => hoursOff >= step.afterHours - HOUR_ROUNDING);
    return (reached.at(-1) ?? startCost.steps[0]).cost;
  }
  const banking = (perHour: number): number => (perHour > 0 ? perHour * hoursOff : 0);
  if (startCost.kind === 'banking') return startCost.fixed + banking(startCost.perHour);

  const { fixed, cold, timeConstantHours, bankingPerHour } = startCost;
  const cooling = cold * (1 - Math.exp(-hoursOff / timeConstantHours));
  return (
    fixed + Math.min(cooling, bankingPerHour === undefined ? Infinity : banking(bankingPerHour))
  );
}
