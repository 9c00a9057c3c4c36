import { convexHullPrices as convexHullPrices$1, explain as explain$1, roll as roll$1, solve as solve$1 } from './index.js';
export { BOUNDERS, BounderName, DISPATCHERS, Decision, DispatcherName, ENGINES, EngineName, Explanation, HullOptions, HullPrices, ModuleError, PartlySolved, Reason, RollOptions, RollProgress, RollResult, Settlement, ShortfallPrices, SolveOptions, reasonsFor, settle, withShortfallPrices } from './index.js';
import '@switchcurve/model';

declare const solve: typeof solve$1;
declare const explain: typeof explain$1;
declare const convexHullPrices: typeof convexHullPrices$1;
declare const roll: typeof roll$1;

export { convexHullPrices, explain, roll, solve };
