import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Problem } from '@switchcurve/model';
import type { Helpers } from '../response/sweep';
import { Shift } from './shift';

/** A thread is worth its start only with this many unit-periods to price. */
const DECISIONS_PER_THREAD = 12_000;

export interface Assignment {
  readonly problem: Problem;
  readonly buffer: ArrayBufferLike;
  readonly counters: Int32Array;
}

/** Starts as many helper threads as the problem can keep busy, up to `threads` with this one. */
export function hireHelpers(problem: Problem, threads: number): Helpers | undefined {
  const useful = Math.floor((problem.units.length * problem.demand.length) / DECISIONS_PER_THREAD);
  const count = Math.min(threads, useful, availableParallelism()) - 1;
  if (count < 1) return undefined;

  let failure: Error | undefined;
  const workers = Array.from({ length: count }, () =>
    new Worker(new URL('./pricing-worker.js', import.meta.url), { execArgv: [] }).on(
      'error',
      (error) => (failure = error),
    ),
  );
  return {
    allocate: (bytes) => new SharedArrayBuffer(bytes),
    attach(board) {
      const shift = new Shift();
      const assignment: Assignment = { problem, buffer: board.buffer, counters: shift.counters };
      for (const worker of workers) worker.postMessage(assignment);
      return () => {
        if (failure) throw failure;
        shift.lead(board);
      };
    },
    dismiss() {
      for (const worker of workers) void worker.terminate();
    },
  };
}
