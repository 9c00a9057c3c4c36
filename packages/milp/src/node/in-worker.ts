import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { solveInThread } from '../solver/in-thread';
import type { Answer, Deadline, Job, Listener } from '../solver/job';
import type { Reply, Request } from './messages';

/** HiGHS looks at the clock only now and then. This long after its limit, its thread is ended. */
const GRACE_MILLISECONDS = 250;
/** The longest that a timer can wait. */
const MOST_MILLISECONDS = 2 ** 31 - 1;

/** Kept for the next job, since a new one must load HiGHS again. It keeps no process alive. */
let idle: Worker | undefined;

/** Runs a job that has a signal in a worker thread, so that this thread is free to hear it. */
export async function solveInWorker<Asked extends Job>(
  job: Asked,
  deadline: Deadline,
  listener?: Listener,
): Promise<Answer<Asked>> {
  const { signal } = deadline;
  if (!signal || job.program.infeasible) return solveInThread(job, deadline, listener);
  if (deadline.shouldStop()) return { status: 'stopped' };

  const seconds = deadline.secondsLeft();
  const stopping = new AbortController();
  const stop = (): void => stopping.abort();
  const timer = setTimeout(stop, Math.min(1000 * seconds + GRACE_MILLISECONDS, MOST_MILLISECONDS));
  signal.addEventListener('abort', stop);
  const worker = takeWorker();
  let answer: Answer = { status: 'stopped' };
  try {
    answer = await ask(worker, { job, seconds }, stopping.signal, listener);
  } catch (error) {
    if (!stopping.signal.aborted) throw error;
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', stop);
    release(worker, answer);
  }
  return answer as Answer<Asked>;
}

async function ask(
  worker: Worker,
  request: Request,
  signal: AbortSignal,
  listener?: Listener,
): Promise<Answer> {
  worker.postMessage(request);
  for await (const [reply] of on(worker, 'message', { signal }) as AsyncIterable<[Reply]>) {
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

function release(worker: Worker, { status }: Answer): void {
  worker.unref();
  if (idle || status === 'stopped' || status === 'out-of-memory') void worker.terminate();
  else idle = worker;
}
