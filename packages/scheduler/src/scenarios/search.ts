import {
  type Commitment,
  type Fixings,
  FREE,
  type Incumbent,
  OPTIMAL_GAP,
  type Problem,
  relativeGap,
  type Stage,
} from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { DEFAULT_GAP, withShareOfTime } from '../engines/context';
import { searchWithBuiltIns } from '../engines/stages';
import { expectedCost, forecastContext, type ScenarioContext } from './context';
import { envelopeForecast, meanForecast } from './forecasts';
import { serveAll } from './serve';

/** Of the time left, the most that each step may take. */
const SHARE_OF_TIME = {
  forecast: 0.25,
  /** Unless it is the last step that can prove a bound. It then has the program's share. */
  foresight: 0.5,
  core: 0.6,
  /** The rest is for dispatching what the program has found. */
  program: 0.9,
};
/** On/off decisions over all scenarios. With no more, the whole program needs no core to go first. */
const FEW_DECISIONS = 2000;
/** With more that are on or free, HiGHS overruns its time limit in setting the program up. */
const MOST_DECISIONS = 100_000;

const TOO_LARGE =
  'the scenarios are too large to search as one program, so only solving each by itself can give a bound';

/** What the search has found and proved so far. */
export interface Standing {
  /** By scenario. */
  best?: readonly Incumbent[];
  cost: number;
  /** `Infinity` proves the problem infeasible. */
  lowerBound: number;
  /** The scenario that is proved infeasible by itself. */
  infeasible?: number;
  /** Every commitment that was the best for some forecast. */
  readonly commitments: Commitment[];
  readonly stages: Stage[];
  readonly warnings: Set<string>;
}

type Step = (context: ScenarioContext, standing: Standing) => Promise<void>;

/** The stages of a solve with scenarios, in order. A stage is skipped once the gap is met. */
export async function searchScenarios(context: ScenarioContext): Promise<Standing> {
  const { control, scenarios, problem } = context;
  const decisions = decisionsOf(context);
  const steps: [name: string, applies: boolean, Step][] = [
    ['envelope', scenarios.length > 1, tryForecast(envelopeForecast)],
    ['mean forecast', scenarios.length > 1, tryForecast(meanForecast)],
    ['perfect foresight', true, perfectForesight],
    [
      'core',
      decisions > FEW_DECISIONS,
      (_, now) => searchProgram(context, now, agreed(problem, now)),
    ],
    ['extensive form', true, searchProgram],
  ];
  const standing: Standing = {
    cost: Infinity,
    lowerBound: -Infinity,
    commitments: [],
    stages: [],
    warnings: new Set(),
  };
  for (const [name, applies, step] of steps) {
    if (control.shouldStop() || isSettled(context, standing)) break;
    if (!applies) continue;
    await step(context, standing);
    const { cost, lowerBound } = standing;
    if (lowerBound < Infinity) control.report({ cost, lowerBound: Math.min(cost, lowerBound) });
    standing.stages.push({
      name,
      ...(Number.isFinite(cost) && { cost }),
      ...(Number.isFinite(lowerBound) && { lowerBound }),
    });
  }
  return standing;
}

function decisionsOf({ scenarios, problem }: ScenarioContext): number {
  return scenarios.length * problem.units.length * problem.demand.length;
}

function isSettled({ control }: ScenarioContext, { cost, lowerBound }: Standing): boolean {
  return (
    lowerBound === Infinity || relativeGap(cost, lowerBound) <= Math.max(control.gap, OPTIMAL_GAP)
  );
}

function offer(context: ScenarioContext, standing: Standing, found?: readonly Incumbent[]): void {
  const cost = found ? expectedCost(context, found) : Infinity;
  if (cost < standing.cost) Object.assign(standing, { best: found, cost });
}

async function tryCommitment(
  context: ScenarioContext,
  standing: Standing,
  commitment: Commitment,
): Promise<void> {
  offer(context, standing, await serveAll(context, commitment));
}

/** Among several scenarios, one forecast's optimum settles nothing, so it is not worth proving. */
function loosened(context: ScenarioContext): ScenarioContext {
  if (context.scenarios.length === 1) return context;
  return {
    ...context,
    options: { ...context.options, gap: Math.max(context.control.gap, DEFAULT_GAP) },
  };
}

function tryForecast(forecastOf: (context: ScenarioContext) => Problem): Step {
  return async (context, standing) => {
    const own = forecastContext(loosened(context), forecastOf(context), SHARE_OF_TIME.forecast);
    const { incumbent } = await searchWithBuiltIns(own);
    if (!incumbent) return;
    standing.commitments.push(incumbent.commitment);
    await tryCommitment(context, standing, incumbent.commitment);
  };
}

/** No shared commitment costs less than `Σ weight·(the scenario's least cost by itself)`. */
async function perfectForesight(context: ScenarioContext, standing: Standing): Promise<void> {
  const { scenarios } = context;
  const control = withShareOfTime(
    context.control,
    scenarios.length > 1 && decisionsOf(context) <= MOST_DECISIONS
      ? SHARE_OF_TIME.foresight
      : SHARE_OF_TIME.program,
  );
  let bound = 0;
  let dearest: Incumbent | undefined;
  for (const [index, { problem, weight }] of scenarios.entries()) {
    if (control.shouldStop()) return;
    const own = forecastContext(
      { ...loosened(context), control },
      problem,
      1 / (scenarios.length - index),
    );
    const { incumbent, lowerBound } = await searchWithBuiltIns(own);
    if (!incumbent && lowerBound === Infinity) {
      Object.assign(standing, { lowerBound, infeasible: index });
      return;
    }
    bound += weight * Math.min(lowerBound, incumbent?.cost ?? Infinity);
    if (!incumbent) continue;
    standing.commitments.push(incumbent.commitment);
    if (incumbent.cost > (dearest?.cost ?? -Infinity)) dearest = incumbent;
  }
  standing.lowerBound = bound;
  if (dearest && !isSettled(context, standing))
    await tryCommitment(context, standing, dearest.commitment);
}

/** The decisions on which every commitment so far agrees. */
function agreed({ units, demand }: Problem, { commitments, best = [] }: Standing): Fixings {
  const all = [...commitments, ...best.map(({ commitment }) => commitment)];
  return Int8Array.from({ length: units.length * demand.length }, (_, index) =>
    all.length > 0 && all.every((each) => each[index] === all[0][index]) ? all[0][index] : FREE,
  );
}

/** Searches the extensive form. Under fixings it can find a schedule, but proves no bound. */
async function searchProgram(
  context: ScenarioContext,
  standing: Standing,
  fixings?: Fixings,
): Promise<void> {
  const { platform, problem, scenarios, control } = context;
  const open =
    fixings?.filter((fixing) => fixing !== 0).length ??
    problem.units.length * problem.demand.length;
  if (open * scenarios.length > MOST_DECISIONS) {
    if (!fixings) standing.warnings.add(TOO_LARGE);
    return;
  }
  const {
    incumbents,
    lowerBound,
    warnings = [],
  } = await platform.solveExtensiveForm(
    scenarios,
    withShareOfTime(control, fixings ? SHARE_OF_TIME.core : SHARE_OF_TIME.program),
    { grid: dcGrid, fixings, known: standing.best, overtime: control },
  );
  offer(context, standing, incumbents);
  for (const warning of warnings) standing.warnings.add(warning);
  if (!fixings) standing.lowerBound = Math.max(standing.lowerBound, lowerBound);
}
