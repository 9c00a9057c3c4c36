import type { NamedBytes, ReadOptions } from '@switchcurve/formats';
import type { Result } from '@switchcurve/model';
import type { BounderName, DispatcherName, SolveOptions } from '@switchcurve/scheduler';

/** How each case of a batch is read. */
export type JobReadOptions = Omit<ReadOptions, 'allowNoDemand' | 'scenarios'>;

/** The options of `solve` that are plain data. */
export type JobSolveOptions = Pick<
  SolveOptions,
  'engine' | 'gap' | 'timeLimitSeconds' | 'branching' | 'shedPrice' | 'reserveShortfallPrice'
>;

/** One case and how to solve it. It is data only, and needs no file on the worker's disk. */
export interface Job {
  readonly files: readonly NamedBytes[];
  readonly read: JobReadOptions;
  readonly solve: JobSolveOptions & { dispatcher?: DispatcherName; bounder?: BounderName };
}

/** `bad-input` is the case's fault. `error` is ours or a plug-in's. */
export interface Failure {
  readonly status: 'bad-input' | 'error';
  readonly message: string;
}

export type JobOutcome = { readonly result: Result } | { readonly failure: Failure };

/** Solves jobs, here or elsewhere. */
export interface Runner {
  /** How many jobs it takes at once. */
  readonly capacity: number;
  /** Rejects only once the runner has closed, or can go no further. */
  run(job: Job, id: string): Promise<JobOutcome>;
  /** Drops its copy of an answer, which until then would survive our being killed. */
  forget?(id: string): void;
  /** Abandons the jobs that are not finished. */
  close(): Promise<void>;
}

export function failureOf(error: unknown): Failure {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  return { status: name === 'InputError' ? 'bad-input' : 'error', message };
}
