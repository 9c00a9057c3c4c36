import { quote } from '../../findings';
import { DAY_MINUTES } from './clock';
import { clocksChange } from './clock-change';
import type { Label } from './labels';

/** What is wrong with one row's label. Only a change of the clocks is no fault. */
interface Remark {
  readonly row: number;
  readonly cause: string;
  readonly isFault: boolean;
}

export interface Steps {
  /** Minutes, where the labels say. */
  readonly step?: number;
  readonly remarks: readonly Remark[];
}

const MOST_REMARKS = 10;
/** A label may be the start or the end of its period, and a numbered hour may be shifted all day. */
const CLOCK_CHANGE_MARGIN = { 'local time': 61, 'hour of a day': DAY_MINUTES + 120 };

/** Each label must follow the one before by the same step. */
export function checkSteps(labels: (Label | undefined)[], texts: string[]): Steps {
  const kind = labels.find(Boolean)?.kind;
  const strays = labels.flatMap((label, row) => {
    if (label && label.kind === kind) return [];
    const expected = kind
      ? `${kind === 'hour of a day' ? 'a date and an hour' : `a ${kind}`}, as in the other rows`
      : "an hour's number or a time";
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
    const cause = `the first hour is ${texts[0]}; expected 0 or 1, or a time such as 2026-01-15 00:00`;
    return { remarks: [{ row: 0, cause, isFault: true }] };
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
