import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Commitment } from '@switchcurve/model';
import type { ScenarioThreads, Served } from '../scenarios/threads';

/** A thread is worth its start only with this many unit-periods to dispatch, over all scenarios. */
const DECISIONS_PER_THREAD = 10_000;
/** How often this thread looks for the last answers, and for a cancellation. */
const WAIT_MILLISECONDS = 2;

/** Each thread claims the next scenario from `claimed`, so nobody waits for one that has not yet started. */
export interface Round {
  readonly round: number;
  readonly commitments: readonly Commitment[];
  readonly claimed: Int32Array;
  readonly seconds: number;
}

export interface Reply {
  readonly round: number;
  readonly scenario: number;
  readonly served: Served;
}

export const scenarioThreads: ScenarioThreads = (problem, threads) => {
  const { units, demand, scenarios = [] } = problem;
  const useful = Math.floor(
    (scenarios.length * units.length * demand.length) / DECISIONS_PER_THREAD,
  );
  const count = Math.min(threads, useful, scenarios.length, availableParallelism()) - 1;
  if (count < 1) return undefined;

  let round = 0;
  let answers = new Map<number, Served>();
  let failure: Error | undefined;
  const workers = Array.from({ length: count }, () =>
    new Worker(new URL('./scenario-worker.js', import.meta.url), {
      execArgv: [],
      workerData: problem,
    })
      .on('error', (error) => (failure = error))
      .on(
        'message',
        (reply: Reply) => reply.round === round && answers.set(reply.scenario, reply.served),
      ),
  );
  return {
    async dispatch(commitments, control, here) {
      const claimed = new Int32Array(new SharedArrayBuffer(4));
      const message: Round = {
        round: ++round,
        commitments,
        claimed,
        seconds: control.secondsLeft(),
      };
      answers = new Map();
      for (const worker of workers) worker.postMessage(message);
      for (let next; (next = Atomics.add(claimed, 0, 1)) < commitments.length; )
        answers.set(next, await here(next));
      do await sleep(WAIT_MILLISECONDS);
      while (answers.size < commitments.length && !failure && !control.shouldStop());
      if (failure) throw failure;
      return commitments.map((_, scenario) => answers.get(scenario));
    },
    close() {
      for (const worker of workers) void worker.terminate();
    },
  };
};
