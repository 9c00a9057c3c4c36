import type { Grid, System } from '@switchcurve/model';
import {
  addVariable,
  atMost,
  equal,
  type Program,
  type Term,
  type Variable,
  ZERO,
} from '../program/program';
import type { Supply } from './balance';
import { outputOf, type UnitVariables } from './unit-variables';

/** A contingency that loses units, and splits no island. */
export interface UnitLoss {
  readonly contingency: number;
  readonly name: string;
  readonly lost: ReadonlySet<number>;
}

export interface RecoveryVariables extends UnitLoss {
  /** Extra MW, by period and unit. */
  readonly pickups: readonly (readonly Variable[])[];
  /** By period, what the loss and the pickups change at each bus. */
  readonly changes: readonly (readonly Supply[])[];
}

export function unitLossesOf({ problem }: System, grid: Grid | undefined): UnitLoss[] {
  return (problem.network?.contingencies ?? []).flatMap(({ name, units = [] }, contingency) => {
    if (units.length === 0 || grid?.splitting.includes(contingency)) return [];
    const lost = units.map((each) => problem.units.findIndex((unit) => unit.name === each));
    return { contingency, name, lost: new Set(lost) };
  });
}

/** In each island, the other units deliver what the lost ones did, each within its headroom. */
export function addRecovery(
  program: Program,
  { periods }: System,
  grid: Grid,
  units: readonly UnitVariables[],
  loss: UnitLoss,
): RecoveryVariables {
  const islandOf = ({ unit }: UnitVariables): number => grid.islandOfBus[unit.node];
  const pickups: Variable[][] = [];
  const changes: [number, Term][][] = [];
  for (let period = 0; period < periods; period++) {
    const running = [...loss.lost]
      .map((index) => units[index])
      .filter(({ on, unit }) => on[period] !== ZERO || unit.trajectory?.most[period]);
    const islands = new Set(running.map(islandOf));
    const change = running.flatMap((lost) =>
      outputOf(lost, period, -lost.unit.delivery).map((term): [number, Term] => [
        lost.unit.node,
        term,
      ]),
    );
    const pickup = units.map((variables, index) => {
      const { unit, headroom } = variables;
      if (loss.lost.has(index) || !islands.has(islandOf(variables))) return ZERO;
      const extra = addVariable(program, 0, program.upper[headroom[period]]);
      atMost(
        program,
        [
          [1, extra],
          [-1, headroom[period]],
        ],
        0,
      );
      change.push([unit.node, [unit.delivery, extra]]);
      return extra;
    });
    for (const island of islands) {
      equal(
        program,
        change.flatMap(([bus, term]) => (grid.islandOfBus[bus] === island ? [term] : [])),
        0,
      );
    }
    pickups.push(pickup);
    changes.push(change);
  }
  return { ...loss, pickups, changes };
}
