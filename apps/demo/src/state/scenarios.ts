import { computed, signal } from '@preact/signals';
import { type Problem, scenarioProblems, type Solved } from '@switchcurve/model';
import { withDemand } from './edits';
import { scheduled } from './solving';

/** The name of the scenario that the user chose to see. A case that has none of that name shows its first. */
export const chosenScenario = signal<string | undefined>();

/** A schedule, with the one forecast that it serves. */
export interface Viewed {
  readonly problem: Problem;
  readonly result: Solved;
}

/** The latest schedule as the charts draw it: with scenarios, that of the one in view. */
export const viewed = computed((): Viewed | undefined => {
  const shown = scheduled.value;
  return (
    shown && { problem: forecastInView(shown.step.problem), result: resultInView(shown.result) }
  );
});

export function indexInView(scenarios: readonly { name: string }[]): number {
  return Math.max(
    0,
    scenarios.findIndex(({ name }) => name === chosenScenario.value),
  );
}

// A chart is drawn again whenever its inputs are new objects, so each is made only once.
const forecasts = new WeakMap<Problem, Problem[]>();
const results = new WeakMap<Solved, Solved[]>();

export function forecastInView(problem: Problem): Problem {
  if (!problem.scenarios) return problem;
  const all = forecasts.get(problem) ?? scenarioProblems(problem).map((each) => each.problem);
  forecasts.set(problem, all);
  return all[indexInView(problem.scenarios)];
}

export function resultInView(result: Solved): Solved {
  const { scenarios, ...shared } = result;
  if (!scenarios) return result;
  const all = results.get(result) ?? scenarios.map((each) => ({ ...shared, ...each }));
  results.set(result, all);
  return all[indexInView(scenarios)];
}

/** With scenarios, only the one in view gets the new demand. */
export function withDemandInView(problem: Problem, period: number, megawatts: number): Problem {
  const edited = withDemand(forecastInView(problem), period, megawatts);
  const { scenarios } = problem;
  if (!scenarios) return edited;
  const index = indexInView(scenarios);
  const places = (edited.network?.buses ?? edited.areas)?.map(({ name, demand }) => ({
    name,
    demand,
  }));
  const scenario = {
    ...scenarios[index],
    demand: edited.demand,
    ...(places && { [edited.network ? 'buses' : 'areas']: places }),
  };
  return { ...problem, scenarios: scenarios.with(index, scenario) };
}
