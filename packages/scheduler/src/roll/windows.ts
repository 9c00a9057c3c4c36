import { InputError, type Problem } from '@switchcurve/model';
import { show } from '../words';

/** Forgives the rounding in a time such as 0.3333333333333333 hours. */
const PERIOD_ROUNDING = 1e-6;

/** The periods from `first` up to `end` are solved, and those up to `keptEnd` are kept. */
export interface Window {
  readonly first: number;
  readonly keptEnd: number;
  readonly end: number;
}

export const periodHoursOf = ({ periodMinutes = 60 }: Problem): number => periodMinutes / 60;

/** The lengths of a window and of a step, in periods. */
export function countPeriods(
  problem: Problem,
  hours: { readonly windowHours: number; readonly stepHours: number },
): { length: number; step: number } {
  const faults: string[] = [];
  const [length, step] = (['windowHours', 'stepHours'] as const).map((option) => {
    const periods =
      typeof hours[option] === 'number' ? hours[option] / periodHoursOf(problem) : NaN;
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
  return { length, step };
}

/** The first window to reach the horizon's end has seen all there is, and is kept whole. */
export function* windowsOver(periods: number, length: number, step: number): Generator<Window> {
  let first = 0;
  for (; first + length < periods; first += step)
    yield { first, keptEnd: first + step, end: first + length };
  yield { first, keptEnd: periods, end: periods };
}
