import type { Unit } from '@switchcurve/model';
import { fullLoadCost, scaledCost } from '../../state/fuels';
import { type Field, plainFields } from './fields';

const COEFFICIENTS = [
  ['noLoad', 'No-load cost (/h)'],
  ['linear', 'Linear cost (/MWh)'],
  ['quadratic', 'Quadratic cost'],
] as const;

export function unitFields(unit: Unit): Field<Partial<Unit>>[] {
  return [
    ...costFields(unit),
    ...plainFields(unit, [
      ['minOutput', 'Minimum (MW)'],
      ['maxOutput', 'Maximum (MW)'],
      ['startCost', 'Start cost', '0'],
      ['minUpHours', 'Minimum up (h)', '0'],
      ['minDownHours', 'Minimum down (h)', '0'],
      ['rampUp', 'Ramp up (MW/h)', 'any'],
      ['rampDown', 'Ramp down (MW/h)', 'any'],
    ]),
  ];
}

function costFields(unit: Unit): Field<Partial<Unit>>[] {
  const { cost } = unit;
  if ('kind' in cost && cost.kind === 'quadratic') {
    return COEFFICIENTS.map(([key, label]) => ({
      label,
      value: cost[key],
      set: (to) => ({ cost: { ...cost, [key]: to } }),
    }));
  }
  const average = fullLoadCost(unit);
  if (!Number.isFinite(average) || average === 0) return [];
  const set = (to = average): Partial<Unit> => ({ cost: scaledCost(cost, to / average) });
  return [{ label: 'Full-load cost (/MWh)', value: average, set }];
}
