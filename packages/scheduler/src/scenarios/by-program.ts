import { type Fixings, FREE } from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { withShareOfTime } from '../engines/context';
import { STEERING } from '../engines/steering';
import type { ScenarioContext } from './context';
import { offer, prove, type Standing, type Step } from './standing';
import { SCENARIO_STEERING } from './steering';

const { shareOfTime, fewDecisions, mostDecisions } = SCENARIO_STEERING;
const TOO_LARGE =
  'the scenarios are too large to search as one program, and prices cannot see all their rules, so the bound may stay weak';

/** Searches the extensive form with those decisions fixed on which every commitment so far agrees. */
export const core: Step = (context, standing) => {
  const { units, demand } = context.problem;
  const { commitments, best = [] } = standing;
  const all = [...commitments, ...best.map(({ commitment }) => commitment)];
  const fixings = Int8Array.from({ length: units.length * demand.length }, (_, index) =>
    all.length > 0 && all.every((each) => each[index] === all[0][index]) ? all[0][index] : FREE,
  );
  return extensiveForm(context, standing, fixings);
};

/** Under fixings it can find a schedule, but proves no bound. */
export async function extensiveForm(
  context: ScenarioContext,
  standing: Standing,
  fixings?: Fixings,
): Promise<void> {
  const { platform, problem, scenarios, control } = context;
  const open =
    scenarios.length *
    (fixings?.filter((fixing) => fixing !== 0).length ??
      problem.units.length * problem.demand.length);
  if (open > mostDecisions && !fixings && !standing.isDecomposed) standing.warnings.add(TOO_LARGE);
  const leastSeconds = open > fewDecisions ? STEERING.secondsPerDecision * open : 0;
  if (open > mostDecisions || control.secondsLeft() < leastSeconds) return;

  const known = standing.best === standing.provisional ? undefined : standing.best;
  const {
    incumbents,
    lowerBound,
    warnings = [],
  } = await platform.solveExtensiveForm(
    scenarios,
    withShareOfTime(control, fixings ? shareOfTime.core : shareOfTime.program),
    { grid: dcGrid, fixings, known, overtime: control },
  );
  offer(context, standing, incumbents);
  for (const warning of warnings) standing.warnings.add(warning);
  if (!fixings) prove(standing, lowerBound);
}
