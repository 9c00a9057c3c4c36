import { cellText } from '../../sheets/sheet';
import type { Row } from '../read/frame';
import { type ClockTime, DAY_MINUTES, type DateOrder, parseClockTime } from './clock';

/** A number, alone or as in `H1`, `HE 01` and `Hour 1`. */
const NUMBERED = /^(?:(?:hour|hr|he|h|period|t) ?)?(\d{1,9}(?:[.,]\d{1,20})?)(?: ?h)?$/i;

const SPAN = /^(.*?\d:\d\d(?::\d\d)?) ?(?:[-–]|to) ?(.*\d:\d\d)$/;
const LONGEST_SPAN = 80;

/** What a row says of its period: a number, a time, or the number of an hour within a day. */
export interface Label {
  readonly kind: 'number' | 'time of day' | 'local time' | 'time with an offset' | 'hour of a day';
  readonly value: number;
  /** Minutes ahead of UTC, where the time states them. */
  readonly offset?: number;
}

/** A row's `date` and `hour` cells, either of which may be empty. */
export interface LabelCells {
  readonly date: string;
  readonly hour: string;
}

/**
 * A span such as `00:00-00:15` stands for its start. It looks like a time with an offset,
 * but in a column of spans most rows end where the next one starts.
 */
export function labelCells(rows: readonly Row[]): LabelCells[] {
  const hours = rows.map((row) => cellText(row.entry('hour')?.cell));
  const spans = hours.map((text) => (text.length <= LONGEST_SPAN ? SPAN.exec(text) : null));
  const joined = spans.filter((span, index) => span && spans[index + 1]?.[1].endsWith(span[2]));
  const areSpans =
    joined.length >= (rows.length - 1) / 2 &&
    new Set(spans.map((span) => span?.[2])).size >= Math.min(3, rows.length);
  return rows.map((row, index) => ({
    date: cellText(row.entry('date')?.cell),
    hour: (areSpans ? spans[index]?.[1] : undefined) ?? hours[index],
  }));
}

/** Times are in minutes. */
export function parseLabel(text: string, order: DateOrder): Label | undefined {
  const number = numberIn(text);
  if (number !== undefined) return { kind: 'number', value: number };
  const time = parseClockTime(text, order);
  return time && { kind: kindOf(time), value: time.minutes, offset: time.offset };
}

/** From the `hour` column, and the `date` column where there is one. */
export function readLabel({ date, hour }: LabelCells, order: DateOrder): Label | undefined {
  if (!date || !hour) return parseLabel(date || hour, order);

  const [day, time] = [parseLabel(date, order), parseLabel(hour, order)];
  if (day?.kind !== 'local time') {
    // A day that is only counted, or named, says nothing that the hours do not.
    return day?.kind === 'number' && time?.kind === 'number'
      ? { kind: 'hour of a day', value: day.value * DAY_MINUTES + 60 * time.value }
      : time;
  }
  if (time?.kind === 'number') return { kind: 'hour of a day', value: day.value + 60 * time.value };
  return time?.kind === 'time of day'
    ? { ...time, kind: day.kind, value: day.value + time.value }
    : time;
}

export function numberIn(text: string): number | undefined {
  const digits = NUMBERED.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits.replace(',', '.'));
}

function kindOf({ isDated, offset }: ClockTime): Label['kind'] {
  if (!isDated) return 'time of day';
  return offset === undefined ? 'local time' : 'time with an offset';
}
