import type { BlockRow, BlockTerm, LinearBlock, Quantity, System } from '@switchcurve/model';

/**
 * The same system with a simple plan for whatever ties periods or places together: stores move no
 * more than their limits ask, and ties and links carry as little as they may. Each such quantity
 * has its plan for both its bounds. What is left free makes one offer at one node.
 */
export function withBlocksAtRest(system: System): System {
  return { ...system, blocks: system.blocks.map(atRest) };
}

function atRest(block: LinearBlock): LinearBlock {
  const { quantities, rows } = block;
  const isOffer = ({ injections }: Quantity): boolean => injections.length === 1;
  if (rows.length === 0 && quantities.every(isOffer)) return block;

  const plans = quantities.map(({ min, max }) => min.map((least, at) => clamp(0, least, max[at])));
  const carried = rows.filter(({ terms }) => terms.some(({ lag }) => lag > 0));
  for (const row of carried) keepState(block, row, plans);
  const pinned = quantities.map((quantity, index) =>
    carried.length === 0 && isOffer(quantity)
      ? quantity
      : { ...quantity, min: plans[index], max: plans[index] },
  );
  return { ...block, quantities: pinned, rows: [] };
}

/**
 * Plans a row of the form `state = kept·state before + drift + Σ gain·flow`, such as a store's
 * level. Going back from the end finds the states from which the rest can be kept.
 */
function keepState({ quantities }: LinearBlock, row: BlockRow, plans: Float64Array[]): void {
  const lagged = row.terms.find(({ lag }) => lag > 0) as BlockTerm;
  const own = row.terms.find(({ quantity, lag }) => quantity === lagged.quantity && lag === 0);
  if (!own) return;
  const flows = row.terms.filter(({ quantity }) => quantity !== own.quantity);
  const gain = ({ weight }: BlockTerm, period: number): number =>
    -weight[period] / own.weight[period];
  const drift = row.min.map((target, period) =>
    flows.reduce(
      (sum, flow) => sum + gain(flow, period) * plans[flow.quantity][period],
      target / own.weight[period],
    ),
  );
  /** How far a flow could move the state from its plan, up (1) or down (−1). */
  const reach = (flow: BlockTerm, period: number, way: number): number => {
    const { min, max } = quantities[flow.quantity];
    const limit = (gain(flow, period) * way > 0 ? max : min)[period];
    return gain(flow, period) * (limit - plans[flow.quantity][period]);
  };

  const state = quantities[own.quantity];
  const [low, high] = [state.min.slice(), state.max.slice()];
  const last = low.length - 1;
  let level =
    state.initial ??
    clamp(
      low.reduce((a, b) => Math.max(a, b)),
      low[last],
      high[last],
    );
  if (state.initial === undefined) low[last] = high[last] = level;
  for (let period = last; period > 0; period--) {
    const kept = gain(lagged, period);
    if (kept <= 0) continue;
    const most = (way: number): number =>
      flows.reduce((sum, flow) => sum + reach(flow, period, way), drift[period]);
    low[period - 1] = Math.max(low[period - 1], (low[period] - most(1)) / kept);
    high[period - 1] = Math.min(high[period - 1], (high[period] - most(-1)) / kept);
  }

  // A block with modes may have least rates, so it moves late and at full rate, and others evenly.
  const evenly = !quantities.some(({ whole }) => whole);
  for (let period = 0; period <= last; period++) {
    const idle = gain(lagged, period) * level + drift[period];
    const step = evenly ? (clamp(idle, low[last], high[last]) - idle) / (last + 1 - period) : 0;
    level = plans[own.quantity][period] = clamp(idle + step, low[period], high[period]);
    let left = level - idle;
    for (const flow of flows) {
      const most = reach(flow, period, Math.sign(left));
      const move = Math.abs(most) < Math.abs(left) ? most : left;
      if (move !== 0) plans[flow.quantity][period] += move / gain(flow, period);
      left -= move;
    }
  }
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
