import {
  decomposeScenarios,
  decompositionBounder,
  decompositionEngine,
  rampDispatcher,
} from '@switchcurve/decomposition';
import { highsBounder, highsDispatcher, highsEngine, solveExtensiveForm } from '@switchcurve/milp';
import type { ScenarioThreads } from './scenarios/threads';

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
