import { Bounder, Dispatcher, Engine } from '@switchcurve/model';
import { H as HighsOptions, a as HighsEngineOptions } from './options-CTyAtKts.js';

/** Solves the whole problem as a mixed-integer program. It blocks the thread while HiGHS runs. */
declare function highsEngine(options?: HighsEngineOptions): Engine;
/** Bounds a problem by the linear relaxation of its mixed-integer program. */
declare function highsBounder(options?: HighsOptions): Bounder;
/** Dispatches a commitment exactly under every rule, with prices by node and by product. */
declare function highsDispatcher(options?: HighsOptions): Dispatcher;

export { HighsEngineOptions, HighsOptions, highsBounder, highsDispatcher, highsEngine };
