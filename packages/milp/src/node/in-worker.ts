import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { solveInThread } from '../solver/in-thread';
import type { SolverAnswer, Deadline, SolverRequest, Listener } from '../solver/request';
import type { WorkerReply, WorkerRequest } from './messages';

/** HiGHS looks at the clock only now and then. This long after its limit, its thread is ended. */
const GRACE_MILLISECONDS = 250;
/** The longest that a timer can wait. */
const MOST_MILLISECONDS = 2 ** 31 - 1;

/** Kept for the next request, since a new one must load HiGHS again. It keeps no process alive. */
let idle: Worker | undefined;

/** Runs a request that has a signal in a worker thread, so that this thread is free to hear it. */
export async function solveInWorker<Asked extends SolverRequest>(
  request: Asked,
  deadline: Deadline,
  listener?: Listener,
): Promise<SolverAnswer<Asked>> {
  const { signal } = deadline;
  if (!signal || request.program.infeasible) return solveInThread(request, deadline, listener);
  if (deadline.shouldStop()) return { status: 'stopped' };

  const seconds = deadline.secondsLeft();
  const stopping = new AbortController();
  const stop = (): void => stopping.abort();
  const timer = setTimeout(stop, Math.min(1000 * seconds + GRACE_MILLISECONDS, MOST_MILLISECONDS));
  signal.addEventListener('abort', stop);
  const worker = takeWorker();
  let answer: SolverAnswer = { status: 'stopped' };
  try {
    answer = await ask(worker, { request, seconds }, stopping.signal, listener);
  } catch (error) {
    if (!stopping.signal.aborted) throw error;
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', stop);
    release(worker, answer);
  }
  return answer as SolverAnswer<Asked>;
}

async function ask(
  worker: Worker,
  message: WorkerRequest,
  signal: AbortSignal,
  listener?: Listener,
): Promise<SolverAnswer> {
  worker.postMessage(message);
  for await (const [reply] of on(worker, 'message', { signal }) as AsyncIterable<[WorkerReply]>) {
    if ('error' in reply) throw reply.error;
    if ('answer' in reply) return reply.answer;
    listener?.(reply.finding);
  }
  return { status: 'stopped' };
}

function takeWorker(): Worker {
  // The host's own flags, such as `--input-type`, are not for this thread.
  const worker =
    idle ?? new Worker(new URL('./highs-worker.js', import.meta.url), { execArgv: [] });
  idle = undefined;
  worker.ref();
  return worker;
}

function release(worker: Worker, { status }: SolverAnswer): void {
  worker.unref();
  if (idle || status === 'stopped' || status === 'out-of-memory') void worker.terminate();
  else idle = worker;
}
