import type { LinearBlock, System } from '@switchcurve/model';
import { addVariable, equal, type Program, type Term, type Variable } from '../program/program';
import { type Islands, type Supply, supplyOf } from './balance';

/** The load that an island sheds in one period, with no bus named. */
export interface ShedPool {
  readonly variable: Variable;
  /** The buses that it stands for. */
  readonly nodes: readonly number[];
}

/**
 * A column for each bus would fill every line's row, and is seldom used. So each island starts with
 * one, which a line's row takes to be at whichever bus helps it most. That only relaxes the program.
 */
export interface Shedding {
  /** By period. Empty once its buses have their own columns. */
  readonly pools: readonly (readonly ShedPool[])[];
  /** Gives each bus its own column in a period. Returns what they supply. */
  spread(period: number): Supply[];
}

export function isShedding({ shortfall, rows, quantities }: LinearBlock): boolean {
  return shortfall && rows.length === 0 && quantities.length === 1;
}

/** @param pooled The blocks to pool, each with its variables by period, which `spread` fills in. */
export function poolShedding(
  program: Program,
  { periods, periodHours }: System,
  { islands, islandOfBus }: Islands,
  pooled: readonly (readonly [block: LinearBlock, variables: Variable[]])[],
): Shedding {
  const members = pooled.map(([{ quantities }, variables]) => {
    const [quantity] = quantities;
    return { quantity, variables, node: quantity.injections[0].node };
  });
  const byIsland = Array.from({ length: islands }, (): typeof members => []);
  for (const member of members) byIsland[islandOfBus[member.node]].push(member);
  const groups = byIsland.filter((group) => group.length > 0);
  const nodes = groups.map((group) => group.map(({ node }) => node));

  const pools = Array.from({ length: periods }, (_, period) =>
    groups.map((group, index) => {
      let [most, price] = [0, Infinity];
      for (const { quantity } of group) {
        most += quantity.max[period];
        price = Math.min(price, quantity.cost[period]);
      }
      return { variable: addVariable(program, 0, most, periodHours * price), nodes: nodes[index] };
    }),
  );

  return {
    pools,
    spread: (period) =>
      pools[period].splice(0).flatMap(({ variable: pool }, index) => {
        const parts: Term[] = [[-1, pool]];
        const supplies = groups[index].flatMap(({ quantity, variables }) => {
          const dearer = periodHours * quantity.cost[period] - program.cost[pool];
          variables[period] = addVariable(program, 0, quantity.max[period], dearer);
          parts.push([1, variables[period]]);
          return supplyOf(quantity, variables[period], period);
        });
        equal(program, parts, 0);
        return supplies;
      }),
  };
}
