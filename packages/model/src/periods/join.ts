import type { Incumbent } from '../plug-ins';
import { isSeries, mapSeries } from './slice';

type Entry = Readonly<Record<string, unknown>>;

/**
 * Joins the schedules, or the prices, of consecutive parts of a horizon. An entry that only some
 * parts have, such as the load shed at a bus, is 0 in the others.
 */
export function joinPeriods<Tree extends object>(parts: readonly Tree[]): Tree {
  return join(parts, parts.map(periodsOf)) as Tree;
}

/** The schedule that consecutive parts make together. Its cost is the sum of theirs. */
export function joinIncumbents(parts: readonly Incumbent[]): Incumbent {
  const lengths = parts.map(({ dispatch }) => dispatch.prices.energy.length);
  const periods = lengths.reduce((sum, length) => sum + length, 0);
  const units = parts[0].commitment.length / lengths[0];
  const commitment = new Uint8Array(units * periods);
  const output = new Float64Array(commitment.length);
  let [first, cost, penalties] = [0, 0, 0];
  parts.forEach((part, index) => {
    for (let unit = 0, from = 0; unit < units; unit++) {
      for (let period = first; period < first + lengths[index]; period++, from++) {
        commitment[unit * periods + period] = part.commitment[from];
        output[unit * periods + period] = part.dispatch.output[from];
      }
    }
    first += lengths[index];
    cost += part.cost;
    penalties += part.dispatch.penalties ?? 0;
  });
  const rest = joinPeriods(parts.map(({ dispatch }) => ({ ...dispatch, output: undefined })));
  return { commitment, dispatch: { ...rest, output, penalties }, cost };
}

function periodsOf(tree: object): number {
  let periods = 0;
  mapSeries(tree, (series) => {
    periods = series.length;
    return series;
  });
  return periods;
}

/** Joins one place in the tree, given what each part has there. */
function join(values: readonly unknown[], lengths: readonly number[], field?: string): unknown {
  const sample = values.find((value) => (Array.isArray(value) ? value.length > 0 : value));
  if (typeof sample !== 'object') return values.find((value) => value !== undefined);
  if (isSeries(sample, field)) {
    return values.flatMap((series, part) => series ?? new Array(lengths[part]).fill(0));
  }
  // What each part has for each field of an entry, or for each name in a list.
  const byKey = new Map<string, unknown[]>();
  values.forEach((value, part) => {
    for (const [key, child] of childrenOf(value)) {
      const children = byKey.get(key) ?? new Array(values.length).fill(undefined);
      byKey.set(key, children);
      children[part] = child;
    }
  });
  const joined = Array.from(byKey, ([key, children]) => [key, join(children, lengths, key)]);
  return Array.isArray(sample) ? joined.map(([, entry]) => entry) : Object.fromEntries(joined);
}

function childrenOf(value: unknown): [key: string, child: unknown][] {
  if (!Array.isArray(value)) return Object.entries(value ?? {});
  return value.map((entry: Entry) => [JSON.stringify([entry.name, entry.contingency]), entry]);
}
