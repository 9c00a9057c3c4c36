import {
  type Cause,
  compile,
  type Problem,
  type Result,
  type Solved,
  type Time,
  validate,
} from '@switchcurve/model';
import { directCauses } from '../causes/direct';
import { sideContext, type SolveContext } from '../engines/context';
import { planSearch } from '../engines/plan';
import { checkOptions, type SolveOptions } from '../options';
import type { Platform } from '../platform';
import { finiteOrNull, verified } from '../result';
import { withShortfallPrices } from '../shortfall-prices';
import { acceptInput } from '../solve';
import { moneyOver } from '../tolerances';
import { figure } from '../words';
import { flippedContext, pinned } from './flip';
import { whatChanges } from './instead';
import { fixed } from './own-rules';
import { reasonsIn } from './reasons';
import { acrossScenarios, type DecisionInScenario, scenarioSituations } from './scenarios';
import { type Decision, type Reason, type Situation, situationOf } from './situation';

/** What came of solving again with one decision reversed. */
interface Flip {
  readonly flipStatus: Result['status'];
  /**
   * The whole schedule's least cost, or the least found unless `flipStatus` is `optimal`.
   * `null` where the reverse is proved infeasible. Left out where the solve stopped with no schedule.
   */
  readonly costIfFlipped?: number | null;
  /** No schedule with the decision reversed costs less. `null` where no bound is proved. */
  readonly lowerBoundIfFlipped?: number | null;
  /** What else changes in that schedule: the units that start or stop in this one's place. */
  readonly instead?: string;
  /** Says that the re-solve stopped short, or why the reverse is infeasible. */
  readonly note?: string;
}

/** A decision and its reasons. */
export interface DescribedDecision extends Decision {
  /** The period's label, where the problem has times. */
  readonly time?: Time;
  readonly on: boolean;
  /** MW. */
  readonly output: number;
  /** Strongest first. */
  readonly reasons: readonly Reason[];
  /** Of the schedule that is explained. */
  readonly cost: number;
  /** With these, `on` is the shared commitment, and `output` and `cost` are means. */
  readonly scenarios?: readonly DecisionInScenario[];
}

/** Why a unit is on or off in a period, and what the reverse would cost. */
export interface Explanation extends DescribedDecision, Flip {}

/** What `explain` says, without what the reverse would cost. Nothing is solved. */
export function describeDecision(
  problem: Problem,
  result: Solved,
  decision: Decision,
): DescribedDecision {
  if (!problem?.scenarios) return described(situationOf(problem, result, decision));
  const situations = scenarioSituations(problem, result, decision);
  return described(situations.mean, acrossScenarios(situations));
}

/**
 * Why a unit is on or off in a period, strongest reason first. Each is a fact about this schedule
 * and its prices, with the other units on or off as they are. Nothing is solved again.
 */
export function reasonsFor(problem: Problem, result: Solved, decision: Decision): Reason[] {
  return [...describeDecision(problem, result, decision).reasons];
}

function described(
  situation: Situation,
  why: Pick<DescribedDecision, 'reasons' | 'scenarios'> = { reasons: reasonsIn(situation) },
): DescribedDecision {
  const { system, result, on, run, period } = situation;
  const { times } = system.problem;
  return {
    unit: run.name,
    period: period + 1,
    ...(times && { time: times[period] }),
    on,
    output: run.output[period],
    ...why,
    cost: result.cost,
  };
}

export async function explainOn(
  platform: Platform,
  problem: Problem,
  result: Solved,
  decision: Decision,
  options: SolveOptions = {},
): Promise<Explanation> {
  if (problem?.scenarios !== undefined)
    return explainShared(platform, problem, result, decision, options);
  const { context } = acceptInput(platform, problem, options);
  const situation = situationOf(context.problem, result, decision);
  return { ...described(situation), ...(await solveFlipped(context, situation)) };
}

const INFEASIBLE: Flip = { flipStatus: 'infeasible', costIfFlipped: null };

function because({ on }: Situation, { message }: Cause): Flip {
  return {
    ...INFEASIBLE,
    note: `Suppose that its status is fixed ${on ? 'off' : 'on'}. ${message}`,
  };
}

function stopped(lowerBoundIfFlipped: number | null): Flip {
  const note = 'The re-solve stopped with no schedule, and no proof that there is none.';
  return { flipStatus: 'unknown', lowerBoundIfFlipped, note };
}

/** With scenarios, the decision is reversed in all of them. */
async function explainShared(
  platform: Platform,
  input: Problem,
  result: Solved,
  decision: Decision,
  options: SolveOptions,
): Promise<Explanation> {
  checkOptions(options);
  const problem = withShortfallPrices(validate(input).problem, options);
  const situations = scenarioSituations(problem, result, decision);
  const { mean, each } = situations;
  const description = described(mean, acrossScenarios(situations));
  if (each.some(({ situation }) => situation.on === mean.on && fixed(situation)))
    return { ...description, ...INFEASIBLE };
  const { solveScenarios } = await import('../scenarios/solve');
  const other = await solveScenarios(
    platform,
    pinned(problem, mean),
    { ...options, uncertainty: false },
    [],
  );
  if (other.status === 'infeasible') return { ...description, ...because(mean, other.causes[0]) };
  return {
    ...description,
    ...(other.status === 'unknown' ? stopped(other.lowerBound) : found(other, mean)),
  };
}

async function solveFlipped(asked: SolveContext, situation: Situation): Promise<Flip> {
  if (fixed(situation)) return INFEASIBLE;
  const reversed = pinned(asked.problem, situation);
  const [cause] = directCauses(compile(reversed));
  if (cause) return because(situation, cause);

  const context = await flippedContext(asked, situation);
  const answer = await planSearch(context)();
  if (answer.incumbent)
    return found(verified({ ...context, problem: reversed }, answer, answer.incumbent), situation);
  if (answer.lowerBound === Infinity) {
    const { diagnose } = await import('../causes/diagnose');
    return because(situation, await diagnose(sideContext(asked, reversed)));
  }
  return stopped(finiteOrNull(answer.lowerBound));
}

function found(other: Omit<Solved, 'seconds'>, situation: Situation): Flip {
  const { status, cost, lowerBound } = other;
  const instead = whatChanges(situation, other);
  const flip = {
    flipStatus: status,
    costIfFlipped: cost,
    lowerBoundIfFlipped: lowerBound,
    ...(instead && { instead }),
  };
  if (status === 'optimal') return flip;
  const bound =
    lowerBound === null ? 'no bound is proved' : `none costs less than ${figure(lowerBound)}`;
  const cheaper =
    moneyOver(situation.result.cost, cost) > 0
      ? ' It is cheaper than the schedule explained, which is not optimal.'
      : '';
  const note = `The re-solve stopped short of optimal: ${figure(cost)} is the least found, and ${bound}.${cheaper}`;
  return { ...flip, note };
}
