import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Problem, WeightedProblem } from '@switchcurve/model';
import type { ThreadPool } from '../response/sweep';
import { TaskQueue } from './task-queue';

/** A thread is worth its start only with this many unit-periods to price. */
const DECISIONS_PER_THREAD = 12_000;
/**
 * A thread has to load and optimise the code afresh, on a core that the compiler was using for this
 * one. That pays only in a solve that goes on past this many unit-periods priced.
 */
const WORK_BEFORE_THREADS = 5e6;
/** Few solves make fewer sweeps, so these count from the start. */
const CERTAIN_SWEEPS = 40;

export interface Assignment {
  readonly problem: Problem;
  /** Given where the units are shared between these, of which the problem is the first. */
  readonly scenarios?: readonly WeightedProblem[];
  readonly memory: ArrayBufferLike;
  readonly counters: Int32Array;
}

/** As many worker threads as the problem can keep busy, up to `threads` with this one. */
export function createThreadPool(
  problem: Problem,
  threads: number,
  scenarios?: readonly WeightedProblem[],
): ThreadPool | undefined {
  const periods = problem.demand.length * (scenarios?.length ?? 1);
  const decisions = problem.units.length * periods;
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
    attach(buffer) {
      const queue = new TaskQueue();
      const assignment: Assignment = {
        problem,
        scenarios,
        memory: buffer.memory,
        counters: queue.counters,
      };
      let [sweeps, work] = [0, CERTAIN_SWEEPS * decisions];
      return () => {
        if (failure) throw failure;
        if (++sweeps > CERTAIN_SWEEPS) work += buffer.taskCount * periods;
        while (work > WORK_BEFORE_THREADS && workers.length < count) start(assignment);
        queue.run(buffer);
      };
    },
    close() {
      for (const worker of workers) void worker.terminate();
    },
  };
}
