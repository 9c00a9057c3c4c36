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
import { solveInWorker } from './node/in-worker';

export { type LinearProgram, solveLinearProgram } from './linear-program';
export { highsLinearSolver } from './linear-solver';
export type { ExtensiveFormOptions, ExtensiveFormOutcome, HighsEngineOptions, HighsOptions };

/** The mixed-integer engine. Given a signal, HiGHS runs in a worker thread and stops at once. */
export function highsEngine(options: HighsEngineOptions = {}): Engine {
  return engineOn(solveInWorker, options);
}

/** The linear relaxation, which a signal can stop. */
export function highsBounder(options: HighsOptions = {}): Bounder {
  return bounderOn(solveInWorker, options);
}

/** The exact dispatch, which a signal can stop. */
export function highsDispatcher(options: HighsOptions = {}): Dispatcher {
  return dispatcherOn(solveInWorker, options);
}

/** The extensive form, which a signal can stop. */
export function solveExtensiveForm(
  scenarios: readonly WeightedProblem[],
  control: Control,
  options: ExtensiveFormOptions = {},
): Promise<ExtensiveFormOutcome> {
  return extensiveFormOn(solveInWorker, scenarios, control, options);
}
