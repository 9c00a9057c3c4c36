import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Problem } from '@switchcurve/model';
import type { Helpers } from '../response/sweep';
import { Shift } from './shift';

/** A thread is worth its start only with this many unit-periods to price. */
const DECISIONS_PER_THREAD = 12_000;
/**
 * A thread has to load and optimise the code afresh, on a core that the compiler was using for this
 * one. That pays only in a solve that goes on past this many unit-periods priced.
 */
const WORK_BEFORE_HIRING = 5e6;
/** Few solves make fewer sweeps, so these count from the start. */
const CERTAIN_SWEEPS = 40;

export interface Assignment {
  readonly problem: Problem;
  readonly buffer: ArrayBufferLike;
  readonly counters: Int32Array;
}

/** As many helper threads as the problem can keep busy, up to `threads` with this one. */
export function hireHelpers(problem: Problem, threads: number): Helpers | undefined {
  const decisions = problem.units.length * problem.demand.length;
  const useful = Math.floor(decisions / DECISIONS_PER_THREAD);
  const count = Math.min(threads, useful, availableParallelism()) - 1;
  if (count < 1) return undefined;

  let failure: Error | undefined;
  const workers: Worker[] = [];
  const start = (assignment: Assignment): void => {
    const worker = new Worker(new URL('./pricing-worker.js', import.meta.url), { execArgv: [] });
    worker.on('error', (error) => (failure = error)).postMessage(assignment);
    workers.push(worker);
  };
  return {
    allocate: (bytes) => new SharedArrayBuffer(bytes),
    attach(board) {
      const shift = new Shift();
      const assignment: Assignment = { problem, buffer: board.buffer, counters: shift.counters };
      let [sweeps, work] = [0, CERTAIN_SWEEPS * decisions];
      return () => {
        if (failure) throw failure;
        if (++sweeps > CERTAIN_SWEEPS) work += board.taskCount * problem.demand.length;
        while (work > WORK_BEFORE_HIRING && workers.length < count) start(assignment);
        shift.lead(board);
      };
    },
    dismiss() {
      for (const worker of workers) void worker.terminate();
    },
  };
}
