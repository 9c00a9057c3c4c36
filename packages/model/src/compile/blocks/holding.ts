import type { Located } from '../../unit';
import { type BlockRow, type LinearBlock, quantity, type Site } from './block';

/** Something that reserve uses up, such as a store's rate or its energy: `Σ terms + Σ use·held ≤ max`. */
export interface Allowance {
  readonly name: string;
  readonly direction: 'up' | 'down';
  readonly max: Float64Array;
  readonly terms: readonly (readonly [quantity: number, weight: number])[];
  /** By period, for each hour for which a MW must be sustained. Left out, a MW held uses 1. */
  readonly usePerHour?: Float64Array;
}

/**
 * The block with a quantity for each reserve product that names its resource.
 * @param describe The most that it could hold in one direction, over all products, and what that uses up.
 */
export function holdingReserve(
  block: LinearBlock,
  resource: Located,
  site: Site,
  describe: () => { most: Float64Array; allowances: readonly Allowance[] },
): LinearBlock {
  const { spread, periodHours, nodes } = site;
  const { area } = nodes[site.nodeOf(resource)];
  const named = site.reserves.flatMap((reserve, product) =>
    reserve.units?.includes(block.name) && (reserve.area ?? area) === area
      ? { reserve, product }
      : [],
  );
  if (named.length === 0) return block;

  const { most, allowances } = describe();
  const held = named.map(({ reserve: { name }, product }) => ({
    ...quantity(site, { name: `reserve ${name}`, max: most }),
    holds: { product, name },
  }));
  const rows = allowances.flatMap(({ name, direction, max, terms, usePerHour }): BlockRow[] => {
    const uses = named.flatMap(({ reserve }, index) => {
      if ((reserve.direction ?? 'up') !== direction) return [];
      const weight = usePerHour?.map((use) => use * (reserve.durationHours ?? periodHours));
      return {
        quantity: block.quantities.length + index,
        weight: weight ?? spread(1),
        lag: 0 as const,
      };
    });
    const own = terms.map(([index, weight]) => ({
      quantity: index,
      weight: spread(weight),
      lag: 0 as const,
    }));
    return uses.length > 0 ? [{ name, min: spread(-Infinity), max, terms: [...own, ...uses] }] : [];
  });
  return { ...block, quantities: [...block.quantities, ...held], rows: [...block.rows, ...rows] };
}
