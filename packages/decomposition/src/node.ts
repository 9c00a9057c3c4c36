import { engineWith } from './engine';
import type * as portable from './index';
import { createThreadPool } from './node/thread-pool';

export * from './index';

/** Spreads the units' best responses over worker threads. */
export const decompositionEngine: typeof portable.decompositionEngine = (options = {}) =>
  engineWith(options, (problem) => createThreadPool(problem, options.threads ?? 1));
