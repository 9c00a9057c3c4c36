import {
  type LinearBlock,
  type Schedule,
  type System,
  type UnitSchedule,
  valuesOfBlocks,
} from '@switchcurve/model';
import { sumOf } from '../balance';

/** What one resource other than a unit does in a schedule. */
export interface Operation {
  readonly block: LinearBlock;
  /** By quantity and period. A quantity that the schedule leaves out is `undefined`. */
  readonly values: readonly (readonly number[] | undefined)[];
}

export function operationsOf({ blocks }: System, schedule: Schedule): Operation[] {
  return valuesOfBlocks(blocks, schedule).map((values, index) => ({
    block: blocks[index],
    values,
  }));
}

/** The cost of an hour in this period. */
export function hourlyCost({ block, values }: Operation, period: number): number {
  return (
    block.fixedCost[period] +
    sumOf(block.quantities, ({ cost }, index) => cost[period] * (values[index]?.[period] ?? 0))
  );
}

/** The MW that it puts into each node, times that node's weight. With prices, that is its revenue. */
export function weightedSupply(
  { block, values }: Operation,
  period: number,
  weightOf: (node: number) => number = () => 1,
): number {
  return sumOf(
    block.quantities,
    ({ injections }, index) =>
      (values[index]?.[period] ?? 0) *
      sumOf(injections, ({ node, weight }) => weightOf(node) * weight[period]),
  );
}

/** The net MW into each node. `runs` are in the problem's order. */
export function injectionsAt(
  { nodes, units }: System,
  runs: readonly UnitSchedule[],
  operations: readonly Operation[],
  period: number,
): Float64Array {
  const injection = Float64Array.from(nodes, ({ load }) => -load[period]);
  units.forEach(({ node, delivery }, unit) => {
    injection[node] += delivery * runs[unit].output[period];
  });
  for (const { block, values } of operations) {
    block.quantities.forEach(({ injections }, index) => {
      for (const { node, weight } of injections)
        injection[node] += weight[period] * (values[index]?.[period] ?? 0);
    });
  }
  return injection;
}
