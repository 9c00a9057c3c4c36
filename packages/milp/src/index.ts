import type { Bounder, Dispatcher, Engine } from '@switchcurve/model';
import { bounderOn } from './bounder';
import { dispatcherOn } from './dispatcher';
import { engineOn } from './engine';
import type { HighsEngineOptions, HighsOptions } from './options';
import { solveInThread } from './solver/in-thread';

export { leastCostAlone } from './block-alone';
export { type MpsFile, programAsMps, type ProgramOptions } from './mps/mps';
export { type LinearProgram, solveLinearProgram } from './linear-program';
export { highsLinearSolver } from './linear-solver';
export type { HighsEngineOptions, HighsOptions };

/** Solves the whole problem as a mixed-integer program. It blocks the thread while HiGHS runs. */
export function highsEngine(options: HighsEngineOptions = {}): Engine {
  return engineOn(solveInThread, options);
}

/** Bounds a problem by the linear relaxation of its mixed-integer program. */
export function highsBounder(options: HighsOptions = {}): Bounder {
  return bounderOn(solveInThread, options);
}

/** Dispatches a commitment exactly under every rule, with prices by node and by product. */
export function highsDispatcher(options: HighsOptions = {}): Dispatcher {
  return dispatcherOn(solveInThread, options);
}
