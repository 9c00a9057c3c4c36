import { Bounder, Dispatcher, Engine } from '@switchcurve/model';
import { H as HighsOptions, a as HighsEngineOptions } from './options-CTyAtKts.js';

/** The mixed-integer engine. Given a signal, HiGHS runs in a worker thread and stops at once. */
declare function highsEngine(options?: HighsEngineOptions): Engine;
/** The linear relaxation, which a signal can stop. */
declare function highsBounder(options?: HighsOptions): Bounder;
/** The exact dispatch, which a signal can stop. */
declare function highsDispatcher(options?: HighsOptions): Dispatcher;

export { HighsEngineOptions, HighsOptions, highsBounder, highsDispatcher, highsEngine };
