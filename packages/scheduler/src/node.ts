import { decomposeScenarios, decompositionEngine } from '@switchcurve/decomposition/node';
import {
  highsBounder,
  highsDispatcher,
  highsEngine,
  solveExtensiveForm,
} from '@switchcurve/milp/node';
import { explainOn } from './explain/explain';
import type * as portable from './index';
import { scenarioThreads } from './node/scenario-threads';
import { type Platform, PORTABLE } from './platform';
import { convexHullPricesOn } from './prices/convex-hull';
import { rollOn } from './roll/roll';
import { solveOn } from './solve';

export * from './index';

/** Worker threads share the pricing of units, and run HiGHS so that a cancellation can reach it. */
const NODE: Platform = {
  ...PORTABLE,
  decompositionEngine,
  highsEngine,
  highsBounder,
  highsDispatcher,
  decomposeScenarios,
  solveExtensiveForm,
  scenarioThreads,
};

/** The same as the portable `solve`, but it can use worker threads. */
export const solve: typeof portable.solve = (...input) => solveOn(NODE, ...input);
/** The same as the portable `explain`, but it can use worker threads. */
export const explain: typeof portable.explain = (...input) => explainOn(NODE, ...input);
/** The same as the portable `convexHullPrices`, but it can use worker threads. */
export const convexHullPrices: typeof portable.convexHullPrices = (...input) =>
  convexHullPricesOn(NODE, ...input);
/** The same as the portable `roll`, but it can use worker threads. */
export const roll: typeof portable.roll = (...input) => rollOn(NODE, ...input);
