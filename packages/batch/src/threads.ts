import { InputError } from '@switchcurve/model';
import { Piscina } from 'piscina';
import { type Failure, failureOf, type Job, type JobOutcome, type Runner } from './job';
import type { ModuleNames } from './modules';

const DEFAULT_TIME_LIMIT_SECONDS = 60;
/** A solve that overruns its limit by this much is stuck in a plug-in that never yields. */
const OVERRUN_SECONDS = 60;
const LONGEST_TIMER_MILLISECONDS = 2 ** 31 - 1;

/** Solves one job on each of some worker threads. It rejects if a module cannot be loaded. */
export async function threadRunner(threads: number, modules: ModuleNames): Promise<Runner> {
  const pool = new Piscina({
    filename: new URL('./case-worker.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    // A thread that waits on an atomic would stall a plug-in's timers and sockets.
    atomics: 'disabled',
    execArgv: [],
  });
  // A thread that fails between jobs is replaced, and no job is the worse for it.
  pool.on('error', () => undefined);

  const failure: Failure | undefined = await pool
    .run(modules, { name: 'checkModules' })
    .catch(failureOf);
  if (failure) {
    await pool.destroy();
    throw new (failure.status === 'bad-input' ? InputError : Error)(failure.message);
  }

  let closing: Promise<void> | undefined;
  async function run(job: Job): Promise<JobOutcome> {
    const seconds = (job.solve.timeLimitSeconds ?? DEFAULT_TIME_LIMIT_SECONDS) + OVERRUN_SECONDS;
    const signal = AbortSignal.timeout(
      Math.min(Math.ceil(1000 * seconds), LONGEST_TIMER_MILLISECONDS),
    );
    if (closing) throw new Error('the threads have been stopped');
    try {
      return await pool.run({ job, modules }, { name: 'solveJob', signal });
    } catch (error) {
      if (closing) throw error;
      const fault = signal.aborted ? 'it outlasted the time limit' : failureOf(error).message;
      const named = Object.values(modules).filter(Boolean).join(' and ');
      const message = `the thread${named && ` running ${named}`} was lost: ${fault}`;
      return { failure: { status: 'error', message } };
    }
  }
  return { capacity: threads, run, close: () => (closing ??= pool.destroy()) };
}
