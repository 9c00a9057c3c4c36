import { type Remote, wrap } from 'comlink';
import type { Service } from '../demo-worker';

export type Task<T> = (service: Remote<Service>) => Promise<T>;

/** What a task that threw has to say, one fault to a line. */
export interface Failure {
  readonly faults: readonly string[];
}

interface Hand {
  readonly worker: Worker;
  readonly service: Remote<Service>;
}

const idle: Hand[] = [];

function hire(): Hand {
  const worker = new Worker(new URL('../demo-worker.ts', import.meta.url), { type: 'module' });
  return { worker, service: wrap<Service>(worker) };
}

/** Runs a task on an idle worker, or a new one. Aborting ends that worker, and rejects. */
export function inWorker<T>(task: Task<T>, signal?: AbortSignal): Promise<T> {
  const hand = idle.pop() ?? hire();
  return new Promise<T>((resolve, reject) => {
    const end = (reason: unknown): void => {
      hand.worker.terminate();
      if (idle.includes(hand)) idle.splice(idle.indexOf(hand), 1);
      reject(reason);
    };
    const abort = (): void => end(signal?.reason);
    const release = (): void => {
      signal?.removeEventListener('abort', abort);
      idle.push(hand);
    };
    signal?.addEventListener('abort', abort);
    hand.worker.onerror = ({ message }) =>
      end(new Error(message || 'The solver did not load. Is the demo still being served?'));
    task(hand.service).finally(release).then(resolve, reject);
  });
}

export function failureOf(error: unknown): Failure {
  return { faults: (error instanceof Error ? error.message : String(error)).split('\n') };
}
