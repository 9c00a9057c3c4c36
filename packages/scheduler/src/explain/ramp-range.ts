import type { CompiledUnit, UnitSchedule } from '@switchcurve/model';
import { wasOn } from './situation';

type Course = Pick<UnitSchedule, 'on' | 'output'>;

/** The most output that can follow the period before. */
export function mostAfter(unit: CompiledUnit, { on, output }: Course, period: number): number {
  if (!wasOn(unit, on, period)) return unit.startLimit;
  return (output[period - 1] ?? unit.initialOutput ?? Infinity) + unit.rampUp[period];
}

/** The most output from which the next period can follow. */
export function mostBefore(unit: CompiledUnit, { on, output }: Course, period: number): number {
  const next = period + 1;
  if (next === on.length || unit.outage[next]) return Infinity;
  return on[next] ? output[next] + unit.rampDown[next] : unit.stopLimit;
}

/** The outputs that a running unit could have in one period, with those on either side as they are. */
export function rangeOf(
  unit: CompiledUnit,
  run: Course,
  period: number,
): [least: number, most: number] {
  const { on, output } = run;
  const before = wasOn(unit, on, period) ? (output[period - 1] ?? unit.initialOutput ?? 0) : 0;
  const least = Math.max(
    unit.minOutput[period],
    before - unit.rampDown[period],
    on[period + 1] ? output[period + 1] - unit.rampUp[period + 1] : 0,
  );
  const most = Math.min(
    unit.maxOutput[period],
    mostAfter(unit, run, period),
    mostBefore(unit, run, period),
  );
  return [Math.min(least, output[period]), Math.max(most, output[period])];
}
