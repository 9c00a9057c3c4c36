import { valueAt } from '../compile/series';
import type { Problem } from '../problem';
import type { Series } from '../unit';
import { entriesOf, scenarioProblems, withEntries } from './expand';
import { UNCERTAIN_FIELDS, UNCERTAIN_LISTS } from './scenario';

type Fields = Readonly<Record<string, Series | undefined>>;

/**
 * One forecast in which every series that differs between the scenarios is their weighted mean. A
 * unit's cost is a curve, and stays the problem's own. A problem with no scenarios is its own mean.
 */
export function meanScenario(problem: Problem): Problem {
  const all = scenarioProblems(problem);
  if (all.length === 0) return problem;
  const meanOf = (series: readonly Series[]): number[] =>
    problem.demand.map((_, period) => {
      // Measured from the first, a value on which all agree comes out exactly.
      const first = valueAt(series[0], period);
      return all.reduce(
        (sum, { weight }, at) => sum + weight * (valueAt(series[at], period) - first),
        first,
      );
    });

  let mean: Problem = { ...all[0].problem, demand: meanOf(all.map((each) => each.problem.demand)) };
  for (const list of UNCERTAIN_LISTS) {
    const lists = all.map((each) => entriesOf(each.problem, list));
    const entries = entriesOf(problem, list).map((entry, index) => {
      const versions = lists.map((each) => each[index] as unknown as Fields);
      const means = UNCERTAIN_FIELDS[list].flatMap((field) => {
        const given = versions.map((version) => version[field]);
        if (list === 'units' && field === 'cost') return [];
        if (given.every((series) => series === given[0]))
          return given[0] === undefined ? [] : [[field, given[0]]];
        const orNone = (version: Fields): Series =>
          version[field] ?? (field === 'available' ? version.maxOutput : 0) ?? 0;
        return [[field, meanOf(versions.map(orNone))]];
      });
      return { ...entry, ...Object.fromEntries(means) };
    });
    if (entries.length > 0) mean = withEntries(mean, list, entries);
  }
  return mean;
}
