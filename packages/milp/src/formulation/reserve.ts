import type { CompiledReserve, System } from '@switchcurve/model';
import {
  addRow,
  addVariable,
  atMost,
  type Program,
  type Term,
  type Variable,
  ZERO,
} from '../program/program';
import type { UnitVariables } from './unit-variables';

/** MW beyond the requirement that may be short, so that one more MW still has its price. */
const SHORTFALL_MARGIN = 1;

export interface Reserves {
  /** By product and period. */
  readonly rows: readonly (readonly number[])[];
  readonly shortfalls: readonly Variable[];
}

/** `Σ held + shortfall − largest running unit ≥ requirement` */
export function addReserves(
  program: Program,
  system: System,
  units: readonly UnitVariables[],
): Reserves {
  const { reserves, periods, periodHours } = system;
  const rows = reserves.map((): number[] => []);
  const shortfalls: Variable[] = [];
  for (let period = 0; period < periods; period++) {
    const held = shareHeadroom(program, reserves, units, period);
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
      const terms: Term[] = [...held[product], [1, short], [-1, largest]];
      rows[product].push(addRow(program, requirement[period], terms, Infinity));
    });
  }
  return { rows, shortfalls };
}

/** What is held for each product. Each MW of headroom serves only one. */
function shareHeadroom(
  program: Program,
  reserves: readonly CompiledReserve[],
  units: readonly UnitVariables[],
  period: number,
): Term[][] {
  const held = reserves.map((): Term[] => []);
  units.forEach((variables, index) => {
    const headroom = variables.headroom[period];
    if (headroom === ZERO) return;
    const served = held.filter((_, product) => reserves[product].eligible[index]);
    if (served.length === 1) return served[0].push([1, headroom]);
    const shares = served.map((): Term => [1, addVariable(program, 0, program.upper[headroom])]);
    shares.forEach((share, at) => served[at].push(share));
    atMost(program, [...shares, [-1, headroom]], 0);
  });
  return held;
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
