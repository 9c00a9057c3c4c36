import type { PeriodLabels, Shortfall } from '@switchcurve/model';
import { count, extent, fixed } from '../terminal/numbers';

export function describeShortfall(
  { kind, name, megawatts, scenario }: Shortfall,
  labels: PeriodLabels,
): string {
  const what = { load: 'load shed at', reserve: 'reserve short on', line: 'overflow on' }[kind];
  const [, most] = extent(megawatts);
  const periods = count(megawatts.filter((short) => short > 0).length, 'period');
  const worst = `${fixed(most, 1)} MW ${labels.during(megawatts.indexOf(most))}`;
  return `${what} ${name} in ${periods}, at most ${worst}${scenario ? `, in scenario ${scenario}` : ''}`;
}

export const SAME_SHORTFALL_PRICES =
  'If it was solved with --shed-price or --reserve-shortfall-price, give the same here.';

export function andMore(hidden: number): string {
  return `There ${hidden === 1 ? 'is' : 'are'} ${fixed(hidden, 0)} more, which --json lists.`;
}

/** A field's name, such as `minOutput`, as words. */
export function inWords(field: string): string {
  return field.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}
