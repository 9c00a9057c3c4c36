import { decompositionEngine as decompositionEngine$1 } from './index.js';
export { DecompositionOptions, EngineOptions, bestProfits, decompositionBounder, rampDispatcher } from './index.js';
import '@switchcurve/model';

/** Spreads the units' best responses over worker threads. */
declare const decompositionEngine: typeof decompositionEngine$1;

export { decompositionEngine };
