import type { Prices } from '../schedule';
import type { System } from './system';

/** Names the prices by period at each node and for each reserve product, and adds their average. */
export function namePrices(
  system: System,
  byNode: readonly ArrayLike<number>[],
  byReserve: readonly ArrayLike<number>[],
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
  return {
    energy: Array.from({ length: system.periods }, (_, period) => average(period)),
    ...(reserves.length > 0 && { reserves }),
    ...(problem.network ? { buses: local } : problem.areas?.length ? { areas: local } : {}),
  };
}
