import {
  type Cause,
  compile,
  compiledOnce,
  periodLabels,
  type WeightedProblem,
} from '@switchcurve/model';
import { sumOf } from '../balance';
import { diagnose, firstThat } from '../causes/diagnose';
import { directCauses } from '../causes/direct';
import { firstPeriods } from '../causes/relaxations';
import { withShareOfTime } from '../engines/context';
import { joined } from '../words';
import { forecastContext, type ScenarioContext } from './context';
import { searchScenarios } from './search';
import { SCENARIO_STEERING } from './steering';

/** At this gap, the first schedule ends a search. */
const ANY_SCHEDULE = 1;

function inScenario(name: string, cause: Cause): Cause {
  return { ...cause, message: `Scenario "${name}": ${cause.message}` };
}

/** What rules out a scenario at sight. */
export function directScenarioCauses({ scenarios }: ScenarioContext): Cause[] {
  return scenarios.flatMap(({ name, problem }) =>
    directCauses(compile(problem)).map((cause) => inScenario(name, cause)),
  );
}

/**
 * The first period by which no commitment serves the scenarios, and those that clash by then. A
 * period or a scenario is left out only where the rest are proved to clash. One that is left by
 * itself has a cause of the usual kind.
 */
export async function diagnoseScenarios(context: ScenarioContext): Promise<Cause> {
  const { problem, scenarios } = context;
  const period = await firstThat(problem.demand.length, (count) =>
    clash(context, scenarios, count),
  );
  let clashing = scenarios;
  // Leaving out many at a time keeps the trials few, since few scenarios are usually to blame.
  for (let size = scenarios.length >> 1; size > 0; size >>= 1) {
    for (let from = 0; from < clashing.length; ) {
      const rest = clashing.toSpliced(from, size);
      if (rest.length > 0 && (await clash(context, rest, period))) clashing = rest;
      else from += size;
    }
  }
  if (clashing.length === 1) {
    const [{ name, problem: own }] = clashing;
    return inScenario(name, await diagnose(forecastContext(context, own, 1)));
  }
  const names = joined(clashing.map(({ name }) => `"${name}"`));
  const when =
    problem.demand.length > 1 ? ` through ${periodLabels(problem).name(period - 1)}` : '';
  const message = `No one commitment serves the scenarios ${names} together${when}.`;
  return { period, message, constraint: 'shared-commitment', units: [], shortfall: null };
}

/** Whether it is proved that no commitment serves these scenarios through their first periods. */
async function clash(
  { platform, control }: ScenarioContext,
  some: readonly WeightedProblem[],
  periods: number,
): Promise<boolean> {
  if (control.shouldStop()) return false;
  const total = sumOf(some, ({ weight }) => weight);
  const scenarios = some.map(({ name, weight, problem }) => ({
    name,
    weight: weight / total,
    problem: compiledOnce(firstPeriods(problem, periods)),
  }));
  const clock = withShareOfTime(control, SCENARIO_STEERING.shareOfTime.trial);
  const { lowerBound } = await searchScenarios({
    platform,
    problem: scenarios[0].problem,
    scenarios,
    options: { gap: ANY_SCHEDULE, signal: control.signal },
    control: { ...clock, gap: ANY_SCHEDULE, report: () => undefined },
  });
  return lowerBound === Infinity;
}
