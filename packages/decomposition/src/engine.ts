import {
  type Bounder,
  type BranchingRule,
  compile,
  type Engine,
  type Outcome,
  type Problem,
  relativeGap,
} from '@switchcurve/model';
import { hourByHour } from './dispatch/hour-by-hour';
import { solveHorizon, type Task } from './horizon';
import { fitsMaster } from './master/relax';
import { type DecompositionOptions, featuresWith, gridOf } from './options';
import { modelFleet } from './response/fleet';
import type { ThreadPool } from './response/sweep';
import type { UnitModel } from './response/unit-model';
import type { Effort } from './search/close-gap';
import { solveInWindows, suitsWindows } from './windows/windows';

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
    features: featuresWith(options),
    async solve(problem, control, start = {}) {
      const pool = createPool(problem);
      try {
        const system = compile(problem);
        const units = modelFleet(system);
        const task: Task = {
          ...start,
          system,
          units,
          grid: gridOf(problem, options),
          shortcut: await hourByHour(
            system,
            paysToTry(units) ? options.hourly : undefined,
            control,
          ),
          maxNodes: options.maxNodes,
          furtherNodes: options.furtherNodes,
          branchingRule: options.branchingRule,
          boundOf: await options.bounder?.prepare(problem, control),
        };
        const first: Outcome = suitsWindows(task)
          ? await solveInWindows(task, control)
          : { incumbent: start.incumbent, lowerBound: -Infinity };
        const { incumbent, lowerBound, boundPrices = start.prices } = first;
        const met =
          relativeGap(incumbent?.cost ?? Infinity, lowerBound) <= control.gap && !task.furtherNodes;
        if (met || control.shouldStop() || !fitsMaster(task)) return first;

        const whole = await solveHorizon(
          { ...task, pool, incumbent, prices: boundPrices },
          control,
        );
        return { ...whole, lowerBound: Math.max(whole.lowerBound, lowerBound) };
      } finally {
        pool?.close();
      }
    },
  };
}

/** Under ramps, hourly dispatch seldom holds, and on straight costs the master's mix is exact already. */
function paysToTry(units: readonly UnitModel[]): boolean {
  const isCurved = ({ costs }: UnitModel): boolean => costs.some(({ curvature }) => curvature > 0);
  return !units.some(({ ramped }) => ramped) || units.some(isCurved);
}
