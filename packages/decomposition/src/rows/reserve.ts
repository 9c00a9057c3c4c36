import type { System } from '@switchcurve/model';
import { HEADROOM, ON } from '../response/path';
import { type Entry, Row, type Separator, term, Variable } from './row';

export interface ReserveRows {
  readonly rows: readonly Row[];
  readonly shortfalls: readonly Variable[];
  readonly separators: readonly Separator[];
}

/** Units that are eligible for the same products. */
interface Pool {
  readonly products: readonly number[];
  readonly members: Float64Array | undefined;
}

/**
 * A pool that serves one product gives it all its headroom. A pool that serves several shares its
 * headroom out through a row of its own.
 */
export function reserveRows(system: System): ReserveRows {
  const { periods, periodHours, reserves, units } = system;
  const pools = poolsOf(system);
  const rows: Row[] = [];
  const shortfalls: Variable[] = [];
  const separators: Separator[] = [];

  for (let period = 0; period < periods; period++) {
    const headroom = HEADROOM * periods + period;
    const shares = pools.map((): Entry[] => []);
    reserves.forEach(({ requirement, largestOf, shortfallPrice }, product) => {
      const largest = largestOf.reduce(
        (most, unit) => Math.max(most, units[unit].capacity[period]),
        0,
      );
      const most = requirement[period] + largest;
      if (most <= 0) return;

      const entries: Entry[] = [];
      const terms = pools.flatMap(({ products, members }, pool) => {
        if (!products.includes(product)) return [];
        if (products.length === 1) return term(headroom, members);
        const share = new Variable(0, most, 0);
        entries.push([share, 1]);
        shares[pool].push([share, -1]);
        return [];
      });
      if (shortfallPrice) {
        const shortfall = new Variable(0, most, shortfallPrice[period] * periodHours);
        shortfalls.push(shortfall);
        entries.push([shortfall, 1]);
      }
      if (largest > 0) {
        const cover = new Variable(0, largest, 0);
        entries.push([cover, -1]);
        separators.push(largestUnitSeparator(system, largestOf, period, cover));
      }
      rows.push(
        new Row({ terms, entries, target: requirement[period], reserve: { period, product } }),
      );
    });
    shares.forEach((entries, pool) => {
      if (entries.length === 0) return;
      rows.push(new Row({ terms: [term(headroom, pools[pool].members)], entries, target: 0 }));
    });
  }
  return { rows, shortfalls, separators };
}

function poolsOf({ reserves, units }: System): Pool[] {
  const pools = new Map<string, { products: number[]; members: Float64Array }>();
  for (let unit = 0; unit < units.length; unit++) {
    const products = reserves.flatMap(({ eligible }, product) => (eligible[unit] ? product : []));
    const pool = pools.get(products.join()) ?? {
      products,
      members: new Float64Array(units.length),
    };
    pools.set(products.join(), pool);
    pool.members[unit] = 1;
  }
  return [...pools.values()].map((pool) =>
    pools.size === 1 ? { ...pool, members: undefined } : pool,
  );
}

/** `cover ≥ capacity·on`, for the unit that most exceeds it. */
function largestUnitSeparator(
  { units, periods }: System,
  among: readonly number[],
  period: number,
  cover: Variable,
): Separator {
  const on = ON * periods + period;
  const waiting = new Set(among);
  return (mix, tolerance) => {
    let largest = { unit: -1, size: mix.value(cover) + tolerance };
    for (const unit of waiting) {
      const size = units[unit].capacity[period] * mix.paths[unit][on];
      if (size > largest.size) largest = { unit, size };
    }
    if (!waiting.delete(largest.unit)) return [];
    const weights = new Float64Array(units.length);
    weights[largest.unit] = -units[largest.unit].capacity[period];
    return [new Row({ terms: [term(on, weights)], entries: [[cover, 1]], target: 0 })];
  };
}
