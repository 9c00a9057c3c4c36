import type { Time } from '@switchcurve/model';
import { type Findings, quote } from '../../findings';
import { checkLimit } from '../../limits';

import type { Frame } from '../read/frame';
import type { DateOrder } from './clock';
import { type Label, labelCells, type LabelCells, parseLabel, readLabel } from './labels';
import { checkSteps, type Steps } from './steps';
import { timesOf } from './times';

/** The periods of a table with a row for each. */
export interface Timeline {
  readonly periods: number;
  /** Where the labels are times, or fractions of an hour. */
  readonly stepMinutes?: number;
  readonly first?: Label;
  readonly times?: readonly Time[];
  /** The index of the period with this label or, among times, with this number from 1. */
  periodOf(text: string): number | undefined;
}

/** One way to read a table's labels. */
interface Reading extends Steps {
  readonly order: DateOrder;
  readonly labels: (Label | undefined)[];
}

const DATE_ORDERS: readonly DateOrder[] = ['day first', 'month first'];

export function readTimeline(frame: Frame, findings: Findings): Timeline {
  const { rows } = frame;
  checkLimit('periods', rows.length, frame.sheet.place);
  if (!frame.has('hour') && !frame.has('date')) return countedTimeline(rows.length);

  const cells = labelCells(rows);
  const readings = readingsOf(cells);
  const [{ order, labels, step, remarks }] = readings;
  const column = frame.has('hour') ? 'hour' : 'date';
  for (const { row, cause, isFault } of remarks) {
    findings[isFault ? 'fault' : 'warn'](rows[row].place(column), cause);
  }
  // Hours that are numbered right through may still have dates beside them.
  const [times, otherwise] = readings
    .filter((reading) => faultsIn(reading) === 0)
    .map((reading) => timesOf(reading.labels as Label[], cells))
    .filter((each) => each !== undefined)
    .filter((each, _, all) => typeof each[0] === typeof all.at(-1)?.[0]);
  const typed = cells[0].date || cells[0].hour;
  if (otherwise && otherwise[0] !== times[0] && typed.includes('/')) {
    findings.warn(
      rows[0].place(frame.has('date') ? 'date' : 'hour'),
      `${quote(typed)} is read as ${times[0]}, and could also mean ${otherwise[0]}; to be sure, write the year, then the month, then the day`,
    );
  }

  const [first] = labels;
  const indexOf = new Map(labels.map((label, index) => [label?.value, index]));
  return {
    periods: rows.length,
    stepMinutes: step,
    first,
    times,
    periodOf(text) {
      const label = parseLabel(text, order);
      // A date alone could mean its first period or its last.
      if (label?.kind === 'local time' && !/:|m\.?$/i.test(text)) return undefined;
      if (label?.kind === first?.kind) return indexOf.get(label?.value);
      return countedTimeline(rows.length).periodOf(text);
    },
  };
}

function faultsIn({ remarks }: Steps): number {
  return remarks.filter(({ isFault }) => isFault).length;
}

/**
 * The best first. 01/02/2026 is read in whichever order makes the steps even. Where both do, the
 * month comes first only beside a twelve-hour clock.
 */
function readingsOf(rows: readonly LabelCells[]): Reading[] {
  const texts = rows.map(({ date, hour }) => `${date} ${hour}`.trim());
  const orders = /[ap]\.?m\.?$/i.test(texts[0]) ? DATE_ORDERS.toReversed() : DATE_ORDERS;
  const readings = orders.map((order) => ({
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

  const parsed = ({ labels }: (typeof readings)[number]): number => labels.filter(Boolean).length;
  return readings
    .map((reading) => ({ ...reading, ...checkSteps(reading.labels, texts) }))
    .sort((one, other) => parsed(other) - parsed(one) || faultsIn(one) - faultsIn(other));
}

export function countedTimeline(periods: number): Timeline {
  const periodOf = (text: string): number | undefined =>
    /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= periods
      ? Number(text) - 1
      : undefined;
  return { periods, periodOf };
}
