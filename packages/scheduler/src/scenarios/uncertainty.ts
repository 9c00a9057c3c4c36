import { meanScenario, type Solved, type Uncertainty } from '@switchcurve/model';
import { sumOf } from '../balance';
import { withShareOfTime } from '../engines/context';
import { searchWithBuiltIns } from '../engines/stages';
import { finiteOrNull } from '../result';
import { solveEach } from './by-forecast';
import { expectedCost, forecastContext, type ScenarioContext } from './context';
import { allOf, serveAll } from './serve';
import { SCENARIO_STEERING } from './steering';

const { shareOfTime } = SCENARIO_STEERING;

/** What committing for the mean forecast would cost, and what perfect foresight would. */
export async function uncertaintyOf(
  context: ScenarioContext,
  shared: NonNullable<Solved['scenarios']>,
): Promise<Uncertainty> {
  const { problem, scenarios, control } = context;
  const { incumbent } = await searchWithBuiltIns(
    forecastContext(context, meanScenario(problem), shareOfTime.forecast),
  );
  const trying = { ...context, control: withShareOfTime(control, shareOfTime.foresight) };
  const served = incumbent ? await serveAll(trying, incumbent.commitment) : [undefined];
  const all = allOf(served);
  const meanForecast = {
    cost: all ? expectedCost(context, all) : null,
    unserved: scenarios.flatMap(({ name }, at) => (served[at] === 'infeasible' ? name : [])),
  };

  // The shared commitment is open to each scenario too, where its own search has found no better.
  const { incumbents, lowerBound } = await solveEach(context);
  const cost = sumOf(
    shared,
    (each, at) => each.weight * Math.min(each.cost, incumbents[at]?.cost ?? Infinity),
  );
  const perfectForesight = {
    cost: allOf(incumbents) ? cost : null,
    lowerBound: lowerBound < Infinity ? finiteOrNull(Math.min(lowerBound, cost)) : null,
  };
  return { meanForecast, perfectForesight };
}
