import { curveValue, runningCurve } from '@switchcurve/cost-models';
import { type Curve, type Series, type Unit, valueAt } from '@switchcurve/model';

/** One number of a unit that can be edited. */
export interface Field {
  readonly label: string;
  readonly value: number | undefined;
  /** What it means to leave it empty, where that is allowed. */
  readonly whenEmpty?: string;
  set(value: number | undefined): Partial<Unit>;
}

const PLAIN = [
  ['minOutput', 'Minimum (MW)', undefined],
  ['maxOutput', 'Maximum (MW)', undefined],
  ['startCost', 'Start cost', '0'],
  ['minUpHours', 'Minimum up (h)', '0'],
  ['minDownHours', 'Minimum down (h)', '0'],
  ['rampUp', 'Ramp up (MW/h)', 'any'],
  ['rampDown', 'Ramp down (MW/h)', 'any'],
] as const;

const COEFFICIENTS = [
  ['noLoad', 'No-load cost (/h)'],
  ['linear', 'Linear cost (/MWh)'],
  ['quadratic', 'Quadratic cost'],
] as const;

/** A rule that is more than one number, such as a limit that varies, is left as it is. */
export function fieldsOf(unit: Unit): Field[] {
  const plain = PLAIN.flatMap(([key, label, whenEmpty]): Field[] => {
    const value = unit[key];
    return typeof value === 'object'
      ? []
      : [{ label, value, whenEmpty, set: (to) => ({ [key]: to }) }];
  });
  return [...costFields(unit), ...plain];
}

function costFields({ cost, maxOutput }: Unit): Field[] {
  if ('kind' in cost && cost.kind === 'quadratic') {
    return COEFFICIENTS.map(([key, label]) => ({
      label,
      value: cost[key],
      set: (to) => ({ cost: { ...cost, [key]: to } }),
    }));
  }
  const capacity = valueAt(maxOutput, 0);
  const average = curveValue(runningCurve(cost, 0), capacity) / capacity;
  if (!Number.isFinite(average) || average === 0) return [];
  const set = (to = average): Partial<Unit> => ({ cost: scaledCost(cost, to / average) });
  return [{ label: 'Full-load cost (/MWh)', value: average, set }];
}

function scaledCost(cost: Unit['cost'], by: number): Unit['cost'] {
  if (!('kind' in cost)) return cost.map((curve) => scaledCurve(curve, by));
  if (cost.kind !== 'heat-rate') return scaledCurve(cost, by);
  const { fuelPrice: price, variableCost = 0 } = cost;
  const fuelPrice: Series = typeof price === 'number' ? by * price : price.map((each) => by * each);
  return { ...cost, fuelPrice, variableCost: by * variableCost };
}

function scaledCurve(curve: Curve, by: number): Curve {
  return curve.kind === 'piecewise'
    ? { ...curve, points: curve.points.map(([output, value]) => [output, by * value]) }
    : {
        ...curve,
        noLoad: by * curve.noLoad,
        linear: by * curve.linear,
        quadratic: by * curve.quadratic,
      };
}
