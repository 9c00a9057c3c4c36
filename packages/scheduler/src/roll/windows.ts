import { InputError, type Problem } from '@switchcurve/model';
import type { Windows } from '@switchcurve/rolling';
import { show } from '../words';

/** Forgives the rounding in a time such as 0.3333333333333333 hours. */
const PERIOD_ROUNDING = 1e-6;

/** The hours of a window and of a step, in periods. */
export function countPeriods(
  problem: Problem,
  hours: { readonly windowHours: number; readonly stepHours: number },
): Windows {
  const periodHours = (problem.periodMinutes ?? 60) / 60;
  const faults: string[] = [];
  const [length, step] = (['windowHours', 'stepHours'] as const).map((option) => {
    const periods = typeof hours[option] === 'number' ? hours[option] / periodHours : NaN;
    const whole = Math.round(periods);
    if (!(whole >= 1 && Math.abs(periods - whole) <= PERIOD_ROUNDING)) {
      const expected = `hours that make a whole number of ${problem.periodMinutes ?? 60}-minute periods`;
      faults.push(
        `the ${option.replace('Hours', '')}: expected ${expected}, but got ${show(hours[option])}`,
      );
    }
    return whole;
  });
  if (faults.length > 0) throw new InputError(faults);
  if (step > length) {
    throw new InputError(
      `the step (${hours.stepHours} h) must not be longer than the window (${hours.windowHours} h)`,
    );
  }
  return { step, lookAhead: length - step };
}
