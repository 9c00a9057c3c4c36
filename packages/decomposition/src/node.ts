import { engineWith } from './engine';
import type * as portable from './index';
import { createThreadPool } from './node/thread-pool';
import { decomposeWith } from './scenarios/decompose';

export * from './index';

/** Spreads the units' best responses over worker threads. */
export const decompositionEngine: typeof portable.decompositionEngine = (options = {}) =>
  engineWith(options, (problem) => createThreadPool(problem, options.threads ?? 1));

/** Spreads the shared units' best responses over worker threads. */
export const decomposeScenarios: typeof portable.decomposeScenarios = async (
  scenarios,
  control,
  options,
) => {
  const pool = createThreadPool(scenarios[0].problem, options.threads ?? 1, scenarios);
  try {
    return await decomposeWith(pool, scenarios, control, options);
  } finally {
    pool?.close();
  }
};
