import type { SweepBuffer } from '../response/sweep-buffer';

/** Tasks not yet claimed. Threads take them from the end. */
const UNCLAIMED = 0;
const ANSWERED = 1;
const FAILED = 2;
const TASKS_PER_CLAIM = 16;

/**
 * Shares one sweep's tasks between threads. Each claims a few at a time, so that nobody waits for
 * a worker that is slow, or has not yet started.
 */
export class TaskQueue {
  readonly counters: Int32Array;

  constructor(counters: Int32Array = new Int32Array(new SharedArrayBuffer(12))) {
    this.counters = counters;
  }

  /** On the solving thread: returns once every posted task is answered. */
  run(buffer: SweepBuffer): void {
    const { counters } = this;
    const { taskCount } = buffer;
    Atomics.store(counters, ANSWERED, 0);
    Atomics.store(counters, UNCLAIMED, taskCount);
    if (taskCount > TASKS_PER_CLAIM) Atomics.notify(counters, UNCLAIMED);
    this.work(buffer);
    for (let answered; (answered = Atomics.load(counters, ANSWERED)) < taskCount; ) {
      Atomics.wait(counters, ANSWERED, answered);
    }
    if (Atomics.load(counters, FAILED)) throw new Error('A thread failed while it priced units.');
  }

  /** On a worker thread: never returns. */
  serve(buffer: SweepBuffer): never {
    for (;;) {
      Atomics.wait(this.counters, UNCLAIMED, 0);
      this.work(buffer);
    }
  }

  private work(buffer: SweepBuffer): void {
    const { counters } = this;
    for (;;) {
      const to = Atomics.load(counters, UNCLAIMED);
      if (to === 0) return;
      const from = Math.max(0, to - TASKS_PER_CLAIM);
      if (Atomics.compareExchange(counters, UNCLAIMED, to, from) !== to) continue;
      try {
        buffer.answer(from, to);
      } catch (error) {
        Atomics.store(counters, FAILED, 1);
        throw error;
      } finally {
        Atomics.add(counters, ANSWERED, to - from);
        Atomics.notify(counters, ANSWERED);
      }
    }
  }
}
