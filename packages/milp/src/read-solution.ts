import { type Commitment, type Dispatch, scheduleOfBlocks, type System } from '@switchcurve/model';
import type { Formulation } from './formulation/formulate';
import { outputOf } from './formulation/unit-variables';
import { valueOf, type Variable } from './program/program';

/** MW that are only the solver's rounding of zero. */
const NO_POWER = 1e-9;

/** The value of every binary. */
export interface Decisions {
  readonly commitment: Commitment;
  /** Left out, they are still to be made. */
  readonly choices?: ReadonlySet<string>;
}

export function readDecisions({ units, choices }: Formulation, values: Float64Array): Decisions {
  const taken = [...choices.open].filter(([, variable]) => Math.round(values[variable]) === 1);
  return {
    commitment: Uint8Array.from(
      units.flatMap(({ on }) => on),
      (on) => Math.round(values[on]),
    ),
    choices: new Set(taken.map(([name]) => name)),
  };
}

export function readDispatch(
  system: System,
  { program, units, blocks, reserves, recoveries, lines }: Formulation,
  raw: Float64Array,
): Omit<Dispatch, 'prices'> {
  const values = raw.map((value, column) =>
    Math.max(
      program.lower[column],
      Math.min(program.upper[column], Math.abs(value) < NO_POWER ? 0 : value),
    ),
  );
  const read = (variables: readonly Variable[]): number[] => variables.map((each) => values[each]);
  const isUsed = (power: number[]): boolean => power.some((megawatts) => megawatts > 0);
  const recovered = recoveries.map(({ name, pickups }) => ({
    contingency: name,
    units: units
      .map(({ unit }, at) => ({
        name: unit.source.name,
        pickup: read(pickups.map((each) => each[at])),
      }))
      .filter(({ pickup }) => isUsed(pickup)),
  }));
  // An overflow that is newer than these values is not in use.
  const penalised = [...reserves.shortfalls, ...lines.overflows.values()];
  return {
    output: Float64Array.from(
      units.flatMap((each) => each.on.map((_, period) => valueOf(outputOf(each, period), values))),
    ),
    ...scheduleOfBlocks(system.blocks, (block, quantity) => read(blocks[block][quantity])),
    ...(recovered.length > 0 && { recoveries: recovered }),
    penalties: penalised.reduce((sum, each) => sum + program.cost[each] * (values[each] ?? 0), 0),
  };
}
