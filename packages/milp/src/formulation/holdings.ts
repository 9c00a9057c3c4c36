import { type CompiledReserve, standbyLimit, type System } from '@switchcurve/model';
import {
  addVariable,
  atMost,
  ONE,
  type Program,
  type Term,
  type Variable,
  ZERO,
} from '../program/program';
import type { BlockVariables } from './blocks';
import type { UnitVariables } from './unit-variables';

/** MW that one unit could move by in one period. Each of them serves only one product. */
interface Room {
  readonly megawatts: Variable;
  /** MW per hour. */
  readonly ramp: number | undefined;
  /** They add up to 1 where the unit has this room, and to 0 where it does not. */
  readonly open: readonly Term[];
  readonly products: readonly number[];
}

/** What units and other resources hold for each product in a period. */
export function addHoldings(
  program: Program,
  system: System,
  units: readonly UnitVariables[],
  blocks: readonly BlockVariables[],
  period: number,
): Term[][] {
  const { reserves } = system;
  const held = reserves.map((): Term[] => []);
  if (reserves.length === 0) return held;
  const share = (room: Room): void => shareRoom(program, reserves, room, held);
  units.forEach((variables, index) => {
    const { unit, on, headroom, footroom } = variables;
    const { rampUp, rampDown } = unit.source;
    const eligible = [...reserves.keys()].filter((product) => reserves[product].eligible[index]);
    const going = (way: 'up' | 'down'): number[] =>
      eligible.filter((product) => reserves[product].direction === way);
    const open: Term[] = [[1, on[period]]];
    share({ megawatts: headroom[period], ramp: rampUp, open, products: going('up') });
    share({ megawatts: footroom[period], ramp: rampDown, open, products: going('down') });
    const products = eligible.filter((product) => reserves[product].offline);
    if (products.length > 0)
      share({ ...addStandby(program, variables, period), ramp: rampUp, products });
  });
  system.blocks.forEach(({ quantities }, block) =>
    quantities.forEach(({ holds }, quantity) => {
      if (holds) held[holds.product].push([1, blocks[block][quantity][period]]);
    }),
  );
  return held;
}

/** `Σ shares ≤ room`, and for each response time, `Σ shares as fast or faster ≤ ramp·time`. */
function shareRoom(
  program: Program,
  reserves: readonly CompiledReserve[],
  { megawatts, ramp = Infinity, open, products }: Room,
  held: Term[][],
): void {
  if (megawatts === ZERO || products.length === 0) return;
  const most = program.upper[megawatts];
  const shares = products.map(
    (): Term => [1, products.length > 1 ? addVariable(program, 0, most) : megawatts],
  );
  shares.forEach((share, at) => held[products[at]].push(share));
  if (products.length > 1) atMost(program, [...shares, [-1, megawatts]], 0);

  const times = products.map((product) => reserves[product].responseHours);
  for (const hours of new Set(times)) {
    if (hours === Infinity || ramp * hours >= most) continue;
    const inTime = shares.filter((_, at) => times[at] <= hours);
    atMost(program, [...inTime, ...scaled(open, -ramp * hours)], 0);
  }
}

/** `standby ≤ start cap·(1 − on − Σ recent stops)`: the MW that a unit which is off and rested could start to. */
function addStandby(
  program: Program,
  { unit, on, stop }: UnitVariables,
  period: number,
): Pick<Room, 'megawatts' | 'open'> {
  const { source, minDown } = unit;
  const most = standbyLimit(unit, period);
  if (on[period] === ONE || most === 0) return { megawatts: ZERO, open: [] };

  const recent = source.minDownHours
    ? stop.slice(Math.max(0, period + 1 - minDown), period + 1)
    : [];
  const open: Term[] = [[1, ONE], [-1, on[period]], ...recent.map((each): Term => [-1, each])];
  const megawatts = addVariable(program, 0, most);
  atMost(program, [[1, megawatts], ...scaled(open, -most)], 0);
  return { megawatts, open };
}

function scaled(terms: readonly Term[], factor: number): Term[] {
  return terms.map(([weight, variable]) => [factor * weight, variable]);
}
