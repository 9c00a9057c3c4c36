type Job = (signal: AbortSignal) => Promise<void>;

/**
 * A job that is no longer wanted may run until it is this old. Quick ones then finish, so that a
 * drag shows as it goes, and their worker is not thrown away.
 */
const GRACE_MILLISECONDS = 1200;

/** Runs one job at a time. A new job takes the place of any that waits, and aborts any that runs. */
export function latestOnly(): (job: Job) => void {
  let running: { controller: AbortController; began: number } | undefined;
  let waiting: Job | undefined;

  function next(): void {
    const job = waiting;
    running = waiting = undefined;
    if (!job) return;
    running = { controller: new AbortController(), began: performance.now() };
    void job(running.controller.signal).finally(next);
  }
  return (job) => {
    waiting = job;
    if (!running) return next();
    const { controller, began } = running;
    setTimeout(() => controller.abort(), began + GRACE_MILLISECONDS - performance.now());
  };
}
