/** A time on a clock, in minutes from 1970 or, without a date, from midnight. */
export interface ClockTime {
  readonly minutes: number;
  readonly isDated: boolean;
  /** Minutes ahead of UTC, where it states them. Then `minutes` is in UTC. */
  readonly offset?: number;
}

/** How to read 01/02/2026. */
export type DateOrder = 'day first' | 'month first';

export const DAY_MINUTES = 1440;
export const MINUTE_MILLISECONDS = 60_000;

const LONGEST_TIME = 60;
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const DATE =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(\d{1,4}|[a-z]{3,9})[-/. ] ?(\d{1,2}|[a-z]{3,9})[-/., ] ?(\d{1,4})(?:t|,? |$)/;
const TIME =
  /^(\d{1,2})(?::(\d\d)(?::(\d\d)(?:[.,]\d+)?)?|(?= ?[ap]))(?: ?([ap])\.?m\.?)?(?: ?(z|utc|gmt)?(?:([+-])(\d{1,2}):?(\d\d)?)?)$/;
/** A workbook keeps a time with no date as one on these days. */
const WORKBOOK_ORIGIN = Date.UTC(1899, 11, 30) / MINUTE_MILLISECONDS;

/** A date, a time of day, or both. */
export function parseClockTime(text: string, order: DateOrder): ClockTime | undefined {
  if (text.length > LONGEST_TIME) return undefined;
  const plain = text.toLowerCase().replace(/\s+/g, ' ');
  const date = DATE.exec(plain);
  const day = date ? dayStart(date.slice(1), order) : 0;
  const rest = plain.slice(date?.[0].length);
  const time = date && rest === '' ? { minutes: 0 } : timeOfDay(rest);
  // Without a date, `00:00-00:15` is more likely a span than an offset.
  if (day === undefined || !time || (!date && rest.includes('-'))) return undefined;
  const minutes = day + time.minutes;
  return day >= WORKBOOK_ORIGIN && day <= WORKBOOK_ORIGIN + DAY_MINUTES
    ? { minutes: minutes - WORKBOOK_ORIGIN, isDated: false }
    : { ...time, minutes, isDated: date !== null };
}

function dayStart([first, second, third]: string[], order: DateOrder): number | undefined {
  const isWord = (part: string): boolean => /^[a-z]/.test(part);
  const monthFirst = isWord(first) || (order === 'month first' && !isWord(second));
  const [yearText, monthText, dayText] = /^\d{4}$/.test(first)
    ? [first, second, third]
    : [third, ...(monthFirst ? [first, second] : [second, first])];
  const year = Number(yearText) + (yearText.length <= 2 ? 2000 : 0);
  const month = isWord(monthText) ? MONTHS.indexOf(monthText.slice(0, 3)) : Number(monthText) - 1;
  const date = new Date(Date.UTC(year, month, Number(dayText)));
  const exists = date.getUTCMonth() === month && date.getUTCDate() === Number(dayText);
  return exists ? date.getTime() / MINUTE_MILLISECONDS : undefined;
}

function timeOfDay(text: string): Omit<ClockTime, 'isDated'> | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, hour, minute = 0, second = 0, half, utc, sign, offsetHour = 0, offsetMinute = 0] = match;
  if (Number(hour) > (half ? 12 : 24) || Number(minute) > 59 || Number(second) > 59)
    return undefined;
  const hours = half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour);
  const offset = (sign === '-' ? -1 : 1) * (60 * Number(offsetHour) + Number(offsetMinute));
  const minutes = 60 * hours + Number(minute) + Math.round(Number(second) / 60) - offset;
  return { minutes, ...((utc ?? sign) && { offset }) };
}
