// Problems, schedules and prices are trees of plain data. Their series are told by shape and not
// by name, so that a new resource or field is sliced and joined with no change here.

/** The one series whose entries may be text. Any other list of text holds names. */
const LABELS = 'times';
/** Lists of figures that are not by period of the horizon. */
const SHAPES = ['points', 'startTrajectory', 'stopTrajectory'];

/** A series lists figures, flags or curves. Other lists hold names, points or named entries. */
export function isSeries(value: unknown, field?: string): value is unknown[] {
  if (!Array.isArray(value) || value.length === 0) return false;
  const [entry] = value;
  if (typeof entry === 'string') return field === LABELS;
  return typeof entry !== 'object' || entry === null || ('kind' in entry && !('name' in entry));
}

/** The tree with each series replaced. A branch that has none is shared, not copied. */
export function mapSeries<Tree>(
  tree: Tree,
  replace: (series: readonly unknown[], field: string) => unknown,
): Tree {
  if (typeof tree !== 'object' || tree === null || ArrayBuffer.isView(tree)) return tree;
  let copy: Tree | undefined;
  for (const field in tree) {
    const value = tree[field];
    if (typeof value !== 'object' || SHAPES.includes(field)) continue;
    const mapped = isSeries(value, field) ? replace(value, field) : mapSeries(value, replace);
    if (mapped === value) continue;
    copy ??= (Array.isArray(tree) ? [...tree] : { ...tree }) as Tree & object;
    copy[field] = mapped as typeof value;
  }
  return copy ?? tree;
}

/**
 * Cuts every series of a problem, a schedule or some prices to the periods from `first` up to
 * `end`, counted from 0. Initial states and limits over the whole horizon are left as they are.
 */
export function slicePeriods<Tree extends object>(tree: Tree, first: number, end: number): Tree {
  return mapSeries(tree, (series) => series.slice(first, end));
}
