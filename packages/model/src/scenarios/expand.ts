import type { Problem } from '../problem';
import type { Series } from '../unit';
import { type Scenario, UNCERTAIN_LISTS, type UncertainList } from './scenario';

interface Entry {
  readonly name: string;
  readonly demand?: Series;
}

/** One scenario as a problem of its own, with a weight that is its share of the whole. */
export interface WeightedProblem {
  readonly name: string;
  readonly weight: number;
  readonly problem: Problem;
}

/** Each scenario of a valid problem, as a whole problem with no scenarios. */
export function scenarioProblems({ scenarios = [], ...base }: Problem): WeightedProblem[] {
  const total = scenarios.reduce((sum, { weight = 1 }) => sum + weight, 0);
  return scenarios.map((scenario) => ({
    name: scenario.name,
    weight: (scenario.weight ?? 1) / total,
    problem: withDemand(withChanges(base, scenario), scenario),
  }));
}

export function entriesOf(problem: Problem, list: UncertainList): readonly Entry[] {
  return (list === 'buses' ? problem.network?.buses : problem[list]) ?? [];
}

export function withEntries(
  problem: Problem,
  list: UncertainList,
  entries: readonly Entry[],
): Problem {
  if (list !== 'buses') return { ...problem, [list]: entries };
  return { ...problem, network: problem.network && { ...problem.network, buses: entries } };
}

function withChanges(base: Problem, scenario: Scenario): Problem {
  return UNCERTAIN_LISTS.reduce((problem, list) => {
    if (!scenario[list]?.length) return problem;
    const changes = new Map(scenario[list].map((change) => [change.name, change]));
    const entries = entriesOf(problem, list).map((entry) => {
      const given = Object.entries(changes.get(entry.name) ?? {});
      return { ...entry, ...Object.fromEntries(given.filter(([, value]) => value !== undefined)) };
    });
    return withEntries(problem, list, entries);
  }, base);
}

/** Keeps the system's demand equal to the sum over its places, whichever the scenario gives. */
function withDemand(problem: Problem, { demand, ...scenario }: Scenario): Problem {
  const list = problem.network ? 'buses' : 'areas';
  const places = entriesOf(problem, list);
  const at = ({ demand: own = 0 }: Entry, period: number): number =>
    typeof own === 'number' ? own : own[period];
  if (scenario[list]?.length) {
    const total = (period: number): number =>
      places.reduce((sum, each) => sum + at(each, period), 0);
    return { ...problem, demand: demand ?? problem.demand.map((_, period) => total(period)) };
  }
  if (!demand) return problem;
  if (places.length === 0) return { ...problem, demand };
  const factors = problem.demand.map((before, period) => (before ? demand[period] / before : 1));
  const scaled = places.map((place) =>
    place.demand === undefined
      ? place
      : { ...place, demand: factors.map((factor, period) => factor * at(place, period)) },
  );
  return { ...withEntries(problem, list, scaled), demand };
}
