import {
  type Commitment,
  FREE,
  type Incumbent,
  Interrupted,
  type Problem,
  verify,
} from '@switchcurve/model';
import { searchWithBuiltIns } from '../engines/stages';
import { dispatcherFor } from '../modules/built-in';
import { toSchedule } from '../schedule';
import { forecastContext, type ScenarioContext } from './context';

/** A schedule for each scenario under this commitment, unless one has none or time runs out. */
export async function serveAll(
  context: ScenarioContext,
  commitment: Commitment,
): Promise<Incumbent[] | undefined> {
  const incumbents: Incumbent[] = [];
  for (const { problem } of context.scenarios) {
    await context.control.pause();
    if (context.control.shouldStop()) return undefined;
    const found = await serve(
      context,
      problem,
      commitment,
      context.scenarios.length - incumbents.length,
    );
    if (!found) return undefined;
    const { cost, violations } = verify(
      problem,
      toSchedule(problem, found.commitment, found.dispatch),
    );
    if (violations.length > 0) return undefined;
    incumbents.push({ ...found, cost });
  }
  return incumbents;
}

async function serve(
  context: ScenarioContext,
  scenario: Problem,
  commitment: Commitment,
  scenariosLeft: number,
): Promise<Omit<Incumbent, 'cost'> | undefined> {
  const { units, demand, scenarios = [] } = context.problem;
  // A dispatcher may only be asked about a whole commitment that keeps the units' own rules.
  if (units.some(({ quickStart }) => quickStart) || scenarios.some((each) => each.units?.length)) {
    const fixings = Int8Array.from(commitment, (on, index) =>
      units[Math.floor(index / demand.length)].quickStart ? FREE : on,
    );
    const own = forecastContext(context, scenario, 1 / scenariosLeft);
    const { incumbent, provisional } = await searchWithBuiltIns({ ...own, start: { fixings } });
    return provisional ? undefined : incumbent;
  }
  const own = forecastContext(context, scenario, 1);
  try {
    const dispatch = await (await dispatcherFor(own).prepare(own.problem, own.control))(commitment);
    return dispatch === 'infeasible' ? undefined : { commitment, dispatch };
  } catch (error) {
    if (error instanceof Interrupted) return undefined;
    throw error;
  }
}
