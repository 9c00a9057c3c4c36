import type { Unit } from '../unit';
import { type Audit, figure, flagger } from './audit';
import { isOut, wasInitiallyOn } from './availability';
import { HOUR_ROUNDING } from './tolerances';

/** A unit is off for at least the length of its two trajectories. */
export function hoursDown(unit: Unit, periodHours: number): number {
  const { minDownHours = 0, startTrajectory = [], stopTrajectory = [] } = unit;
  return Math.max(minDownHours, (startTrajectory.length + stopTrajectory.length) * periodHours);
}

/** Whether an outage lies in the periods that a start in this one needs for its trajectory. */
export function followsOutage(unit: Unit, period: number): boolean {
  const first = Math.max(0, period - (unit.startTrajectory?.length ?? 0));
  for (let before = first; before < period; before++) if (isOut(unit, before)) return true;
  return false;
}

/** Checks that each start has time for its trajectory. Returns the MW due in each period off. */
export function checkTrajectories(audit: Audit, unit: Unit, on: readonly number[]): Float64Array {
  const {
    startTrajectory: rising = [],
    stopTrajectory: falling = [],
    initialStartPeriods = 0,
  } = unit;
  const due = new Float64Array(audit.periods);
  if (rising.length + falling.length === 0) return due;
  const flag = flagger(audit, { noun: 'unit', name: unit.name });
  const wasOn = wasInitiallyOn(unit);
  const rise = (start: number): void =>
    rising.forEach((megawatts, step) => {
      const period = start - rising.length + step;
      if (period >= 0 && period < audit.periods) due[period] += megawatts;
    });
  const fall = (stop: number): void => {
    for (
      let period = Math.max(0, stop);
      period < Math.min(audit.periods, stop + falling.length);
      period++
    ) {
      if (isOut(unit, period)) return;
      due[period] += falling[period - stop];
    }
  };

  const underWay = initialStartPeriods > 0 ? rising.length - initialStartPeriods : undefined;
  if (underWay !== undefined) {
    rise(underWay);
    if (on[underWay] === 0)
      flag('trajectory', underWay, 'is off at the end of its start trajectory');
  }
  if (wasOn === false)
    fall(-Math.ceil(Math.abs(unit.initialHours ?? Infinity) / audit.periodHours - HOUR_ROUNDING));
  on.forEach((state, period) => {
    if (state === (period > 0 ? on[period - 1] : Number(wasOn ?? state))) return;
    if (state === 0) return fall(period);
    const isEarly = wasOn === false && period < rising.length && period !== underWay;
    if (isEarly || followsOutage(unit, period)) {
      const hours = figure(rising.length * audit.periodHours);
      flag('trajectory', period, `starts with no time for its start trajectory of ${hours} h`);
    }
    if (period !== underWay) rise(period);
  });
  return due;
}
