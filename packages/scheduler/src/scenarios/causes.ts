import type { Cause } from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { diagnose } from '../causes/diagnose';
import { directCauses } from '../causes/direct';
import { withShareOfTime } from '../engines/context';
import { joined } from '../words';
import { forecastContext, type ScenarioContext } from './context';

/** Of the time left, the most that one trial may take. */
const SHARE_PER_TRIAL = 0.25;
/** At this gap, the first schedule ends a search. */
const ANY_SCHEDULE = 1;

function inScenario(name: string, cause: Cause): Cause {
  return { ...cause, message: `Scenario "${name}": ${cause.message}` };
}

/** What rules out a scenario at sight. */
export function directScenarioCauses(context: ScenarioContext): Cause[] {
  return context.scenarios.flatMap(({ name, problem }) =>
    directCauses(forecastContext(context, problem, 1).system).map((cause) =>
      inScenario(name, cause),
    ),
  );
}

/** Why one scenario is infeasible by itself. */
export async function diagnoseScenario(context: ScenarioContext, index: number): Promise<Cause> {
  const { name, problem } = context.scenarios[index];
  return inScenario(name, await diagnose(forecastContext(context, problem, 1)));
}

/** The scenarios that no commitment serves together. One is left out only where the rest are proved to clash. */
export async function diagnoseClash({
  platform,
  scenarios,
  control,
}: ScenarioContext): Promise<Cause> {
  let clashing = scenarios;
  for (const scenario of scenarios) {
    const rest = clashing.filter((each) => each !== scenario);
    if (rest.length === 0 || control.shouldStop()) break;
    const trial = {
      ...withShareOfTime(control, SHARE_PER_TRIAL),
      gap: ANY_SCHEDULE,
      report: () => undefined,
    };
    const { lowerBound } = await platform.solveExtensiveForm(rest, trial, { grid: dcGrid });
    if (lowerBound === Infinity) clashing = rest;
  }
  const names = joined(clashing.map(({ name }) => `"${name}"`));
  const message =
    clashing.length > 1
      ? `No one commitment serves the scenarios ${names} together.`
      : `No commitment serves the scenario ${names}.`;
  return { period: 1, message, constraint: 'shared-commitment', units: [], shortfall: null };
}
