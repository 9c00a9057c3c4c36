import type { Problem, Time } from './problem';

/** The words for a problem's periods, in its user's own labels. Periods are indices from 0. */
export interface PeriodLabels {
  /** For a cell or an axis: `3`, or `2026-07-15 00:00`. */
  label(period: number): string;
  /** `period 3`, `hours 2 to 4` or `2026-07-15 00:00`. */
  name(first: number, last?: number): string;
  /** `in period 3`, `at 2026-07-15 00:00` or `from 2026-07-15 00:00 to 05:00`. */
  during(first: number, last?: number): string;
  /** The first period with this time, such as `2026-07-15 06:00` or `hour 2`, or on this date. */
  find(time: string): number | undefined;
}

const DATE = String.raw`\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])`;
const CLOCK = String.raw`(?:[01]\d|2[0-4]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-]\d\d(?::?\d\d)?)?`;
const HOURS = String.raw`\d+(?:\.\d+)?`;

/** An ISO 8601 date, time or both, or a count of hours. */
export const TIME_PATTERN = new RegExp(`^(?:${DATE}(?:[T ]${CLOCK})?|${CLOCK}|${HOURS})$`);

const COUNTED = new RegExp(`^(?:(?:hour|interval|h) ?)?(${HOURS})$`, 'i');
const DATE_LENGTH = 'YYYY-MM-DD '.length;

const repeatsOf = new WeakMap<readonly Time[], ReadonlySet<Time>>();

/** The words for a problem's periods: its own `times` where it has them, or else numbers from 1. */
export function periodLabels({
  times,
  periodMinutes = 60,
}: Pick<Problem, 'times' | 'periodMinutes'>): PeriodLabels {
  const isClock = times !== undefined && !COUNTED.test(String(times[0]));
  const step = times && times.length > 1 ? Number(times[1]) - Number(times[0]) : 0;
  const noun = !times ? 'period' : step === 1 && periodMinutes !== 60 ? 'interval' : 'hour';
  const label = (period: number): string => plain(String(times?.[period] ?? period + 1));

  /** A time of day comes again each day, and a local time when the clocks go back. */
  const unique = (period: number): string =>
    times && repeats(times).has(times[period])
      ? `${label(period)} (period ${period + 1})`
      : label(period);

  function name(first: number, last = first): string {
    const [from, to] = [unique(first), unique(last)];
    if (!isClock) return first === last ? `${noun} ${from}` : `${noun}s ${from} to ${to}`;
    if (first === last) return from;
    const isOneDay = /^\d{4}-/.test(from) && to.startsWith(from.slice(0, DATE_LENGTH));
    return `${from} to ${isOneDay ? to.slice(DATE_LENGTH) : to}`;
  }

  return {
    label,
    name,
    during: (first, last = first) =>
      `${!isClock ? 'in' : first === last ? 'at' : 'from'} ${name(first, last)}`,
    find(time) {
      const wanted = plain(time.trim().toUpperCase());
      const hours = Number(COUNTED.exec(wanted)?.[1]);
      const begins = (text: string): boolean =>
        text.startsWith(wanted) && /^([ Z+-]|$)/.test(text.slice(wanted.length));
      const period = (times ?? []).findIndex((each, index) =>
        isClock
          ? TIME_PATTERN.test(wanted) && Number.isNaN(hours) && begins(label(index))
          : Number(each) === hours,
      );
      return period < 0 ? undefined : period;
    },
  };
}

/** As people write a time: with no `T`, and no seconds where they are zero. */
function plain(time: string): string {
  return time.replace('T', ' ').replace(/(?<=^(?:\S+ )?\d\d:\d\d):00(?:\.0+)?(?![.\d])/, '');
}

function repeats(times: readonly Time[]): ReadonlySet<Time> {
  let repeated = repeatsOf.get(times);
  if (!repeated) {
    const seen = new Set<Time>();
    repeated = new Set(times.filter((time) => seen.has(time) || !seen.add(time)));
    repeatsOf.set(times, repeated);
  }
  return repeated;
}
