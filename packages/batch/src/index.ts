export { runBatch } from './batch';
export type { CaseReport } from './folder/summary';
export type { JobReadOptions, JobSolveOptions } from './job';
export { importPlugIn, loadModules, type ModuleNames } from './modules';
export type { BatchOptions, BatchProgress, WorkerOptions } from './options';
export { runWorker } from './join-queue';
