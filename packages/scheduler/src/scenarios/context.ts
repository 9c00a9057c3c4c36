import {
  compiledOnce,
  type Control,
  couplesPeriods,
  createControl,
  type Incumbent,
  InputError,
  type Problem,
  scenarioProblems,
  type WeightedProblem,
} from '@switchcurve/model';
import {
  createContext,
  DEFAULT_GAP,
  DEFAULT_TIME_LIMIT_SECONDS,
  type SolveContext,
} from '../engines/context';
import type { SolveOptions } from '../options';
import type { Platform } from '../platform';
import { SCENARIO_STEERING } from './steering';
import type { ScenarioPool } from './threads';

/** One valid problem with scenarios to solve. */
export interface ScenarioContext {
  readonly platform: Platform;
  readonly problem: Problem;
  readonly scenarios: readonly WeightedProblem[];
  readonly options: SolveOptions;
  readonly control: Control;
  /** For these very scenarios. */
  readonly pool?: ScenarioPool;
}

/** Starts the clock, which stops early enough for the result to be checked and written within the limit. */
export function createScenarioContext(
  platform: Platform,
  problem: Problem,
  options: SolveOptions,
): ScenarioContext {
  const { timeLimitSeconds: limit = DEFAULT_TIME_LIMIT_SECONDS, signal, onProgress } = options;
  const { resultSeconds, mostResultShare } = SCENARIO_STEERING;
  const scenarios = scenarioProblems(problem);
  const gap =
    options.gap ?? (scenarios.some((each) => couplesPeriods(each.problem)) ? DEFAULT_GAP : 0);
  const timeLimitSeconds =
    limit - Math.min(mostResultShare * limit, resultSeconds * decisionsOf({ problem, scenarios }));
  const control = createControl({ gap, timeLimitSeconds, signal, onProgress });
  const compiled = scenarios.map((each) => ({ ...each, problem: compiledOnce(each.problem) }));
  return { platform, problem, scenarios: compiled, options, control };
}

/** The on/off decisions, counted once for each scenario. */
export function decisionsOf({
  scenarios,
  problem,
}: Pick<ScenarioContext, 'scenarios' | 'problem'>): number {
  return scenarios.length * problem.units.length * problem.demand.length;
}

/** Refuses, by name, each engine and module that works on one forecast only. */
export function checkScenarioOptions(options: SolveOptions): void {
  const { engine, bounder = [], branchingRule, branching } = options;
  const nameOf = (module: string | { readonly name: string }): string =>
    typeof module === 'string' ? module : module?.name;
  const refused = [
    ...(engine === 'analytic' ? [`the engine "${engine}"`] : []),
    ...[bounder].flat().map((each) => `the bounder "${nameOf(each)}"`),
    ...(branchingRule ? ['a branching rule'] : []),
    ...(branching === false ? ['the mode without branching'] : []),
  ];
  if (refused.length === 0) return;
  throw new InputError(
    refused.map((who) => `${who} does not handle scenarios, which this problem has`),
  );
}

/** For a solve of one forecast, which has a share of the time left and reports no progress. */
export function forecastContext(
  { platform, options, control }: ScenarioContext,
  forecast: Problem,
  shareOfTime: number,
): SolveContext {
  const timeLimitSeconds = shareOfTime * control.secondsLeft();
  // A named decomposition may lack a feature of the problem, and `auto` picks it where it fits.
  const engine = options.engine === 'milp' ? 'milp' : 'auto';
  return createContext(platform, forecast, {
    ...options,
    engine,
    timeLimitSeconds,
    onProgress: undefined,
  });
}

export function expectedCost(
  { scenarios }: ScenarioContext,
  incumbents: readonly Incumbent[],
): number {
  return scenarios.reduce((sum, { weight }, index) => sum + weight * incumbents[index].cost, 0);
}
