import type { System } from '@switchcurve/model';
import {
  addRow,
  addVariable,
  atMost,
  type Program,
  type Term,
  type Variable,
  ZERO,
} from '../program/program';
import type { BlockVariables } from './blocks';
import { addHoldings } from './holdings';
import type { UnitVariables } from './unit-variables';

/** MW beyond the requirement that may be short, so that one more MW still has its price. */
const SHORTFALL_MARGIN = 1;

export interface Reserves {
  /** By product and period. */
  readonly rows: readonly (readonly number[])[];
  readonly shortfalls: readonly Variable[];
}

/** `Σ held + shortfall − largest running unit ≥ requirement`, where what is held for a better product counts too. */
export function addReserves(
  program: Program,
  system: System,
  units: readonly UnitVariables[],
  blocks: readonly BlockVariables[],
): Reserves {
  const { reserves, periods, periodHours } = system;
  const rows = reserves.map((): number[] => []);
  const shortfalls: Variable[] = [];
  for (let period = 0; period < periods; period++) {
    const held = addHoldings(program, system, units, blocks, period);
    reserves.forEach(({ requirement, largestOf, shortfallPrice }, product) => {
      const largest = addLargestUnit(
        program,
        largestOf.map((index) => units[index]),
        period,
      );
      const most = Math.max(0, requirement[period]) + program.upper[largest] + SHORTFALL_MARGIN;
      const short = shortfallPrice
        ? addVariable(program, 0, most, periodHours * shortfallPrice[period])
        : ZERO;
      shortfalls.push(short);
      const counted = held.filter((_, other) => reserves[other].meets.includes(product)).flat();
      const terms: Term[] = [...counted, [1, short], [-1, largest]];
      rows[product].push(addRow(program, requirement[period], terms, Infinity));
    });
  }
  return { rows, shortfalls };
}

function addLargestUnit(
  program: Program,
  units: readonly UnitVariables[],
  period: number,
): Variable {
  const size = units.reduce((most, { unit }) => Math.max(most, unit.capacity[period]), 0);
  const largest = addVariable(program, 0, size);
  for (const { unit, on } of units) {
    atMost(
      program,
      [
        [unit.capacity[period], on[period]],
        [-1, largest],
      ],
      0,
    );
  }
  return largest;
}
