import type { Incumbent, Problem } from '@switchcurve/model';
import { DEFAULT_GAP, withShareOfTime } from '../engines/context';
import { searchWithBuiltIns } from '../engines/stages';
import { decisionsOf, forecastContext, type ScenarioContext } from './context';
import { allOf, serveAll } from './serve';
import { isSettled, offer, prove, type Step } from './standing';
import { SCENARIO_STEERING } from './steering';

const { shareOfTime, mostDecisions } = SCENARIO_STEERING;

/** Scenarios that are all the same are one forecast, and are solved as one. */
export const asOneForecast: Step = async (context, standing) => {
  const { scenarios, control } = context;
  const own = forecastContext(context, scenarios[0].problem, 1);
  const answer = await searchWithBuiltIns({
    ...own,
    control: { ...own.control, report: control.report },
  });
  const { incumbent, provisional, lowerBound, warnings = [] } = answer;
  const found = incumbent && scenarios.map(() => incumbent);
  offer(context, standing, found);
  prove(standing, lowerBound);
  if (provisional) standing.provisional = found;
  for (const warning of warnings) standing.warnings.add(warning);
};

/** Among several scenarios, one forecast's optimum settles nothing, so it is not worth proving. */
function loosened(context: ScenarioContext): ScenarioContext {
  return {
    ...context,
    options: { ...context.options, gap: Math.max(context.control.gap, DEFAULT_GAP) },
  };
}

/** Commits for one forecast, and tries that commitment on every scenario. */
export function tryForecast(forecastOf: (context: ScenarioContext) => Problem): Step {
  return async (context, standing) => {
    const own = forecastContext(loosened(context), forecastOf(context), shareOfTime.forecast);
    const { incumbent } = await searchWithBuiltIns(own);
    if (!incumbent) return;
    standing.commitments.push(incumbent.commitment);
    offer(context, standing, allOf(await serveAll(context, incumbent.commitment)));
  };
}

/** Solves each scenario by itself. No shared commitment costs less than `Σ weight·(its least cost)`. */
export async function solveEach(
  context: ScenarioContext,
): Promise<{ incumbents: (Incumbent | undefined)[]; lowerBound: number }> {
  const { scenarios, control } = context;
  const incumbents = scenarios.map((): Incumbent | undefined => undefined);
  let sum = 0;
  for (const [index, { problem, weight }] of scenarios.entries()) {
    if (control.shouldStop()) return { incumbents, lowerBound: -Infinity };
    const own = forecastContext(context, problem, 1 / (scenarios.length - index));
    const { incumbent, lowerBound } = await searchWithBuiltIns(own);
    if (!incumbent && lowerBound === Infinity) return { incumbents, lowerBound };
    sum += weight * Math.min(lowerBound, incumbent?.cost ?? Infinity);
    incumbents[index] = incumbent;
  }
  return { incumbents, lowerBound: sum };
}

/** Takes the bound of perfect foresight, and tries the dearest scenario's commitment on all. */
export const perfectForesight: Step = async (context, standing) => {
  const share = decisionsOf(context) <= mostDecisions ? shareOfTime.foresight : shareOfTime.program;
  const control = withShareOfTime(context.control, share);
  const { incumbents, lowerBound } = await solveEach({ ...loosened(context), control });
  prove(standing, lowerBound);
  const found = incumbents.filter((each) => each !== undefined).sort((a, b) => b.cost - a.cost);
  standing.commitments.push(...found.map(({ commitment }) => commitment));
  if (found.length > 0 && !isSettled(context, standing))
    offer(context, standing, allOf(await serveAll(context, found[0].commitment)));
};
