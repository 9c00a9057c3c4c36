import type { BlockRow, LinearBlock, Quantity } from '@switchcurve/model';

/** MW that a block can share out among some reserve products: `constant + Σ weight·quantity`, by period. */
export interface BlockRoom {
  /** The block's quantity for each of those products. */
  readonly holdings: readonly Quantity[];
  readonly constant: Float64Array | undefined;
  readonly terms: readonly { readonly quantity: number; readonly weight: Float64Array }[];
}

export interface BlockWithRooms extends LinearBlock {
  readonly rooms: readonly BlockRoom[];
}

/**
 * The block with fewer variables and rows. Holdings that its rows cannot tell apart become one
 * variable, their room. A room that only one row limits, such as what a renewable curtails, needs
 * neither the variable nor the row.
 */
export function withRooms(block: LinearBlock): BlockWithRooms {
  const { quantities } = block;
  const alike = new Map<string, number[]>();
  quantities.forEach(({ holds }, quantity) => {
    if (!holds) return;
    const key = block.rows
      .map(({ terms }) => terms.find((term) => term.quantity === quantity)?.weight.join())
      .join(';');
    alike.set(key, [...(alike.get(key) ?? []), quantity]);
  });

  let { rows } = block;
  const rooms = Array.from(alike.values(), ([first, ...others]): BlockRoom => {
    const holdings = [first, ...others].map((quantity) => quantities[quantity]);
    rows = rows.map((row) => ({
      ...row,
      terms: row.terms.filter(({ quantity }) => !others.includes(quantity)),
    }));
    const limits = rows.filter(({ terms }) => terms.some(({ quantity }) => quantity === first));
    const slack = limits.length === 1 ? slackOf(limits[0], first, quantities) : undefined;
    if (slack) rows = rows.filter((row) => row !== limits[0]);
    const own = { quantity: first, weight: holdings[0].max.map(() => 1) };
    return { holdings, constant: undefined, terms: [own], ...slack };
  });
  return { ...block, rows, rooms };
}

/** What a row leaves for a holding, where that is always within the holding's own bounds. */
function slackOf(
  { min, max, terms }: BlockRow,
  holding: number,
  quantities: readonly Quantity[],
): Omit<BlockRoom, 'holdings'> | undefined {
  const others = terms.filter(({ quantity }) => quantity !== holding);
  const own = terms.find(({ quantity }) => quantity === holding);
  if (others.some(({ quantity, lag }) => lag > 0 || quantities[quantity].holds)) return undefined;
  const isSlack = max.every((limit, period) => {
    let [least, most] = [limit, limit];
    for (const { quantity, weight } of others) {
      const { min: lowest, max: highest } = quantities[quantity];
      const [low, high] = [weight[period] * lowest[period], weight[period] * highest[period]];
      least -= Math.max(low, high);
      most -= Math.min(low, high);
    }
    const isPlain = min[period] === -Infinity && own?.weight[period] === 1;
    return isPlain && least >= 0 && most <= quantities[holding].max[period];
  });
  if (!isSlack) return undefined;
  const turned = others.map(({ quantity, weight }) => ({
    quantity,
    weight: weight.map((each) => -each),
  }));
  return { constant: max, terms: turned };
}
