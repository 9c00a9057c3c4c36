import { addTo } from '../response/priced-path';
import { type Mix, Row, summed } from '../rows/row';

/** The sum of some rows that list all their variables. It is an equality only if they all are. */
export function sumOfRows(rows: readonly Row[], equality = rows.every((row) => row.equality)): Row {
  const entries = summed(rows.flatMap((row) => row.entries));
  return new Row({
    terms: rows.flatMap(({ terms }) => terms),
    entries: [...entries].filter(([, weight]) => weight !== 0),
    target: rows.reduce((sum, { target }) => sum + target, 0),
    equality,
  });
}

/** Returns a function that gives the MW by which the mix falls short of such a row. */
export function shortagesIn({ paths, value }: Mix): (row: Row) => number {
  const total = new Float64Array(paths[0].length);
  for (const path of paths) addTo(total, path, 0);
  return ({ terms, entries, target }) => {
    let shortage = target;
    for (const { from, to, weights } of terms) {
      for (let index = from; index < to; index++) {
        if (!weights) shortage -= total[index];
        else weights.forEach((weight, unit) => (shortage -= weight * paths[unit][index]));
      }
    }
    for (const [variable, weight] of entries) shortage -= weight * value(variable);
    return shortage;
  };
}
