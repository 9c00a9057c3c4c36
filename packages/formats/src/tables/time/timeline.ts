import { type Findings, quote } from '../../findings';
import { checkLimit } from '../../limits';
import type { Frame } from '../read/frame';
import { DAY_MINUTES, type DateOrder } from './clock';
import { clocksChange } from './clock-change';
import { type Label, labelText, parseLabel, readLabel } from './labels';

/** The periods of a table with a row for each. */
export interface Timeline {
  readonly periods: number;
  /** Where the labels are times, or fractions of an hour. */
  readonly stepMinutes?: number;
  readonly first?: Label;
  /** The index of the period with this label or, among times, with this number from 1. */
  periodOf(text: string): number | undefined;
}

/** What is wrong with one row's label. Only a change of the clocks is no fault. */
interface Remark {
  readonly row: number;
  readonly cause: string;
  readonly isFault: boolean;
}

const DATE_ORDERS: readonly DateOrder[] = ['day first', 'month first'];
const MOST_REMARKS = 10;
/** A label may be the start or the end of its period, and a numbered hour may be shifted all day. */
const CLOCK_CHANGE_MARGIN = { 'local time': 61, 'hour of a day': DAY_MINUTES };

/** Only the steps matter, so 01/02/2026 is read in whichever order makes them even. */
export function readTimeline(frame: Frame, findings: Findings): Timeline {
  const { rows } = frame;
  checkLimit('periods', rows.length, frame.sheet.place);
  if (!frame.has('hour') && !frame.has('date')) return countedTimeline(rows.length);

  const texts = rows.map(labelText);
  const [{ order, labels, step, remarks }] = DATE_ORDERS.map((each) => {
    const read = rows.map((row) => readLabel(row, each));
    return { order: each, labels: read, ...checkSteps(read, texts) };
  }).sort((one, other) => one.remarks.length - other.remarks.length);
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
      if (label?.kind === first?.kind) return indexOf.get(label?.value);
      return countedTimeline(rows.length).periodOf(text);
    },
  };
}

export function countedTimeline(periods: number): Timeline {
  const periodOf = (text: string): number | undefined =>
    /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= periods
      ? Number(text) - 1
      : undefined;
  return { periods, periodOf };
}

function checkSteps(
  labels: (Label | undefined)[],
  texts: string[],
): { step?: number; remarks: Remark[] } {
  const kind = labels.find(Boolean)?.kind;
  const strays = labels.flatMap((label, row) => {
    if (label && label.kind === kind) return [];
    const expected = kind ? `a ${kind}, as in the other rows` : "an hour's number or a time";
    return { row, cause: `expected ${expected}, found ${quote(texts[row])}`, isFault: true };
  });
  if (!kind || strays.length > 0) return { remarks: strays.slice(0, MOST_REMARKS) };

  const values = labels.map((label) => label?.value ?? 0);
  const isCounted = kind === 'number' && values.every(Number.isInteger);
  const isHourly =
    isCounted || (kind === 'hour of a day' && values.every((value) => value % 60 === 0));
  const minutes = kind === 'number' ? values.map((hours) => Math.round(60 * hours)) : values;
  const steps = minutes.slice(1).map((time, index) => {
    const step = time - minutes[index];
    // A time with no date starts again at midnight.
    return kind === 'time of day' && step < -DAY_MINUTES / 2 ? step + DAY_MINUTES : step;
  });
  const step = isHourly ? 60 : usualStep(steps);

  const remarks: Remark[] = [];
  if (kind === 'number' && values[0] > 1) {
    remarks.push({
      row: 0,
      cause: `the first hour is ${texts[0]}; expected 0 or 1`,
      isFault: true,
    });
  }
  let lastJump = 0;
  for (let row = 1; row < minutes.length && remarks.length < MOST_REMARKS; row++) {
    const jump = steps[row - 1] - step;
    if (jump === 0) continue;
    const follows = `hour ${texts[row]} follows hour ${texts[row - 1]}`;
    if (jump !== lastJump && isClockChange(kind, minutes[row - 1], step, jump)) {
      lastJump = jump;
      const day = `read as a day of ${jump > 0 ? 23 : 25} hours, since clocks change on that date`;
      remarks.push({ row, cause: `${follows}; ${day}`, isFault: false });
    } else {
      remarks.push({ row, cause: `${follows}: ${misstep(steps[row - 1], step)}`, isFault: true });
    }
  }
  return { step: isCounted || steps.length === 0 ? undefined : step, remarks };
}

/** The commonest step forward, and of those the shortest. */
function usualStep(steps: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const step of steps) if (step > 0) counts.set(step, (counts.get(step) ?? 0) + 1);
  return [...counts].sort((one, other) => other[1] - one[1] || one[0] - other[0])[0]?.[0] ?? 60;
}

function isClockChange(kind: Label['kind'], before: number, step: number, jump: number): boolean {
  if (Math.abs(jump) !== 60 || (kind !== 'local time' && kind !== 'hour of a day')) return false;
  return clocksChange(before + step, jump, CLOCK_CHANGE_MARGIN[kind]);
}

function misstep(step: number, usual: number): string {
  if (step === 0) return 'it is repeated';
  if (step < 0) return 'the rows must be in order of time';
  if (step % usual !== 0) return `expected a step of ${usual} minutes, as in the other rows`;
  const missing = step / usual - 1;
  return missing === 1
    ? 'a row is missing between them'
    : `${missing} rows are missing between them`;
}
