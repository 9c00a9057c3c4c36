import type { FlowLimit } from '../grid';
import type { LimitPrices, Prices } from '../schedule';
import type { System } from './system';

/** What one more MW of a flow limit would save in one period, per MWh. */
interface BindingLimit {
  readonly limit: FlowLimit;
  readonly period: number;
  readonly price: number;
}

/**
 * Names the prices by period at each node, for each reserve product and of each flow limit.
 * @param byGroup What one more of each group limit would save, in the system's order.
 */
export function namePrices(
  system: System,
  byNode: readonly ArrayLike<number>[],
  byReserve: readonly ArrayLike<number>[],
  binding: readonly BindingLimit[] = [],
  byGroup: ArrayLike<number> = [],
): Prices {
  const { problem, nodes } = system;
  const local = nodes.map(({ name }, node) => ({ name, energy: Array.from(byNode[node]) }));
  const average = (period: number): number => {
    const positive = nodes.map((node) => Math.max(0, node.demand[period]));
    const weights = positive.some((demand) => demand > 0) ? positive : positive.fill(1);
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    return weights.reduce((sum, weight, node) => sum + (weight / total) * byNode[node][period], 0);
  };
  const reserves = system.reserves.map(({ name }, product) => ({
    name,
    price: Array.from(byReserve[product]),
  }));
  const limits = limitPrices(system, binding);
  const caps = system.groupLimits.flatMap(({ name, measure }, group) =>
    measure === 'weighted' && byGroup[group] > 0
      ? { name, price: Array<number>(system.periods).fill(byGroup[group]) }
      : [],
  );
  return {
    energy: Array.from({ length: system.periods }, (_, period) => average(period)),
    ...(reserves.length > 0 && { reserves }),
    ...(problem.network ? { buses: local } : problem.areas?.length ? { areas: local } : {}),
    ...(limits.length > 0 && { limits }),
    ...(caps.length > 0 && { caps }),
  };
}

function limitPrices(
  { problem, periods }: System,
  binding: readonly BindingLimit[],
): LimitPrices[] {
  const byName = new Map<string, LimitPrices & { price: number[] }>();
  for (const { limit, period, price } of binding) {
    if (!(price > 0)) continue;
    const { name } = limit;
    const line = problem.network?.lines[limit.line]?.name;
    const entry = byName.get(name) ?? {
      name,
      ...(line && { line }),
      price: Array(periods).fill(0),
    };
    entry.price[period] += price;
    byName.set(name, entry);
  }
  return [...byName.values()];
}
