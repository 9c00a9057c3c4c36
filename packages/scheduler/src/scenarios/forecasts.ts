import { type Problem, scenarioProblems, type Series, valueAt } from '@switchcurve/model';
import { sumOf } from '../balance';
import type { ScenarioContext } from './context';

type Blend = (values: readonly number[]) => number;

const least: Blend = (values) => values.reduce((one, other) => Math.min(one, other));
const most: Blend = (values) => values.reduce((one, other) => Math.max(one, other));

/** The most demand and the least supply of each period. Its commitment tends to serve every scenario. */
export function envelopeForecast(context: ScenarioContext): Problem {
  return blended(context, most, least);
}

/** The mean demand and renewables. Its commitment tends to be the cheaper where load may be shed. */
export function meanForecast(context: ScenarioContext): Problem {
  const mean: Blend = (values) => sumOf(context.scenarios, ({ weight }, at) => weight * values[at]);
  return blended(context, mean, mean);
}

/** Only a source of commitments to try, so whatever else differs is taken from the first scenario. */
function blended({ scenarios }: ScenarioContext, ofDemand: Blend, ofSupply: Blend): Problem {
  const [{ problem: first }] = scenarios;
  const across = (blend: Blend, pick: (problem: Problem) => Series | undefined): number[] =>
    first.demand.map((_, period) =>
      blend(scenarios.map(({ problem }) => valueAt(pick(problem) ?? 0, period))),
    );
  const scenario = {
    name: 'forecast',
    demand: across(ofDemand, ({ demand }) => demand),
    renewables: first.renewables?.map(({ name }, at) => ({
      name,
      minOutput: across(ofSupply, ({ renewables }) => renewables?.[at].minOutput),
      maxOutput: across(ofSupply, ({ renewables }) => renewables?.[at].maxOutput),
    })),
    units: first.units.flatMap(({ name }, at) =>
      scenarios.some(({ problem }) => problem.units[at].available !== undefined)
        ? {
            name,
            available: across(least, ({ units }) => units[at].available ?? units[at].maxOutput),
          }
        : [],
    ),
  };
  return scenarioProblems({ ...first, scenarios: [scenario] })[0].problem;
}
