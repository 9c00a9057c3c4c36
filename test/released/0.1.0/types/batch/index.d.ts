import { Result } from '@switchcurve/model';
import { ReadOptions } from '@switchcurve/formats';
import { SolveOptions } from '@switchcurve/scheduler';

/** One row of `summary.csv`. */
interface CaseReport {
    /** The result, where there is one, is `NAME.json`. */
    readonly name: string;
    /** As it was given. */
    readonly path: string;
    /** `bad-input` is the case's fault, `error` ours or a plug-in's. A stop leaves cases `pending`. */
    readonly status: Result['status'] | 'bad-input' | 'error' | 'pending';
    readonly cost?: number;
    readonly lowerBound?: number | null;
    readonly gap?: number | null;
    readonly seconds?: number;
    /** Errors, causes and warnings, one to a line. */
    readonly message?: string;
    /** Whether the result of an earlier run was kept. */
    readonly skipped?: boolean;
}

type JobReadOptions = Omit<ReadOptions, 'allowNoDemand'>;
/** The options of `solve` that are plain data. */
type JobSolveOptions = Pick<SolveOptions, 'engine' | 'gap' | 'timeLimitSeconds' | 'branching' | 'shedPrice' | 'reserveShortfallPrice'>;

/** Each is a built-in name, a path or an installed package, whose default export is the plug-in. */
interface ModuleNames {
    readonly dispatcher?: string;
    readonly bounder?: string;
}
type Role = keyof ModuleNames;
type Modules = Pick<SolveOptions, Role>;
/** Turns names into options for `solve`. Paths and packages are found from the working folder. */
declare function loadModules(names: ModuleNames, timeLimitSeconds?: number): Promise<Modules>;

interface BatchProgress {
    readonly report: CaseReport;
    readonly done: number;
    readonly total: number;
}
interface BatchOptions extends ModuleNames {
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
interface WorkerOptions extends ModuleNames {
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

/** Solves each case, and writes its result as it finishes. A bad case does not stop the rest. */
declare function runBatch(paths: readonly string[], options: BatchOptions): Promise<CaseReport[]>;

/** Solves the jobs on a Redis queue until `signal` aborts. */
declare function runWorker(options: WorkerOptions): Promise<void>;

export { type BatchOptions, type BatchProgress, type CaseReport, type JobReadOptions, type JobSolveOptions, type ModuleNames, type WorkerOptions, loadModules, runBatch, runWorker };
