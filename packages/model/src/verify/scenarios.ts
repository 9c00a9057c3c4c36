import { periodLabels } from '../period-labels';
import type { Problem } from '../problem';
import type { Shortfall } from '../result';
import { scenarioProblems } from '../scenarios/expand';
import type { Schedule, UnitSchedule } from '../schedule';
import { figure, type Violation } from './audit';

/** Of a weight, a cost or an output: a stated figure this near to the true one is the same. */
const STATED_ROUNDING = 1e-6;

interface Findings {
  cost: number;
  readonly violations: Violation[];
  readonly shortfalls: Shortfall[];
}
type Stated = Schedule & {
  readonly name?: string;
  readonly weight?: number;
  readonly cost?: number;
};

/** Verifies each scenario as a problem of its own, and then that they share one commitment. */
export function verifyScenarios(
  problem: Problem,
  schedule: Schedule,
  verifyOne: (problem: Problem, schedule: Schedule) => Findings,
): Findings {
  const { scenarios } = (schedule ?? {}) as { scenarios?: unknown };
  const given = (Array.isArray(scenarios) ? scenarios : []) as (Stated | undefined)[];
  const expected = scenarioProblems(problem);
  const found: Findings = { cost: 0, violations: [], shortfalls: [] };
  const malformed = (message: string): Findings => ({
    cost: NaN,
    violations: [{ constraint: 'shape', message }],
    shortfalls: [],
  });
  if (given.length !== expected.length)
    return malformed(
      `the schedule has ${given.length} scenarios, and the problem has ${expected.length}`,
    );

  const parts: Part[] = [];
  for (const { name, weight, problem: own } of expected) {
    const stated = given.find((each) => each?.name === name);
    const who = `scenario ${JSON.stringify(name)}`;
    if (!stated) return malformed(`the schedule lacks ${who}`);
    const { cost, violations, shortfalls } = verifyOne(own, stated);
    found.cost += weight * cost;
    for (const each of violations)
      found.violations.push({ ...each, message: `${who}: ${each.message}` });
    for (const each of shortfalls) found.shortfalls.push({ ...each, scenario: name });
    if (Number.isNaN(cost)) continue;
    for (const [field, truth] of [
      ['weight', weight],
      ['cost', cost],
    ] as const) {
      if (stated[field] === undefined || isSame(stated[field], truth)) continue;
      const message = `${who} states a ${field} of ${stated[field]}, but it is ${figure(truth)}`;
      found.violations.push({ constraint: field, name, message });
    }
    parts.push({ who, weight, runs: new Map(stated.units.map((run) => [run.name, run])) });
  }
  if (!Number.isNaN(found.cost)) checkShared(problem, schedule, parts, found.violations);
  return found;
}

interface Part {
  readonly who: string;
  readonly weight: number;
  readonly runs: ReadonlyMap<string, UnitSchedule>;
}

/** The top-level `on` must be every scenario's, and the top-level output their weighted mean. */
function checkShared(
  problem: Problem,
  schedule: Schedule,
  parts: Part[],
  violations: Violation[],
): void {
  const { during } = periodLabels(problem);
  const stated: readonly (Partial<UnitSchedule> | undefined)[] = Array.isArray(schedule.units)
    ? schedule.units
    : [];
  for (const { name, quickStart } of problem.units) {
    const top = stated.find((run) => run?.name === name);
    const runs = parts.flatMap(({ runs: byName }) => byName.get(name) ?? []);
    for (const period of problem.demand.keys()) {
      const flag = (constraint: string, predicate: string): void => {
        const message = `unit ${JSON.stringify(name)} ${predicate} ${during(period)}`;
        violations.push({ constraint, period: period + 1, name, message });
      };
      const running = runs.findIndex(({ on }) => on[period]);
      const idle = runs.findIndex(({ on }) => !on[period]);
      if (!quickStart && running >= 0 && idle >= 0)
        flag('shared-commitment', `is on in ${parts[running].who} but off in ${parts[idle].who}`);
      else if (top?.on?.[period] !== Number(running >= 0))
        flag('shared-commitment', "has a stated commitment that is not its scenarios'");
      const mean = runs.reduce((sum, { output }, at) => sum + parts[at].weight * output[period], 0);
      if (!isSame(top?.output?.[period] ?? NaN, mean))
        flag('mean-output', `has a stated output that is not the mean of ${figure(mean)} MW`);
    }
  }
}

function isSame(stated: number, truth: number): boolean {
  return Math.abs(stated - truth) <= STATED_ROUNDING * Math.max(1, Math.abs(truth));
}
