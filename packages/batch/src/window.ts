/** Cases wait on disk, not in memory or in Redis, once this much is under way. */
const MOST_BYTES = 256 * 2 ** 20;

export interface Window {
  /** Waits for room, then starts the task. Rejects once an earlier task has. */
  admit(bytes: number, task: () => Promise<void>): Promise<void>;
  /** Waits for every task. Rejects if any has. */
  drain(): Promise<void>;
}

/** Bounds the tasks under way, by count and by size. It serves one caller at a time. */
export function createWindow(mostTasks: number): Window {
  let tasks = 0;
  let held = 0;
  const errors: unknown[] = [];
  let wake: (() => void) | undefined;

  async function until(holds: () => boolean): Promise<void> {
    while (!holds()) await new Promise<void>((resolve) => (wake = resolve));
    if (errors.length > 0) throw errors[0];
  }
  return {
    async admit(bytes, task) {
      await until(() => tasks === 0 || (tasks < mostTasks && held + bytes <= MOST_BYTES));
      tasks++;
      held += bytes;
      void task()
        .catch((error) => errors.push(error))
        .then(() => {
          tasks--;
          held -= bytes;
          wake?.();
        });
    },
    drain: () => until(() => tasks === 0),
  };
}
