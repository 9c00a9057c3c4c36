import { curveValue } from '@switchcurve/cost-models';
import type { GroupLimit, LinearBlock, System } from '@switchcurve/model';

// A stock is an amount that one period passes on to the next, besides the units' own states: the
// level of a store, or how much of a limit over the horizon has been used. Lists by stock have the
// stores first, and then the budgets.

/** A block whose `level = retention·level before + inflow + Σ gain·quantity`. Arrays are by period. */
export interface Store {
  readonly block: LinearBlock;
  /** The level's index among the block's quantities. */
  readonly level: number;
  readonly retention: Float64Array;
  readonly inflow: Float64Array;
  /** By quantity. */
  readonly gains: ReadonlyMap<number, Float64Array>;
  /** The levels from which its own rates could still keep all its later limits. */
  readonly lowest: Float64Array;
  readonly highest: Float64Array;
}

export interface Stocks {
  readonly stores: readonly Store[];
  readonly budgets: readonly GroupLimit[];
}

export function stocksOf({ blocks, groupLimits }: System): Stocks {
  return {
    stores: blocks.flatMap((block) => storeOf(block) ?? []),
    budgets: groupLimits.filter(({ measure }) => measure !== 'crew'),
  };
}

export function countsSwitches({ weights }: GroupLimit): boolean {
  return weights === undefined;
}

/** What an hour at this output adds to a budget. */
export function useOf(
  { units }: System,
  budget: GroupLimit,
  member: number,
  output: number,
): number {
  const { energy = 0, fuel = 0 } = budget.weights?.[member] ?? {};
  const curve = units[budget.units[member]].fuel;
  return energy * output + (fuel !== 0 && curve ? fuel * curveValue(curve, output) : 0);
}

/** For each period from `first` up to `end`, the share of a gain that is still in store at `end`. */
export function survival({ retention }: Store, first: number, end: number): Float64Array {
  const shares = new Float64Array(end - first).fill(1);
  for (let at = end - first - 2; at >= 0; at--)
    shares[at] = shares[at + 1] * retention[first + at + 1];
  return shares;
}

function storeOf(block: LinearBlock): Store | undefined {
  const row = block.rows.find(({ terms }) => terms.some(({ lag }) => lag === 1));
  const before = row?.terms.find(({ lag }) => lag === 1);
  const after = row?.terms.find(({ lag, quantity }) => lag === 0 && quantity === before?.quantity);
  if (!row || !before || !after) return undefined;

  const perLevel = (weights: Float64Array, sign = -1): Float64Array =>
    weights.map((weight, period) => (sign * weight) / after.weight[period]);
  const others = row.terms.filter(({ quantity }) => quantity !== after.quantity);
  const gains = new Map(others.map(({ quantity, weight }) => [quantity, perLevel(weight)]));
  const [retention, inflow] = [perLevel(before.weight), perLevel(row.min, 1)];

  const { min, max } = block.quantities[after.quantity];
  const [lowest, highest] = [min.slice(), max.slice()];
  for (let next = min.length - 1; next > 0; next--) {
    if (retention[next] === 0) continue;
    let [least, most] = [inflow[next], inflow[next]];
    for (const [index, gain] of gains) {
      const quantity = block.quantities[index];
      least += gain[next] * (gain[next] > 0 ? quantity.min : quantity.max)[next];
      most += gain[next] * (gain[next] > 0 ? quantity.max : quantity.min)[next];
    }
    const within = (level: number): number =>
      Math.min(Math.max(level, min[next - 1]), max[next - 1]);
    lowest[next - 1] = within((lowest[next] - most) / retention[next]);
    highest[next - 1] = within((highest[next] - least) / retention[next]);
  }
  return { block, level: after.quantity, retention, inflow, gains, lowest, highest };
}
