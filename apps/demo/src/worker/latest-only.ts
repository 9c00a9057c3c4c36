type Errand = (signal: AbortSignal) => Promise<void>;

export type Queue = (errand: Errand) => void;

/**
 * An errand that is no longer wanted may run until it is this old. Quick ones then finish, so that a
 * drag shows as it goes, and their worker is not thrown away.
 */
const GRACE_MILLISECONDS = 1200;

/** Runs one errand at a time. A new errand takes the place of any that waits, and aborts any that runs. */
export function latestOnly(): Queue {
  let running: { controller: AbortController; began: number } | undefined;
  let waiting: Errand | undefined;

  function next(): void {
    const errand = waiting;
    running = waiting = undefined;
    if (!errand) return;
    running = { controller: new AbortController(), began: performance.now() };
    void errand(running.controller.signal).finally(next);
  }
  return (errand) => {
    waiting = errand;
    if (!running) return next();
    const { controller, began } = running;
    setTimeout(() => controller.abort(), began + GRACE_MILLISECONDS - performance.now());
  };
}
