import {
  compile,
  type Control,
  type Feature,
  featuresOf,
  type Incumbent,
  type LinearSolver,
  type Problem,
  type Stage,
  type WeightedProblem,
} from '@switchcurve/model';
import { type DecompositionOptions, gridOf } from '../options';
import type { ThreadPool } from '../response/sweep';
import { closeGap, type Effort, roundOff } from '../search/close-gap';
import { solveRoot } from '../search/root';
import { Safeguard } from '../search/safeguard';
import { Search } from '../search/search';
import { checkWholeMixes } from './checked';
import { relaxScenarios } from './relax-scenarios';
import { ScenarioRows } from './scenario-rows';
import { Schedules, type ServeScenarios } from './schedules';
import { shareFleet } from './shared-fleet';
import { SharedRows } from './shared-rows';
import { offsetOf } from './shared-unit';

/** The numbers in one path for each unit. A solve holds several times as many. */
const MOST_ENTRIES = 2e7;

/** Shared paths and their rows do not describe these. The hull of a cost or of a store's modes still gives a true bound. */
const BEYOND_SHARED_PATHS: readonly Feature[] = [
  'curved-fuel-limits',
  'unit-contingencies',
  'downward-reserve',
  'offline-reserve',
  'reserve-response-times',
  'nested-reserves',
  'resource-reserve',
  'trajectories',
];

/** The collaborators of a decomposition over scenarios, and how much work it may do. */
export interface ScenarioOptions
  extends Pick<DecompositionOptions, 'grid'>,
    Pick<Effort, 'maxNodes'> {
  readonly linearSolver: LinearSolver;
  /** Dispatches each scenario under its commitment. */
  readonly serve: ServeScenarios;
  /** One problem that is like the scenarios, whose prices are the first guess. Default: the first scenario. */
  readonly forecast?: Problem;
  /** The most threads to use, under Node. The schedules are the same for any count. Default 1. */
  readonly threads?: number;
}

/** What a decomposition over scenarios found and proved. */
export interface ScenarioOutcome {
  /** By scenario. */
  readonly incumbents?: readonly Incumbent[];
  /** On the expected cost. `Infinity` proves that no commitment serves every scenario. */
  readonly lowerBound: number;
  readonly stages?: readonly Stage[];
}

/**
 * Searches for the one commitment of least expected cost, by prices for each scenario. It gives
 * `undefined` at once for scenarios that are too large for it, or have a feature that it lacks.
 */
export function decomposeScenarios(
  scenarios: readonly WeightedProblem[],
  control: Control,
  options: ScenarioOptions,
): Promise<ScenarioOutcome | undefined> {
  return decomposeWith(undefined, scenarios, control, options);
}

export async function decomposeWith(
  pool: ThreadPool | undefined,
  problems: readonly WeightedProblem[],
  control: Control,
  options: ScenarioOptions,
): Promise<ScenarioOutcome | undefined> {
  if (!fits(problems)) return undefined;
  const [{ problem: first }] = problems;
  const { forecast = first, linearSolver } = options;
  const systems = problems.map(({ problem, weight }) => ({ system: compile(problem), weight }));
  const fleet = shareFleet(systems);
  const grid = gridOf(first, options);
  const scenarios = systems.map((each, index) => new ScenarioRows(each, index, fleet, grid));
  const rows = new SharedRows(scenarios);
  const input = { scenarios, fleet, rows, forecast: compile(forecast), grid, linearSolver, pool };
  const relaxation = relaxScenarios(input, control);
  if (!relaxation) return { lowerBound: Infinity };

  const schedules = new Schedules(scenarios, options.serve);
  const search = new Search(relaxation, control, {
    serve: schedules.whole,
    findCuts: (mix) => rows.cutsAt(mix),
  });

  const safeguard = new Safeguard(search);
  const root = await solveRoot(search, safeguard);
  const { bound } = root;
  if (bound === Infinity) return { lowerBound: bound };
  const stages: Stage[] = [{ name: 'relaxation', lowerBound: bound }];
  checkWholeMixes(search, input, schedules, bound);
  if (bound < search.cutoff()) await roundOff(search, bound, { safeguard });
  if (search.incumbent) stages.push({ name: 'rounding', cost: search.cost });
  const lowerBound = Math.min(await closeGap(search, root, options), search.cost);
  if (search.incumbent) stages.push({ name: 'search', cost: search.cost, lowerBound });
  return { incumbents: schedules.best, lowerBound, stages };
}

function fits(problems: readonly WeightedProblem[]): boolean {
  const { units, demand } = problems[0].problem;
  const copies = units.filter(({ quickStart }) => quickStart).length * (problems.length - 1);
  return (
    units.length > 0 &&
    (units.length + copies) * offsetOf(problems.length, demand.length) <= MOST_ENTRIES &&
    problems.every(
      ({ problem }) => !featuresOf(problem).some((each) => BEYOND_SHARED_PATHS.includes(each)),
    )
  );
}
