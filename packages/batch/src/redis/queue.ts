import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import type { Job, JobOutcome, Runner } from '../job';
import type { BatchOptions } from '../options';
import { checkQueueName, connect, DEFAULT_QUEUE, disconnectAfter } from './connection';
import { packJob, unpackOutcome } from './wire';

/** Also the most workers that one batch keeps busy. */
const MOST_QUEUED = 2000;
const POLL_MILLISECONDS = 50;
const AUDIT_MILLISECONDS = 5000;
const OUTAGE_SECONDS = 60;
/** How long an answer waits for a batch that was interrupted. */
const KEPT = { age: 24 * 3600 };

interface Ticket {
  readonly job: Job;
  resolve(outcome: JobOutcome): void;
  reject(error: Error): void;
}

/**
 * Hands jobs to the workers on a Redis queue. It polls for answers rather than listening for them,
 * so that none can be missed while the connection is down.
 */
export async function queueRunner(options: BatchOptions & { redis: string }): Promise<Runner> {
  const { redis, queue: name = DEFAULT_QUEUE, onNotice } = options;
  checkQueueName(name);
  const { client, address, describe } = await connect(redis, onNotice);
  const queue = new Queue(name, {
    connection: client,
    defaultJobOptions: { removeOnComplete: KEPT, removeOnFail: KEPT },
    // Nobody reads the events, and each one that marks an answer holds a copy of it.
    streams: { events: { maxLen: 10 } },
  });
  queue.on('error', () => undefined);

  const tickets = new Map<string, Ticket>();
  const removals = new Set<Promise<unknown>>();
  let ended: Error | undefined;
  let closing: Promise<void> | undefined;
  let audited = performance.now();
  let hadWorkers = true;

  /** Redis ignores a job whose id it already has. */
  async function enqueue(jobId: string, job: Job): Promise<void> {
    const data = await packJob(job);
    if (!ended) await queue.add('solve', data, { jobId }).then(heard);
  }

  async function collect(id: string): Promise<void> {
    const job = await queue.getJob(id);
    heard();
    if (!job?.finishedOn) return;
    const outcome: JobOutcome = job.returnvalue
      ? await unpackOutcome(job.returnvalue)
      : { failure: { status: 'error', message: `no worker finished it: ${job.failedReason}` } };
    if (ended) return;
    tickets.get(id)?.resolve(outcome);
    tickets.delete(id);
  }

  /** A Redis that restarts without saving forgets its jobs, so they are sent again. */
  async function audit(): Promise<void> {
    audited = performance.now();
    const known = new Set(await queue.getRanges(['waiting', 'active', 'completed', 'failed']));
    for (const [id, { job }] of tickets) if (!known.has(id)) await enqueue(id, job);

    // A Redis may refuse to list its clients.
    const hasWorkers = (await queue.getWorkersCount().catch(() => 1)) > 0;
    if (hadWorkers && !hasWorkers) onNotice?.(`Waiting for a worker to join ${address}.`);
    hadWorkers = hasWorkers;
  }

  async function poll(): Promise<void> {
    while (!ended) {
      const finished = await queue.getRanges(['completed', 'failed']);
      heard();
      await Promise.all(finished.filter((id) => tickets.has(id)).map(collect));
      if (performance.now() - audited > AUDIT_MILLISECONDS) await audit();
      await sleep(POLL_MILLISECONDS);
    }
  }

  function end(reason: Error): void {
    ended ??= reason;
    clearTimeout(outage);
    for (const ticket of tickets.values()) ticket.reject(ended);
  }
  const fail = (error: unknown): void =>
    end(new Error(`Redis at ${address}: ${describe(error)}. Run the batch again to resume.`));

  // Only answers put this off, since a server can keep or accept a connection and say nothing.
  const outage = setTimeout(fail, 1000 * OUTAGE_SECONDS, `no answer for ${OUTAGE_SECONDS} s`);
  function heard(): void {
    if (!ended) outage.refresh();
  }
  client.on('ready', () => (audited = -Infinity));
  const polling = poll().catch(fail);

  /** Jobs that no worker has begun are withdrawn. The others' answers wait for the next run. */
  async function withdraw(): Promise<void> {
    await polling;
    const waiting = await queue.getRanges(['waiting']);
    await Promise.all(waiting.filter((id) => tickets.has(id)).map((id) => queue.remove(id)));
    await Promise.all(removals);
    await queue.close();
  }

  return {
    capacity: MOST_QUEUED,
    run: (job, id) =>
      new Promise((resolve, reject) => {
        if (ended) return reject(ended);
        tickets.set(id, { job, resolve, reject });
        enqueue(id, job).catch(fail);
      }),
    forget(id) {
      const removal = queue
        .remove(id)
        .catch(fail)
        .finally(() => removals.delete(removal));
      removals.add(removal);
    },
    close() {
      end(new Error('the batch has stopped'));
      return (closing ??= disconnectAfter(withdraw(), client));
    },
  };
}
