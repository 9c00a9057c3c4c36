type Tree = Readonly<Record<string, unknown>>;

/**
 * The weighted mean of like trees of figures. Named entries are matched by name, and whatever a
 * tree leaves out is 0. One figure in place of a series holds for every period. Text is kept.
 */
export function meanOf<Value>(values: readonly Value[], weights: readonly number[]): Value {
  return mean(values, weights) as Value;
}

function mean(values: readonly unknown[], weights: readonly number[]): unknown {
  const given = values.filter((value) => value !== undefined);
  const lists = given.filter(Array.isArray) as unknown[][];
  const each = (pick: (value: unknown) => unknown): unknown =>
    mean(
      values.map((value) => (value === undefined ? undefined : pick(value))),
      weights,
    );

  const series = lists.find(([entry]) => typeof entry === 'number');
  if (series)
    return series.map((_, at) => each((value) => (Array.isArray(value) ? value[at] : value)));
  if (lists.length > 0) {
    const byName = values.map(
      (list = []) => new Map((list as Tree[]).map((entry) => [entry.name, entry])),
    );
    const names = new Set(byName.flatMap((entries) => [...entries.keys()]));
    return Array.from(names, (name) =>
      mean(
        byName.map((entries) => entries.get(name)),
        weights,
      ),
    );
  }
  if (typeof given[0] === 'number')
    return weights.reduce((sum, weight, at) => sum + weight * Number(values[at] ?? 0), 0);
  if (typeof given[0] !== 'object') return given[0];
  const fields = new Set(given.flatMap((tree) => Object.keys(tree as Tree)));
  return Object.fromEntries(
    Array.from(fields, (field) => [field, each((tree) => (tree as Tree)[field])]),
  );
}
