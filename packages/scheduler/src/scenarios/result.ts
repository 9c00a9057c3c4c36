import {
  compile,
  type Incumbent,
  OPTIMAL_GAP,
  relativeGap,
  type ScenarioResult,
  type Solved,
  verify,
  type WeightedProblem,
} from '@switchcurve/model';
import { sumOf } from '../balance';
import { withDetails } from '../details/details';
import { perDemand } from '../prices/losses';
import { finiteOrNull } from '../result';
import { toSchedule } from '../schedule';
import { highestTrueBound } from '../tolerances';
import { figure } from '../words';
import type { ScenarioContext } from './context';
import { meanOf } from './mean';

export const SCENARIO_MODULES = {
  engine: 'scenarios',
  dispatcher: 'built-in',
  bounder: 'built-in',
};

/** What `withDetails` needs of a result, and one scenario's does not have. */
const OF_THE_RUN = {
  status: 'stopped',
  lowerBound: null,
  gap: null,
  seconds: 0,
  modules: SCENARIO_MODULES,
} as const;
const NOT_IN_A_SCENARIO = [...Object.keys(OF_THE_RUN), 'times', 'warnings'];
/** A mean of these would mislead, or has no meaning. */
const NOT_IN_THE_MEAN = ['name', 'weight', 'shortfalls', 'lines', 'recoveries'];

/** Passes the schedules through `verify`, and states only what that and the bound support. */
export function verifiedScenarios(
  { problem, scenarios, control }: ScenarioContext,
  incumbents: readonly Incumbent[],
  bound: number,
): Omit<Solved, 'seconds'> {
  const warnings: string[] = [];
  const results = scenarios.map((each, index) => resultOf(each, incumbents[index], warnings));
  const mean = meanOf(
    results.map((each) => without(each, NOT_IN_THE_MEAN)),
    scenarios.map(({ weight }) => weight),
  );
  const units = mean.units.map((run, unit) => ({
    ...run,
    on: run.on.map((_, period) => Number(results.some((each) => each.units[unit].on[period]))),
  }));
  const schedule = { ...mean, units, scenarios: results };
  const { cost, violations, shortfalls } = verify(problem, schedule);
  if (violations.length > 0)
    throw internalError(`a schedule that verify rejects: ${violations[0].message}`);

  const highest = sumOf(
    scenarios,
    (each, at) => each.weight * highestTrueBound(compile(each.problem), incumbents[at]),
  );
  if (bound > highest)
    throw internalError(`a lower bound of ${figure(bound)}, but a schedule costs ${figure(cost)}`);
  const lowerBound = Math.min(bound, cost);
  const gap = relativeGap(cost, lowerBound);
  return {
    status: gap <= OPTIMAL_GAP ? 'optimal' : gap <= control.gap ? 'within-gap' : 'stopped',
    lowerBound: finiteOrNull(lowerBound),
    gap: finiteOrNull(gap),
    ...schedule,
    cost,
    ...(shortfalls.length > 0 && { shortfalls }),
    modules: SCENARIO_MODULES,
    warnings,
  };
}

function resultOf(
  { name, weight, problem }: WeightedProblem,
  { commitment, dispatch }: Incumbent,
  warnings: string[],
): ScenarioResult {
  const schedule = toSchedule(problem, commitment, dispatch);
  const { cost, shortfalls } = verify(problem, schedule);
  const prices = perDemand(problem, dispatch.prices);
  const detailed = withDetails(problem, { ...OF_THE_RUN, cost, ...schedule, prices });
  warnings.push(...(detailed.warnings ?? []).map((warning) => `scenario "${name}": ${warning}`));
  return {
    name,
    weight,
    ...without(detailed, NOT_IN_A_SCENARIO),
    ...(shortfalls.length > 0 && { shortfalls }),
  };
}

function without<Tree extends object>(tree: Tree, fields: readonly string[]): Tree {
  return Object.fromEntries(
    Object.entries(tree).filter(([field]) => !fields.includes(field)),
  ) as Tree;
}

function internalError(fault: string): Error {
  return new Error(`internal error, please report it: the search over scenarios gave ${fault}`);
}
