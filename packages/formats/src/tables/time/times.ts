import type { Time } from '@switchcurve/model';
import { DAY_MINUTES, MINUTE_MILLISECONDS } from './clock';
import { type Label, type LabelCells, numberIn } from './labels';

const ISO_TIME = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;

/** The problem's `times`, from labels of one kind. Periods that count from 1 need none. */
export function timesOf(
  labels: readonly Label[],
  cells: readonly LabelCells[],
): Time[] | undefined {
  const [{ kind, value: first }] = labels;
  const values = labels.map(({ value }) => value);
  if (kind === 'number') return first === 1 && values.every(Number.isInteger) ? undefined : values;
  if (kind === 'time of day') return labels.map(timeOfDay);
  if (kind === 'hour of a day') {
    if (numberIn(cells[0].date) !== undefined) return undefined;
    // Where a day's hours count from 1, hour 1 is the one that begins at midnight.
    const hours = new Set(cells.map(({ hour }) => numberIn(hour)));
    const shift = !hours.has(0) && (hours.has(1) || hours.has(24)) ? 60 : 0;
    return values.map((value) => dated({ kind, value: value - shift }));
  }
  const texts = cells.map(({ date, hour }) => date + hour);
  return texts.every((text) => ISO_TIME.test(text)) ? texts : labels.map(dated);
}

function dated({ value, offset }: Label): string {
  const local = new Date((value + (offset ?? 0)) * MINUTE_MILLISECONDS);
  return local.toISOString().slice(0, 'YYYY-MM-DDTHH:MM'.length) + zone(offset);
}

function timeOfDay({ value, offset }: Label): string {
  const minutes = value + (offset ?? 0);
  return clock(minutes > DAY_MINUTES ? minutes % DAY_MINUTES : minutes) + zone(offset);
}

function zone(offset: number | undefined): string {
  if (offset === undefined) return '';
  return offset === 0 ? 'Z' : `${offset < 0 ? '-' : '+'}${clock(Math.abs(offset))}`;
}

function clock(minutes: number): string {
  return [Math.floor(minutes / 60), minutes % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}
