import { decompositionEngine } from '@switchcurve/decomposition/node';
import { highsBounder, highsDispatcher, highsEngine } from '@switchcurve/milp/node';
import { explainOn } from './explain/explain';
import type * as portable from './index';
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
};

export const solve: typeof portable.solve = (...input) => solveOn(NODE, ...input);
export const explain: typeof portable.explain = (...input) => explainOn(NODE, ...input);
export const convexHullPrices: typeof portable.convexHullPrices = (...input) =>
  convexHullPricesOn(NODE, ...input);
export const roll: typeof portable.roll = (...input) => rollOn(NODE, ...input);
