import type { Shortfall } from '@switchcurve/model';
import { count, extent, fixed } from '../terminal/numbers';

/** Names the period, unless the message does. */
export function atPeriod(message: string, period: number | undefined): string {
  const isNamed =
    period === undefined || new RegExp(`\\bperiods? .*\\b${period}\\b`, 'i').test(message);
  return isNamed ? message : `period ${period}: ${message}`;
}

export function describeShortfall({ kind, name, megawatts }: Shortfall): string {
  const what = { load: 'load shed at', reserve: 'reserve short on', line: 'overflow on' }[kind];
  const [, most] = extent(megawatts);
  const periods = count(megawatts.filter((short) => short > 0).length, 'period');
  const worst = `${fixed(most, 1)} MW in period ${megawatts.indexOf(most) + 1}`;
  return `${what} ${name} in ${periods}, at most ${worst}`;
}
