import type { Findings } from '../../findings';
import { checkLimit } from '../../limits';

import type { Frame } from '../read/frame';
import type { DateOrder } from './clock';
import { type Label, labelCells, type LabelCells, parseLabel, readLabel } from './labels';
import { checkSteps, type Steps } from './steps';

/** The periods of a table with a row for each. */
export interface Timeline {
  readonly periods: number;
  /** Where the labels are times, or fractions of an hour. */
  readonly stepMinutes?: number;
  readonly first?: Label;
  /** The index of the period with this label or, among times, with this number from 1. */
  periodOf(text: string): number | undefined;
}

const DATE_ORDERS: readonly DateOrder[] = ['day first', 'month first'];

export function readTimeline(frame: Frame, findings: Findings): Timeline {
  const { rows } = frame;
  checkLimit('periods', rows.length, frame.sheet.place);
  if (!frame.has('hour') && !frame.has('date')) return countedTimeline(rows.length);

  const { order, labels, step, remarks } = bestReading(labelCells(rows));
  for (const { row, cause, isFault } of remarks) {
    findings[isFault ? 'fault' : 'warn'](
      rows[row].place(frame.has('hour') ? 'hour' : 'date'),
      cause,
    );
  }

  const [first] = labels;
  const indexOf = new Map(labels.map((label, index) => [label?.value, index]));
  return {
    periods: rows.length,
    stepMinutes: step,
    first,
    periodOf(text) {
      const label = parseLabel(text, order);
      // A date alone could mean its first period or its last.
      if (label?.kind === 'local time' && !/:|m\.?$/i.test(text)) return undefined;
      if (label?.kind === first?.kind) return indexOf.get(label?.value);
      return countedTimeline(rows.length).periodOf(text);
    },
  };
}

/** Only the steps matter, so 01/02/2026 is read in whichever order makes them even. */
function bestReading(
  rows: readonly LabelCells[],
): Steps & { order: DateOrder; labels: (Label | undefined)[] } {
  const texts = rows.map(({ date, hour }) => `${date} ${hour}`.trim());
  const readings = DATE_ORDERS.map((order) => ({
    order,
    labels: rows.map((row) => readLabel(row, order)),
  }));
  // Periods that are numbered right through need no dates.
  const numbers = rows.map(({ hour }) => parseLabel(hour, 'day first'));
  const isNumberedThrough = numbers.every(
    (label, index) =>
      label?.kind === 'number' && label.value === index + Math.min(1, numbers[0]?.value ?? 0),
  );
  if (isNumberedThrough) readings.unshift({ order: 'day first', labels: numbers });

  const faultsIn = ({ remarks }: Steps): number => remarks.filter(({ isFault }) => isFault).length;
  const parsed = ({ labels }: (typeof readings)[number]): number => labels.filter(Boolean).length;
  return readings
    .map((reading) => ({ ...reading, ...checkSteps(reading.labels, texts) }))
    .sort((one, other) => parsed(other) - parsed(one) || faultsIn(one) - faultsIn(other))[0];
}

export function countedTimeline(periods: number): Timeline {
  const periodOf = (text: string): number | undefined =>
    /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= periods
      ? Number(text) - 1
      : undefined;
  return { periods, periodOf };
}
