import type { CaseReport } from './folder/summary';
import type { JobReadOptions, JobSolveOptions } from './job';
import type { ModuleNames } from './modules';

/** Sent each time that one case of a batch is finished. */
export interface BatchProgress {
  readonly report: CaseReport;
  readonly done: number;
  readonly total: number;
}

/** Where a batch writes its results, where it runs, and how it reads and solves each case. */
export interface BatchOptions extends ModuleNames {
  /** The folder for each `NAME.json` and for `summary.csv`. */
  readonly out: string;
  /** How many cases to solve at once on this machine. Default: one for each core. */
  readonly threads?: number;
  /** Sends the cases to the workers on this Redis. Default none: they are solved here. */
  readonly redis?: string;
  /** Default `switchcurve`. */
  readonly queue?: string;
  readonly read?: JobReadOptions;
  readonly solve?: JobSolveOptions;
  /** Solves even the cases whose input and options are unchanged. Default false. */
  readonly force?: boolean;
  /** Keeps what is finished, and leaves the rest `pending`. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: BatchProgress) => void;
  /** Hears why the batch is waiting, such as for Redis or for a worker. */
  readonly onNotice?: (message: string) => void;
}

/** The queue that a worker serves, and how it solves the jobs that it takes. */
export interface WorkerOptions extends ModuleNames {
  readonly redis: string;
  /** Default `switchcurve`. */
  readonly queue?: string;
  /** How many cases to solve at once. Default 1. */
  readonly threads?: number;
  /** A job goes to another worker once this one has been silent so long. Default 10. */
  readonly leaseSeconds?: number;
  /** Stops the worker, which hands its unfinished jobs back. */
  readonly signal: AbortSignal;
  readonly onNotice?: (message: string) => void;
}
