import { type Problem, scenarioProblems, type Series, valueAt } from '@switchcurve/model';
import type { ScenarioContext } from './context';

/**
 * The most demand and the least supply of each period. Its commitment tends to serve every scenario.
 * It is only a source of commitments to try, so whatever else differs is taken from the first scenario.
 */
export function envelopeForecast({ scenarios }: ScenarioContext): Problem {
  const [{ problem: first }] = scenarios;
  const across = (
    extreme: (one: number, other: number) => number,
    pick: (problem: Problem) => Series | undefined,
  ): number[] =>
    first.demand.map((_, period) =>
      scenarios
        .map(({ problem }) => valueAt(pick(problem) ?? 0, period))
        .reduce((one, other) => extreme(one, other)),
    );
  const scenario = {
    name: 'envelope',
    demand: across(Math.max, ({ demand }) => demand),
    renewables: first.renewables?.map(({ name }, at) => ({
      name,
      minOutput: across(Math.min, ({ renewables }) => renewables?.[at].minOutput),
      maxOutput: across(Math.min, ({ renewables }) => renewables?.[at].maxOutput),
    })),
    units: first.units.flatMap(({ name }, at) =>
      scenarios.some(({ problem }) => problem.units[at].available !== undefined)
        ? {
            name,
            available: across(Math.min, ({ units }) => units[at].available ?? units[at].maxOutput),
          }
        : [],
    ),
  };
  return scenarioProblems({ ...first, scenarios: [scenario] })[0].problem;
}
