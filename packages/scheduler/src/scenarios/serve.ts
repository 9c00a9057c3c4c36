import { type Commitment, FREE, type Incumbent } from '@switchcurve/model';
import { accepted } from '../engines/first-schedule/stages';
import { searchWithBuiltIns } from '../engines/stages';
import { forecastContext, type ScenarioContext } from './context';
import { dispatchScenario } from './dispatch';
import type { Served } from './threads';

/** Dispatches each scenario under its own commitment, on as many threads as there are. */
export async function dispatchAll(
  { platform, scenarios, control, pool }: ScenarioContext,
  commitments: readonly Commitment[],
): Promise<Served[]> {
  const here = (scenario: number): Promise<Served> =>
    dispatchScenario(platform, scenarios[scenario].problem, commitments[scenario], control);
  if (pool) return pool.dispatch(commitments, control, here);
  const served: Served[] = [];
  for (const scenario of scenarios.keys()) served.push(await here(scenario));
  return served;
}

/** Each scenario's best schedule under one commitment, from which only quick-start units may depart. */
export async function serveAll(
  context: ScenarioContext,
  commitment: Commitment,
): Promise<Served[]> {
  const { scenarios, control } = context;
  const { units, demand } = context.problem;
  if (!units.some(({ quickStart }) => quickStart))
    return dispatchAll(
      context,
      scenarios.map(() => commitment),
    );

  const fixings = Int8Array.from(commitment, (on, index) =>
    units[Math.floor(index / demand.length)].quickStart ? FREE : on,
  );
  const served: Served[] = scenarios.map(() => undefined);
  for (const [index, { problem }] of scenarios.entries()) {
    if (control.shouldStop()) break;
    const own = forecastContext(context, problem, 1 / (scenarios.length - index));
    const { incumbent, provisional, lowerBound } = await searchWithBuiltIns({
      ...own,
      start: { fixings },
    });
    if (incumbent && !provisional)
      served[index] = accepted(own, incumbent.commitment, incumbent.dispatch);
    else if (lowerBound === Infinity) served[index] = 'infeasible';
  }
  return served;
}

/** The schedules, if every scenario has one. */
export function allOf(served: readonly Served[]): readonly Incumbent[] | undefined {
  return served.every((each) => typeof each === 'object') ? served : undefined;
}
