import { once } from 'node:events';
import { type Job as QueuedJob, WaitingError, Worker } from 'bullmq';
import { failureOf, type JobOutcome, type Runner } from '../job';
import type { WorkerOptions } from '../options';
import { threadRunner } from '../threads';
import { checkQueueName, connect, DEFAULT_QUEUE, disconnectAfter } from './connection';
import { packOutcome, unpackJob } from './wire';

const DEFAULT_LEASE_SECONDS = 10;
/** A job that has outlived this many workers is probably what kills them. */
const MOST_LOST_WORKERS = 5;

/** Solves run on threads, so that this one is always free to renew its leases. */
export async function serve(options: WorkerOptions): Promise<void> {
  const { queue = DEFAULT_QUEUE, threads = 1, signal, onNotice } = options;
  const { dispatcher, bounder, branchingRule } = options;
  const lease = Math.ceil(1000 * (options.leaseSeconds ?? DEFAULT_LEASE_SECONDS));
  checkQueueName(queue);
  const { client, address, describe } = await connect(options.redis, onNotice);
  const runner = await threadRunner(threads, { dispatcher, bounder, branchingRule }).catch(
    (error) => {
      client.disconnect();
      throw error;
    },
  );

  const worker = new Worker(queue, (job, token) => answer(job, token, runner), {
    connection: client,
    concurrency: threads,
    lockDuration: lease,
    stalledInterval: Math.ceil(lease / 4),
    // BullMQ fails a job at the first loss past this count.
    maxStalledCount: MOST_LOST_WORKERS - 1,
    runRetryDelay: Math.ceil(lease / 4),
  });
  worker.on('error', (error) => {
    // The connection reports its own troubles, once.
    const isNews = client.status === 'ready' && !('syscall' in error) && !signal.aborted;
    if (isNews) onNotice?.(`Redis at ${address}: ${describe(error)}`);
  });
  onNotice?.(`Taking jobs from the queue "${queue}" at ${address}.`);

  if (!signal.aborted) await once(signal, 'abort');
  await disconnectAfter(Promise.all([worker.close(), runner.close()]), client);
}

async function answer(
  queued: QueuedJob,
  token: string | undefined,
  runner: Runner,
): Promise<string> {
  let outcome: JobOutcome | undefined;
  try {
    const job = await unpackJob(queued.data);
    outcome = await runner.run(job, String(queued.id)).catch(() => undefined);
  } catch (error) {
    outcome = { failure: failureOf(error) };
  }
  if (outcome) return packOutcome(outcome);

  // The worker is stopping, so another can have the job without waiting out the lease.
  await queued.moveToWait(token);
  throw new WaitingError();
}
