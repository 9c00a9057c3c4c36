import type { Dispatcher, Problem, Result, Solved } from '@switchcurve/model';
import { explainOn, type Explanation } from './explain/explain';
import type { Decision } from './explain/situation';
import { adaptDispatcherWith } from './modules/adapters/adapt-dispatcher';
import { dispatcherOn } from './modules/built-in';
import type { SolveOptions } from './options';
import { PORTABLE } from './platform';
import { convexHullPricesOn, type HullOptions, type HullPrices } from './prices/convex-hull';
import { type RollOptions, rollOn, type RollResult } from './roll/roll';
import { solveOn } from './solve';

export { withDetails } from './details/details';
export { lineFlows } from './details/lines';
export {
  describeDecision,
  type DescribedDecision,
  type Explanation,
  reasonsFor,
} from './explain/explain';
export type { DecisionInScenario } from './explain/scenarios';
export type { Decision, Reason } from './explain/situation';
export { adaptBounder } from './modules/adapters/adapt-bounder';
export { combineBounders } from './modules/combine-bounders';
export { ModuleError } from './modules/module-error';
export { type MpsOptions, writeMps } from './mps';
export { BOUNDERS, DISPATCHERS, ENGINES } from './options';
export type {
  BounderName,
  DispatcherName,
  EngineName,
  ShortfallPrices,
  SolveOptions,
} from './options';
export type { HullOptions, HullPrices } from './prices/convex-hull';
export { settle, settleAll, type Settlement } from './prices/settle';
export { refusalsFor } from './refusals';
export type { PartlySolved } from './roll/partly-solved';
export type { RollOptions, RollProgress, RollResult } from './roll/roll';
export { withShortfallPrices } from './shortfall-prices';

/**
 * The least-cost schedule that can be found within the options' limits, checked by `verify`, with
 * a lower bound; or the causes of there being none. Throws an `InputError` for a bad problem or
 * option, and a `ModuleError` for a faulty dispatcher or bounder.
 */
export function solve(problem: Problem, options?: SolveOptions): Promise<Result> {
  return solveOn(PORTABLE, problem, options);
}

/**
 * Why a unit is on or off in a period, and what the reverse would cost, from a second solve.
 * Give it the options that the result was solved with.
 */
export function explain(
  problem: Problem,
  result: Solved,
  decision: Decision,
  options?: SolveOptions,
): Promise<Explanation> {
  return explainOn(PORTABLE, problem, result, decision, options);
}

/** The prices that prove the highest bound, and so leave the least lost opportunity in all. */
export function convexHullPrices(problem: Problem, options?: HullOptions): Promise<HullPrices> {
  return convexHullPricesOn(PORTABLE, problem, options);
}

/**
 * Schedules a long horizon window by window: solves one, keeps its first step, and hands the state
 * over to the next. Each window knows what the water and the budgets that it leaves are worth.
 * The schedule passes `verify` as a whole, and the windows' prices prove its bound.
 */
export function roll(problem: Problem, options: RollOptions): Promise<RollResult> {
  return rollOn(PORTABLE, problem, options);
}

/**
 * Lifts a dispatcher to problems with features that it lacks, apart from networks and areas. It is
 * then offered one period at a time, within limits drawn round the dispatch of `reference`, which
 * also sets the prices. The default reference is the quickest built-in that handles the problem.
 */
export function adaptDispatcher(dispatcher: Dispatcher, reference?: Dispatcher): Dispatcher {
  return adaptDispatcherWith(dispatcher, reference ? () => reference : dispatcherOn(PORTABLE));
}
