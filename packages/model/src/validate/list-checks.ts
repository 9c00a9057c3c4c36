import type { Problem } from '../problem';
import { RESOURCE_KINDS } from '../resources/kinds';
import { type Findings, NOT_BY_PERIOD, type FieldPath } from './findings';
import { quoted, suggestion } from './wording';

type Named = readonly { readonly name: string }[];

/** Names are unique within each list, and each series has a value for every period. */
export function checkLists(problem: Problem, { fault }: Findings): void {
  const periods = problem.demand.length;
  const checkLength = (value: unknown, path: FieldPath): void => {
    if (!Array.isArray(value)) return;
    if (periods === 0 && value.length === 0) fault(path, 'must not be empty');
    if (periods > 0 && value.length !== periods)
      fault(path, `must have a value for each of the ${periods} periods, but has ${value.length}`);
  };
  checkLength(problem.times, ['times']);
  checkLength(problem.lossShare, ['lossShare']);
  checkLength(problem.shedPrice, ['shedPrice']);
  problem.units.forEach(({ cost }, index) => {
    if ('fuelPrice' in cost) checkLength(cost.fuelPrice, ['units', index, 'cost', 'fuelPrice']);
  });
  problem.links?.forEach(({ outputs }, link) =>
    outputs?.forEach(({ efficiency }, index) =>
      checkLength(efficiency, ['links', link, 'outputs', index, 'efficiency']),
    ),
  );

  for (const [path, list] of namedLists(problem)) {
    const seen = new Set<string>();
    list.forEach((entry, index) => {
      if (seen.has(entry.name)) fault([...path, index, 'name'], 'is repeated');
      seen.add(entry.name);
      for (const [key, value] of Object.entries(entry)) {
        if (Array.isArray(value) && !NOT_BY_PERIOD.has(key))
          checkLength(value, [...path, index, key]);
      }
    });
  }
}

function namedLists(problem: Problem): [FieldPath, Named][] {
  const { units, reserves, plants, energyLimits, emissions, areas, network } = problem;
  const { buses, lines, contingencies, interfaces } = network ?? {};
  const under = (
    parent: FieldPath,
    lists: Record<string, Named | undefined>,
  ): [FieldPath, Named][] =>
    Object.entries(lists).map(([key, list = []]) => [[...parent, key], list]);
  return [
    ...under([], { units, reserves, plants, energyLimits, emissions, areas }),
    ...RESOURCE_KINDS.flatMap(({ list }) => under([], { [list]: problem[list] })),
    ...under(['network'], { buses, lines, contingencies, interfaces }),
  ];
}

/** The names that a field may refer to. */
export interface Known {
  /** With its article, such as `a bus`. */
  readonly noun: string;
  readonly names: ReadonlySet<string>;
}

export function known(noun: string, list: Named = []): Known {
  return { noun, names: new Set(list.map(({ name }) => name)) };
}

export function checkReference(
  name: string,
  path: FieldPath,
  to: Known,
  { fault }: Findings,
): void {
  if (to.names.has(name)) return;
  fault(path, `is ${quoted(name)}, which is not ${to.noun}${suggestion(name, to.names)}`);
}

export function checkMembers(
  members: readonly string[] | undefined,
  key: string,
  to: Known,
  findings: Findings,
): void {
  const seen = new Set<string>();
  members?.forEach((name, index) => {
    if (seen.has(name)) findings.fault([key, index], `repeats ${quoted(name)}`);
    else checkReference(name, [key, index], to, findings);
    seen.add(name);
  });
}
