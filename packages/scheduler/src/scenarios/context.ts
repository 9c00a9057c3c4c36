import {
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

/** One valid problem with scenarios to solve. */
export interface ScenarioContext {
  readonly platform: Platform;
  readonly problem: Problem;
  readonly scenarios: readonly WeightedProblem[];
  readonly options: SolveOptions;
  readonly control: Control;
}

/** Starts the clock. */
export function createScenarioContext(
  platform: Platform,
  problem: Problem,
  options: SolveOptions,
): ScenarioContext {
  const scenarios = scenarioProblems(problem);
  const { timeLimitSeconds = DEFAULT_TIME_LIMIT_SECONDS, signal, onProgress } = options;
  const gap =
    options.gap ?? (scenarios.some((each) => couplesPeriods(each.problem)) ? DEFAULT_GAP : 0);
  const control = createControl({ gap, timeLimitSeconds, signal, onProgress });
  return { platform, problem, scenarios, options, control };
}

/** Refuses, by name, each engine and module that works on one forecast only. */
export function checkScenarioOptions(options: SolveOptions): void {
  const { engine = 'auto', dispatcher = [], bounder = [], branchingRule, branching } = options;
  const nameOf = (module: string | { readonly name: string }): string =>
    typeof module === 'string' ? module : module?.name;
  const refused = [
    ...(engine === 'auto' || engine === 'milp' ? [] : [`the engine "${engine}"`]),
    ...[dispatcher].flat().map((each) => `the dispatcher "${nameOf(each)}"`),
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
  return createContext(platform, forecast, { ...options, timeLimitSeconds, onProgress: undefined });
}

export function expectedCost(
  { scenarios }: ScenarioContext,
  incumbents: readonly Incumbent[],
): number {
  return scenarios.reduce((sum, { weight }, index) => sum + weight * incumbents[index].cost, 0);
}
