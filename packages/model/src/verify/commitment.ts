import type { Unit } from '../unit';
import { type Audit, figure, type Flag, flagger } from './audit';
import { isOut, wasInitiallyOn } from './availability';
import { startCost } from './costs';
import { HOUR_ROUNDING } from './tolerances';
import { followsOutage, hoursDown } from './trajectories';

/** Checks one unit's on/off rules and pays for its starts and stops. Returns its start periods. */
export function checkCommitment(audit: Audit, unit: Unit, on: readonly number[]): number[] {
  const flag = flagger(audit, { noun: 'unit', name: unit.name });
  const { minUpHours = 0, maxStarts = Infinity, maxStops = Infinity } = unit;
  const minDownHours = hoursDown(unit, audit.periodHours);
  const starts: number[] = [];
  const stops: number[] = [];

  for (const { period, hoursBefore } of switches(unit, on, audit.periodHours)) {
    const tooSoon = (minimum: number): boolean => hoursBefore < minimum - HOUR_ROUNDING;
    const after = (minimum: number): string =>
      `after ${figure(hoursBefore)} h of its minimum ${figure(minimum)} h`;
    (on[period] ? starts : stops).push(period);
    audit.cost += on[period] ? startCost(unit, period, hoursBefore) : (unit.stopCost ?? 0);
    if (on[period] && tooSoon(minDownHours))
      flag('minimum-down', period, `starts ${after(minDownHours)} off`);
    if (!on[period] && tooSoon(minUpHours) && !isOut(unit, period))
      flag('minimum-up', period, `stops ${after(minUpHours)} on`);
  }
  if (starts.length > maxStarts)
    flag('max-starts', starts[maxStarts], `passes its limit of ${maxStarts} starts`);
  if (stops.length > maxStops)
    flag('max-stops', stops[maxStops], `passes its limit of ${maxStops} stops`);
  checkStatus(unit, on, audit.periodHours, flag);
  return starts;
}

/** Each start and stop, with the hours for which the state before it had lasted. */
function switches(
  unit: Unit,
  on: readonly number[],
  periodHours: number,
): { period: number; hoursBefore: number }[] {
  const found = [];
  let state = Number(wasInitiallyOn(unit) ?? on[0]);
  let sinceHour = -Math.abs(unit.initialHours ?? Infinity);
  for (let period = 0; period < on.length; period++) {
    if (on[period] === state) continue;
    found.push({ period, hoursBefore: period * periodHours - sinceHour });
    [state, sinceHour] = [on[period], period * periodHours];
  }
  return found;
}

function checkStatus(unit: Unit, on: readonly number[], periodHours: number, flag: Flag): void {
  const { mustRun, status: statuses, fixedOutput } = unit;
  const restHours = hoursDown(unit, periodHours) - HOUR_ROUNDING;
  let outageBegan = -Infinity;
  for (let period = 0; period < on.length; period++) {
    const out = isOut(unit, period);
    if (out && (period === 0 || !isOut(unit, period - 1))) outageBegan = period;
    if (out && on[period]) flag('outage', period, 'is on during an outage');

    const resting = (period - outageBegan) * periodHours < restHours;
    if (mustRun && !on[period] && !out && !resting && !followsOutage(unit, period))
      flag('must-run', period, 'must run, but is off');

    const status = statuses?.[period] ?? null;
    const output = fixedOutput?.[period] ?? null;
    if (status !== null && Number(status) !== on[period])
      flag('fixed-status', period, status ? 'is fixed on, but is off' : 'is fixed off, but is on');
    if (output !== null && Number(output > 0) !== on[period])
      flag('fixed-output', period, `is fixed at ${output} MW, but is ${output ? 'off' : 'on'}`);
  }
}
