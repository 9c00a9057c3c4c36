import type { PeriodLabels, Shortfall } from '@switchcurve/model';
import { count, extent, fixed } from '../terminal/numbers';

export function describeShortfall(
  { kind, name, megawatts }: Shortfall,
  labels: PeriodLabels,
): string {
  const what = { load: 'load shed at', reserve: 'reserve short on', line: 'overflow on' }[kind];
  const [, most] = extent(megawatts);
  const periods = count(megawatts.filter((short) => short > 0).length, 'period');
  const worst = `${fixed(most, 1)} MW ${labels.during(megawatts.indexOf(most))}`;
  return `${what} ${name} in ${periods}, at most ${worst}`;
}
