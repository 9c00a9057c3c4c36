// Schedules and prices are trees of named entries whose leaves are series by period.

type Tree = Record<string, unknown>;

const isSeries = (list: readonly unknown[]): list is number[] => typeof list[0] === 'number';
const keyOf = (entry: Tree): unknown => entry.name ?? entry.contingency;

/** The same tree, with each series replaced. */
export function mapLeaves<Shape>(tree: Shape, replace: (series: number[]) => number[]): Shape {
  if (Array.isArray(tree)) {
    return (
      isSeries(tree) ? replace(tree) : tree.map((entry) => mapLeaves(entry, replace))
    ) as Shape;
  }
  if (typeof tree !== 'object' || tree === null) return tree;
  const fields = Object.entries(tree).map(([field, value]) => [field, mapLeaves(value, replace)]);
  return Object.fromEntries(fields);
}

/**
 * Adds the first `count` periods of `next` to `kept`, which holds `held` periods. An entry that
 * only one of them has, such as the load shed at a bus, is zero in the other's periods.
 */
export function extend<Shape extends object>(
  kept: Partial<Shape>,
  next: Shape,
  held: number,
  count: number,
): void {
  const [into, from] = [kept as Tree, next as Tree];
  for (const field of new Set([...Object.keys(into), ...Object.keys(from)])) {
    const [have, more] = [into[field] ?? [], from[field] ?? []];
    if (!Array.isArray(have) || !Array.isArray(more)) into[field] ??= more;
    else if (isSeries(have) || isSeries(more)) into[field] = extendSeries(have, more, held, count);
    else into[field] = extendEntries(have, more, held, count);
  }
}

function extendSeries(
  series: number[],
  more: readonly number[],
  held: number,
  count: number,
): number[] {
  while (series.length < held) series.push(0);
  for (let period = 0; period < count; period++) series.push(more[period] ?? 0);
  return series;
}

function extendEntries(
  entries: readonly Tree[],
  more: readonly Tree[],
  held: number,
  count: number,
): Tree[] {
  const [kept, next] = [entries, more].map(
    (list) => new Map(list.map((entry) => [keyOf(entry), entry])),
  );
  return [...new Set([...kept.keys(), ...next.keys()])].map((key) => {
    const entry = kept.get(key) ?? {};
    extend(entry, next.get(key) ?? {}, held, count);
    return entry;
  });
}
