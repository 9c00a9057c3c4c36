import { valueAt } from '../compile/series';
import type { Curve, Series, Unit } from '../unit';
import { type Findings, within } from './findings';
import { FILE_ROUNDING, highest, lowest } from './series-checks';
import { shown } from './wording';

/** A repeated point may differ from the first by this share of its value, from rounding. */
const POINT_ROUNDING = 1e-4;

export function checkRunningCost({ cost, minOutput, maxOutput }: Unit, unit: Findings): void {
  if (!('kind' in cost)) {
    cost.forEach((curve, period) => {
      const [min, max] = [valueAt(minOutput, period), valueAt(maxOutput, period)];
      // A limit with too few periods is a fault of its own.
      checkCurve(curve, min ?? [], max ?? [], within(unit, 'cost', period));
    });
  } else if (cost.kind === 'heat-rate') {
    checkCurve(cost.fuel, minOutput, maxOutput, within(unit, 'cost', 'fuel'));
    if (cost.fuel.kind === 'quadratic' && cost.fuel.quadratic > 0 && lowest(cost.fuelPrice) < 0) {
      const why =
        'is negative, which makes a quadratic cost concave; give the fuel curve as points';
      unit.fault(['cost', 'fuelPrice'], why);
    }
  } else checkCurve(cost, minOutput, maxOutput, within(unit, 'cost'));
}

function checkCurve(curve: Curve, minOutput: Series, maxOutput: Series, { fault }: Findings): void {
  if (curve.kind === 'quadratic') return;
  const { points } = curve;
  for (let index = 1; index < points.length; index++) {
    const [[before, valueBefore], [output, value]] = [points[index - 1], points[index]];
    if (output < before) {
      const fall = `${shown(output)} MW follows ${shown(before)} MW`;
      return fault(['points', index], `must be in rising order of output, but ${fall}`);
    }
    if (output === before && Math.abs(value - valueBefore) > POINT_ROUNDING * Math.abs(value)) {
      const values = `${shown(valueBefore)} and ${shown(value)}`;
      return fault(['points', index], `gives ${shown(output)} MW two values, ${values}`);
    }
  }
  const [min, max] = [lowest(minOutput), highest(maxOutput)];
  const [first, last] = [points[0][0], points[points.length - 1][0]];
  if (first > min + FILE_ROUNDING * max || last < max - FILE_ROUNDING * max) {
    const [limits, covered] = [
      `${shown(min)} to ${shown(max)}`,
      `${shown(first)} to ${shown(last)}`,
    ];
    fault(['points'], `must cover the unit's limits, ${limits} MW, but run from ${covered} MW`);
  }
}

export function checkStartCost({ startCost, initialHours }: Unit, { fault }: Findings): void {
  if (typeof startCost !== 'object') return;
  if (startCost.kind === 'banking' && initialHours === undefined) {
    fault(['initialHours'], 'is missing: a banking start cost grows with the hours off');
  }
  if (startCost.kind !== 'stepped') return;
  startCost.steps.forEach(({ afterHours, cost }, index, steps) => {
    if (index === 0) return;
    const [before, path] = [steps[index - 1], ['startCost', 'steps', index]];
    if (afterHours <= before.afterHours) {
      const order = `${shown(afterHours)} follows ${shown(before.afterHours)}`;
      fault([...path, 'afterHours'], `must rise from step to step, but ${order}`);
    } else if (cost < before.cost) {
      const order = `${shown(cost)} follows ${shown(before.cost)}`;
      fault([...path, 'cost'], `must not fall as the unit cools, but ${order}`);
    }
  });
}
