import type { Problem, Time } from '../problem';
import type { Findings } from './findings';
import { shown } from './wording';

const MINUTE_MILLISECONDS = 60_000;

const kindOf = (time: Time): string =>
  !Number.isNaN(Number(time)) ? 'hour' : /^\d{4}-/.test(`${time}`) ? 'date' : 'time of day';

/** Times are only labels, so a step that differs from `periodMinutes` is likely a slip. */
export function checkTimes({ times = [], periodMinutes }: Problem, findings: Findings): void {
  const stray = times.findIndex((time) => kindOf(time) !== kindOf(times[0]));
  if (stray >= 0) {
    const first = `must be of the same kind as the first, ${shown(times[0])}`;
    return findings.fault(['times'], `${first}, but one is ${shown(times[stray])}`);
  }
  if (periodMinutes !== undefined || times.length < 2 || kindOf(times[0]) !== 'date') return;
  // Without an offset, `Date` would use the machine's own time zone.
  const instant = (time: Time): number => Date.parse(`${time}Z`) || Date.parse(`${time}`);
  const steps = times
    .slice(1, 3)
    .map((time, before) => (instant(time) - instant(times[before])) / MINUTE_MILLISECONDS);
  if (steps.every((step) => step > 0 && step < 60)) {
    const read = 'but each period is read as an hour; set periodMinutes';
    findings.warn(['times'], `are ${shown(steps[0])} minutes apart, ${read}`);
  }
}
