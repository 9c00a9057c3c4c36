import { type Remote, wrap } from 'comlink';
import type { Service } from '../demo-worker';

type Task<T> = (service: Remote<Service>) => Promise<T>;

/** What a task that threw has to say, one fault to a line. */
export interface Failure {
  readonly faults: readonly string[];
}

interface Thread {
  readonly worker: Worker;
  readonly service: Remote<Service>;
}

const idle: Thread[] = [];

function startThread(): Thread {
  const worker = new Worker(new URL('../demo-worker.ts', import.meta.url), { type: 'module' });
  return { worker, service: wrap<Service>(worker) };
}

/** Runs a task on an idle worker, or a new one. Aborting ends that worker, and rejects. */
export function inWorker<T>(task: Task<T>, signal?: AbortSignal): Promise<T> {
  const thread = idle.pop() ?? startThread();
  return new Promise<T>((resolve, reject) => {
    const end = (reason: unknown): void => {
      thread.worker.terminate();
      if (idle.includes(thread)) idle.splice(idle.indexOf(thread), 1);
      reject(reason);
    };
    const abort = (): void => end(signal?.reason);
    const release = (): void => {
      signal?.removeEventListener('abort', abort);
      idle.push(thread);
    };
    signal?.addEventListener('abort', abort);
    thread.worker.onerror = ({ message }) =>
      end(new Error(message || 'The solver did not load. Is the demo still being served?'));
    task(thread.service).finally(release).then(resolve, reject);
  });
}

export function failureOf(error: unknown): Failure {
  return { faults: (error instanceof Error ? error.message : String(error)).split('\n') };
}
