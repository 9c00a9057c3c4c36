import { InputError } from '../input-error';
import type { Problem } from '../problem';
import { entriesOf, scenarioProblems } from './expand';
import { refuseScenarios } from './refuse';
import { type Scenario, UNCERTAIN_FIELDS, UNCERTAIN_LISTS, type UncertainList } from './scenario';

type Tree = Readonly<Record<string, unknown>>;

/**
 * One problem whose scenarios are these valid cases. Throws an `InputError` for a case that differs
 * from the first in more than a scenario may, such as in its fleet or its horizon.
 */
export function combineCases(
  cases: readonly { readonly name: string; readonly weight?: number; readonly problem: Problem }[],
): Problem {
  if (cases.length === 0) throw new InputError('expected at least one case');
  const [first] = cases;
  const base: { -readonly [Field in keyof Problem]: Problem[Field] } = { ...first.problem };
  delete base.name;
  const scenarios = cases.map(({ name, weight, problem }) => {
    refuseScenarios(problem, `case "${name}": a solve of several cases`);
    const refuse = (what: string): InputError =>
      new InputError(`case "${name}" cannot be a scenario beside "${first.name}": ${what}`);
    const [periods, expected] = [problem.demand.length, base.demand.length];
    if (periods !== expected) throw refuse(`it has ${periods} periods, not ${expected}`);

    const changes = UNCERTAIN_LISTS.map((list) => [list, changesIn(base, problem, list)] as const);
    const scenario: Scenario = {
      name,
      ...(weight !== undefined && { weight }),
      demand: problem.demand,
      ...Object.fromEntries(changes.filter(([, entries]) => entries.length > 0)),
    };
    const [rebuilt] = scenarioProblems({ ...base, scenarios: [scenario] });
    const path = difference(rebuilt.problem, { ...problem, name: undefined });
    if (path) throw refuse(`they differ in ${path.join(' ')}`);
    return scenario;
  });
  return { ...base, scenarios };
}

function changesIn(base: Problem, other: Problem, list: UncertainList): Tree[] {
  const known = new Map(entriesOf(base, list).map((entry) => [entry.name, { ...entry } as Tree]));
  return entriesOf(other, list).flatMap((entry) => {
    const fields: readonly string[] = UNCERTAIN_FIELDS[list];
    const changed = Object.entries(entry).filter(
      ([field, value]) =>
        fields.includes(field) && difference(known.get(entry.name)?.[field], value),
    );
    return changed.length > 0 ? { name: entry.name, ...Object.fromEntries(changed) } : [];
  });
}

/** The path to the first difference. Named entries are matched by name, in any order. */
function difference(one: unknown, other: unknown): string[] | undefined {
  if (one === other) return undefined;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return [];
  const [left, right] = [one, other].map(
    (tree) =>
      new Map(
        Object.entries(tree).map(([key, value]) => [
          Array.isArray(tree) && value?.name ? `"${value.name}"` : key,
          value,
        ]),
      ),
  );
  for (const key of new Set([...left.keys(), ...right.keys()])) {
    const path = difference(left.get(key), right.get(key));
    if (path) return /^\d+$/.test(key) ? path : [key, ...path];
  }
  return undefined;
}
