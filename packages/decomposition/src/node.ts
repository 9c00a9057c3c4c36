import { engineWith } from './engine';
import type * as portable from './index';
import { hireHelpers } from './node/helpers';

export * from './index';

/** Spreads the units' best responses over worker threads. */
export const decompositionEngine: typeof portable.decompositionEngine = (options = {}) =>
  engineWith(options, (problem) => hireHelpers(problem, options.threads ?? 1));
