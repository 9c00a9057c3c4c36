import {
  type Bounder,
  type BranchingRule,
  compile,
  compiledOnce,
  type Control,
  type Engine,
  type Outcome,
  type Problem,
  relativeGap,
  type System,
  type WarmStart,
} from '@switchcurve/model';
import { rollHorizon, windowsFor } from '@switchcurve/rolling';
import { hourByHour } from './dispatch/hour-by-hour';
import { solveHorizon, type Task } from './horizon';
import { type DecompositionOptions, featuresWith, gridOf, settledBySearch } from './options';
import { bestProfits } from './profits';
import { fitsMaster } from './relax';
import { modelFleet } from './response/fleet';
import type { ThreadPool } from './response/sweep';
import type { UnitModel } from './response/unit-model';
import type { Effort } from './search/close-gap';

/** The decomposition engine's collaborators, and how much work it may do. */
export interface EngineOptions extends DecompositionOptions, Effort {
  /** The most threads to use, under Node. The schedule is the same for any count. Default 1. */
  readonly threads?: number;
  /** Picks the decision on which to split a node. Default: how many of some like units run. */
  readonly branchingRule?: BranchingRule;
  /** Is asked about each node's fixings, and the stronger bound is kept. Default none. */
  readonly bounder?: Bounder;
}

/** Schedules the whole horizon at once, and searches until the gap is met. */
export function decompositionEngine(options: EngineOptions = {}): Engine {
  return engineWith(options, () => undefined);
}

export function engineWith(
  options: EngineOptions,
  createPool: (problem: Problem) => ThreadPool | undefined,
): Engine {
  return {
    name: 'decomposition',
    features: [...featuresWith(options), ...settledBySearch(options)],
    async solve(given, control, start = {}) {
      const problem = compiledOnce(given);
      const first = await inWindows(compile(problem), options, control, start);
      const { incumbent, lowerBound, boundPrices = start.prices } = first;
      const gap = relativeGap(incumbent?.cost ?? Infinity, lowerBound);
      const isMet = lowerBound === Infinity || (gap <= control.gap && !options.furtherNodes);
      if (isMet || control.shouldStop()) return first;

      const pool = createPool(problem);
      try {
        const from = { ...start, incumbent, prices: boundPrices };
        const task = { ...(await taskOf(problem, options, control, from)), pool };
        if (!fitsMaster(task)) return first;
        const whole = await solveHorizon(task, control);
        return {
          ...whole,
          lowerBound: Math.max(whole.lowerBound, lowerBound),
          ...(first.stages && { stages: [...first.stages, ...(whole.stages ?? [])] }),
        };
      } finally {
        pool?.close();
      }
    },
  };
}

async function taskOf(
  problem: Problem,
  options: EngineOptions,
  control: Control,
  start: WarmStart,
): Promise<Task> {
  const system = compile(problem);
  const units = modelFleet(system);
  return {
    ...start,
    system,
    units,
    grid: gridOf(problem, options),
    linearSolver: options.linearSolver,
    shortcut: await hourByHour(system, paysToTry(units) ? options.hourly : undefined, control),
    maxNodes: options.maxNodes,
    furtherNodes: options.furtherNodes,
    branchingRule: options.branchingRule,
    boundOf: await options.bounder?.prepare(problem, control),
  };
}

/** A pivot costs the square of the horizon, so a long one with no store, budget or network is rolled first. */
async function inWindows(
  system: System,
  options: EngineOptions,
  control: Control,
  start: WarmStart,
): Promise<Outcome> {
  const { problem, blocks, groupLimits } = system;
  const windows = windowsFor(system);
  const isPlain =
    !problem.network && groupLimits.length === 0 && blocks.every(({ rows }) => rows.length === 0);
  if (!windows || !isPlain || start.incumbent)
    return { incumbent: start.incumbent, lowerBound: -Infinity };

  const effort = { hourly: options.hourly, linearSolver: options.linearSolver, maxNodes: 1 };
  const solveWindow = async (window: Problem, own: Control, from: WarmStart): Promise<Outcome> => {
    const task = await taskOf(compiledOnce(window), effort, own, from);
    return fitsMaster(task) ? solveHorizon(task, own) : { lowerBound: -Infinity };
  };
  return rollHorizon(problem, { ...windows, solveWindow, bestProfits }, control, start);
}

/** Under ramps, hourly dispatch seldom holds, and on straight costs the master's mix is exact already. */
function paysToTry(units: readonly UnitModel[]): boolean {
  const isCurved = ({ costs }: UnitModel): boolean => costs.some(({ curvature }) => curvature > 0);
  return !units.some(({ ramped }) => ramped) || units.some(isCurved);
}
