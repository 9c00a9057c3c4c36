import {
  decompositionBounder,
  decompositionEngine,
  rampDispatcher,
} from '@switchcurve/decomposition';
import { highsBounder, highsDispatcher, highsEngine } from '@switchcurve/milp';
import type * as searches from './scenarios/searches';
import type { ScenarioThreads } from './scenarios/threads';

const decomposeScenarios: typeof searches.decomposeScenarios = async (...input) =>
  (await import('./scenarios/searches')).decomposeScenarios(...input);
const solveExtensiveForm: typeof searches.solveExtensiveForm = async (...input) =>
  (await import('./scenarios/searches')).solveExtensiveForm(...input);

/** The factories that have a second form under Node, where they can use worker threads. */
export const PORTABLE = {
  decompositionEngine,
  decompositionBounder,
  rampDispatcher,
  highsEngine,
  highsBounder,
  highsDispatcher,
  decomposeScenarios,
  solveExtensiveForm,
  scenarioThreads: (() => undefined) as ScenarioThreads,
};

export type Platform = typeof PORTABLE;
