import type { Grid, System } from '@switchcurve/model';
import {
  addRow,
  addVariable,
  equal,
  type Program,
  rangeOf,
  type Term,
  type Variable,
} from '../program/program';
import type { BlockVariables } from './blocks';
import { outputOf, type UnitVariables } from './unit-variables';

/** MW by which an injection's bounds are wider than it can be, so that they never take its price. */
const INJECTION_MARGIN = 1;

export interface Balance {
  /** By node and period. */
  readonly rows: readonly (readonly number[])[];
  /** MW into the network, by period and bus. Empty without a network. */
  readonly injections: readonly (readonly Variable[])[];
}

/** At each node `supply − injection = load`, and in each island `Σ injection = 0`. */
export function addBalance(
  program: Program,
  system: System,
  grid: Grid | undefined,
  units: readonly UnitVariables[],
  blocks: readonly BlockVariables[],
): Balance {
  const rows = system.nodes.map((): number[] => []);
  const injections: Variable[][] = [];
  for (let period = 0; period < system.periods; period++) {
    const supplies = suppliesAt(system, units, blocks, period);
    const loads = system.nodes.map(({ load }) => load[period]);
    if (grid) injections.push(addInjections(program, grid, supplies, loads));
    loads.forEach((load, node) => {
      const sent: Term[] = grid ? [[-1, injections[period][node]]] : [];
      rows[node].push(addRow(program, load, [...supplies[node], ...sent], load));
    });
  }
  return { rows, injections };
}

function suppliesAt(
  system: System,
  units: readonly UnitVariables[],
  blocks: readonly BlockVariables[],
  period: number,
): Term[][] {
  const supplies = system.nodes.map((): Term[] => []);
  for (const variables of units) {
    const { node, delivery } = variables.unit;
    supplies[node].push(...outputOf(variables, period, delivery));
  }
  system.blocks.forEach(({ quantities }, block) =>
    quantities.forEach(({ injections }, quantity) => {
      const variable = blocks[block][quantity][period];
      for (const { node, weight } of injections) supplies[node].push([weight[period], variable]);
    }),
  );
  return supplies;
}

function addInjections(
  program: Program,
  grid: Grid,
  supplies: Term[][],
  loads: number[],
): Variable[] {
  const islands = Array.from({ length: grid.islands }, (): Term[] => []);
  const injections = supplies.map((supply, bus) => {
    const [least, most] = rangeOf(program, supply).map((megawatts) => megawatts - loads[bus]);
    const injection = addVariable(program, least - INJECTION_MARGIN, most + INJECTION_MARGIN);
    islands[grid.islandOfBus[bus]].push([1, injection]);
    return injection;
  });
  for (const island of islands) equal(program, island, 0);
  return injections;
}
