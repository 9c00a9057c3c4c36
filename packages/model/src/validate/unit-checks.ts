import { valueAt } from '../compile/series';
import type { Unit } from '../unit';
import { checkRunningCost, checkStartCost } from './cost-checks';
import type { Findings } from './findings';
import {
  checkOrder,
  FILE_ROUNDING,
  firstPeriod,
  highest,
  looksLikeShare,
  lowest,
} from './series-checks';
import { shown } from './wording';

export function checkUnit(unit: Unit, findings: Findings): void {
  checkOrder(unit, ['minOutput', 'maxOutput'], findings.fault);
  checkOrder(unit, ['stopLimit', 'stopCeiling'], findings.fault);
  checkRunningCost(unit, findings);
  checkStartCost(unit, findings);
  checkInitialState(unit, findings);
  checkFixedOutput(unit, findings);
  checkCaps(unit, findings);
  checkAvailable(unit, findings);
  checkTrajectories(unit, findings);
}

function checkTrajectories(unit: Unit, { fault }: Findings): void {
  const { startTrajectory = [], initialStartPeriods: done = 0, minOutput } = unit;
  for (const key of ['startTrajectory', 'stopTrajectory'] as const) {
    unit[key]?.forEach((megawatts, step) => {
      if (megawatts > lowest(minOutput))
        fault(
          [key, step],
          `(${shown(megawatts)}) is above minOutput (${shown(lowest(minOutput))})`,
        );
    });
  }
  if (done === 0) return;
  const path = ['initialStartPeriods'];
  const left = startTrajectory.length - done;
  const { available = unit.maxOutput } = unit;
  const outage = firstPeriod(available, minOutput, (most, least) => most === 0 || most < least);
  if (left < 0)
    fault(path, `(${done}) is more than the ${startTrajectory.length} periods of startTrajectory`);
  else if ((unit.initialHours ?? unit.initialOutput ?? 1) > 0)
    fault(path, 'needs a unit that counts as off before period 1; give it a negative initialHours');
  else if (outage !== undefined && outage <= left)
    fault(path, `says that a start is under way, but an outage in period ${outage + 1} bars it`);
}

function checkAvailable({ available = 0, maxOutput }: Unit, { warn }: Findings): void {
  if (looksLikeShare(available, maxOutput))
    warn(['available'], 'is never above 1, but is read as MW, not as a share of the capacity');
}

function checkInitialState(unit: Unit, { fault, warn }: Findings): void {
  const { initialHours, initialOutput } = unit;
  if (initialOutput === undefined) return;
  const [path, given] = [['initialOutput'], `(${shown(initialOutput)})`];
  if ((initialHours ?? initialOutput) <= 0) {
    if (initialOutput > 0) fault(path, `${given} must be 0, as initialHours says the unit was off`);
    return;
  }
  const [min, max] = [lowest(unit.minOutput), highest(unit.maxOutput)];
  if (initialOutput < min - FILE_ROUNDING * max || initialOutput > max + FILE_ROUNDING * max) {
    warn(path, `${given} is outside the unit's limits, ${shown(min)} to ${shown(max)} MW`);
  }
}

function checkFixedOutput({ fixedOutput = [], minOutput, maxOutput }: Unit, unit: Findings): void {
  fixedOutput.forEach((output, period) => {
    const [min, max] = [valueAt(minOutput, period), valueAt(maxOutput, period)];
    if (output && (output < min || output > max)) {
      const limits = `${shown(min)} to ${shown(max)} MW`;
      unit.fault(['fixedOutput', period], `must be 0 or from ${limits}, but is ${shown(output)}`);
    }
  });
}

function checkCaps(unit: Unit, { warn }: Findings): void {
  const stopKey = unit.stopLimit === undefined ? 'stopCeiling' : 'stopLimit';
  for (const key of ['startLimit', stopKey] as const) {
    const cap = unit[key];
    if (cap === undefined || cap >= lowest(unit.minOutput)) continue;
    const under = `(${shown(cap)}) is under minOutput (${shown(lowest(unit.minOutput))})`;
    warn([key], `${under}, so the unit can never ${key === 'startLimit' ? 'start' : 'stop'}`);
  }
}
