import { InputError } from '../input-error';
import type { Problem } from '../problem';
import { entriesOf, scenarioProblems } from '../scenarios/expand';
import { UNCERTAIN_LISTS } from '../scenarios/scenario';
import { type Findings, within } from './findings';
import { quoted, suggestion } from './wording';

/** Checks the scenarios' names and weights, and that each changes only what the problem has. */
export function checkScenarios(problem: Problem, findings: Findings): void {
  const { scenarios = [] } = problem;
  const periods = problem.demand.length;
  const isWeighted = scenarios.some(({ weight }) => weight !== undefined);
  const names = new Set<string>();
  scenarios.forEach((scenario, index) => {
    const { fault } = within(findings, 'scenarios', index);
    if (names.has(scenario.name)) fault(['name'], 'must be unique');
    names.add(scenario.name);
    if (isWeighted && scenario.weight === undefined)
      fault(['weight'], 'is missing, but other scenarios have one');
    if (scenario.demand && scenario.demand.length !== periods)
      fault(['demand'], `has ${scenario.demand.length} values, but there are ${periods} periods`);

    for (const list of UNCERTAIN_LISTS) {
      if (!scenario[list]) continue;
      const known = new Set(entriesOf(problem, list).map(({ name }) => name));
      const seen = new Set<string>();
      for (const change of scenario[list]) {
        const named = quoted(change.name);
        if (!known.has(change.name))
          fault(
            [list],
            `has ${named}, which the problem lacks${suggestion(change.name, [...known])}`,
          );
        if (seen.has(change.name)) fault([list], `has ${named} twice`);
        seen.add(change.name);
        const { demand } = change as { demand?: unknown };
        if (Array.isArray(demand) && demand.length !== periods)
          fault([list], `gives ${named} ${demand.length} values, but there are ${periods} periods`);
      }
    }
  });
}

/** Checks each scenario as a problem of its own, and returns the warnings that only it draws. */
export function checkEachScenario(
  problem: Problem,
  known: readonly string[],
  validate: (problem: Problem) => { warnings: string[] },
): string[] {
  const seen = new Set(known);
  return scenarioProblems(problem).flatMap(({ name, problem: own }) => {
    const inScenario = (line: string): string => `scenario ${quoted(name)}: ${line}`;
    try {
      const fresh = validate(own).warnings.filter((line) => !seen.has(line));
      for (const line of fresh) seen.add(line);
      return fresh.map(inScenario);
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.faults.map(inScenario)) : error;
    }
  });
}
