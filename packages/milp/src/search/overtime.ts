import { type Control, createControl } from '@switchcurve/model';

/** Past the time limit, finishing may take this share of the time allowed, and these seconds. */
const OVERTIME_SHARE = 0.07;
const OVERTIME_SECONDS = 0.7;

/**
 * The clock for dispatching and pricing what a search has found, without which it is no schedule.
 * It runs a little past the time limit, and a cancellation does not stop it.
 */
export function overtimeOf(control: Control): Control {
  const timeLimitSeconds = (1 + OVERTIME_SHARE) * control.secondsLeft() + OVERTIME_SECONDS;
  return createControl({ timeLimitSeconds });
}
