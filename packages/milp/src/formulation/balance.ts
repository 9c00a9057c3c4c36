import type { Grid, Quantity, System } from '@switchcurve/model';
import { addRow, merged, type Program, type Term, type Variable, ZERO } from '../program/program';
import type { BlockVariables } from './blocks';
import { outputOf, type UnitVariables } from './unit-variables';

/** MW into a node. */
export type Supply = readonly [node: number, term: Term];

/** Nodes between which power flows by itself: an island of the grid or, without one, a single node. */
export interface Islands {
  readonly islands: number;
  readonly islandOfBus: Int32Array;
}

export function islandsOf({ nodes }: System, grid: Grid | undefined): Islands {
  return grid ?? { islands: nodes.length, islandOfBus: Int32Array.from(nodes.keys()) };
}

export interface Balance extends Islands {
  /** By island and period. */
  readonly rows: readonly (readonly number[])[];
}

/** What the units and the blocks put into each node, by period. */
export function suppliesOf(
  { periods, blocks }: System,
  units: readonly UnitVariables[],
  variables: readonly BlockVariables[],
): Supply[][] {
  return Array.from({ length: periods }, (_, period) => [
    ...units.flatMap((each) =>
      outputOf(each, period, each.unit.delivery).map((term): Supply => [each.unit.node, term]),
    ),
    ...blocks.flatMap(({ quantities }, block) =>
      quantities.flatMap((each, at) => supplyOf(each, variables[block][at][period], period)),
    ),
  ]);
}

export function supplyOf({ injections }: Quantity, variable: Variable, period: number): Supply[] {
  if (variable === ZERO) return [];
  return injections.map(({ node, weight }) => [node, [weight[period], variable]]);
}

/** In each island `Σ supply = Σ load`. A bus has no row of its own: its price follows from the lines'. */
export function addBalance(
  program: Program,
  { nodes }: System,
  { islands, islandOfBus }: Islands,
  supplies: readonly (readonly Supply[])[],
): Balance {
  const rows = Array.from({ length: islands }, (): number[] => []);
  supplies.forEach((supply, period) => {
    const terms = rows.map((): Term[] => []);
    const loads = new Float64Array(islands);
    for (const [node, term] of supply) terms[islandOfBus[node]].push(term);
    nodes.forEach(({ load }, node) => (loads[islandOfBus[node]] += load[period]));
    loads.forEach((load, island) =>
      rows[island].push(addRow(program, load, merged(terms[island]), load)),
    );
  });
  return { islands, islandOfBus, rows };
}
