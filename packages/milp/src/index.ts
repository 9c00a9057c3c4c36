import type { Bounder, Control, Dispatcher, Engine, WeightedProblem } from '@switchcurve/model';
import { bounderOn } from './bounder';
import { dispatcherOn } from './dispatcher';
import { engineOn } from './engine';
import type { HighsEngineOptions, HighsOptions } from './options';
import {
  extensiveFormOn,
  type ExtensiveFormOptions,
  type ExtensiveFormOutcome,
} from './scenarios/extensive-form';
import { solveInThread } from './solver/in-thread';

export { leastCostAlone } from './block-alone';
export { type MpsFile, programAsMps, type ProgramOptions } from './mps/mps';
export { type LinearProgram, solveLinearProgram } from './linear-program';
export { highsLinearSolver } from './linear-solver';
export type { ExtensiveFormOptions, ExtensiveFormOutcome, HighsEngineOptions, HighsOptions };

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

/** Solves for one commitment that serves every scenario, as one mixed-integer program. */
export function solveExtensiveForm(
  scenarios: readonly WeightedProblem[],
  control: Control,
  options: ExtensiveFormOptions = {},
): Promise<ExtensiveFormOutcome> {
  return extensiveFormOn(solveInThread, scenarios, control, options);
}
