import type { MixedUnit } from '../relaxation';
import { type ColumnSet, pathOf } from '../simplex/column';

/** The units that take more than one path, where a weight under `least` is none. */
export function mixedUnits(sets: readonly ColumnSet[], least: number): MixedUnit[] {
  const mixed: MixedUnit[] = [];
  sets.forEach(({ key, columns, total }, unit) => {
    if (key.weight >= total - least) return;
    const parts = columns
      .filter((column) => column !== key && column.weight > least)
      .map((column) => ({ path: pathOf(column).quantities, share: column.weight / total }));
    const rest = parts.reduce((share, part) => share - part.share, 1);
    if (rest * total > least) parts.push({ path: pathOf(key).quantities, share: rest });
    mixed.push({ unit, size: total, parts });
  });
  return mixed;
}

/** Each unit's paths, averaged by weight. A mixed unit's is written to its place in `buffers`. */
export function averagePaths(
  sets: readonly ColumnSet[],
  least: number,
  buffers: Float64Array[],
): Float64Array[] {
  return sets.map(({ columns, key, total }, unit) => {
    const keyPath = pathOf(key).quantities;
    let mixed: Float64Array | undefined;
    for (const column of columns) {
      if (column === key || column.weight <= least) continue;
      if (!mixed) (mixed = buffers[unit] ??= new Float64Array(keyPath.length)).set(keyPath);
      const share = column.weight / total;
      const { quantities } = pathOf(column);
      for (let index = 0; index < mixed.length; index++)
        mixed[index] += share * (quantities[index] - keyPath[index]);
    }
    return mixed ?? keyPath;
  });
}
