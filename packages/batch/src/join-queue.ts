import type { WorkerOptions } from './options';

/** Solves the jobs on a Redis queue until `signal` aborts. */
export async function runWorker(options: WorkerOptions): Promise<void> {
  const { serve } = await import('./redis/worker');
  return serve(options);
}
