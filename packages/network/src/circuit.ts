import type { Network } from '@switchcurve/model';
import { type Topology, topologyOf } from './topology';

const DEFAULT_BASE_MVA = 100;

/** All of a network that decides its flows, as numbers. Names, demands and limits are no part of it. */
export interface Circuit extends Topology {
  /** Times the tap ratio. */
  readonly reactances: Float64Array;
  /** Radians times the base MVA. */
  readonly shifts: Float64Array;
  /** The lines that each contingency loses. */
  readonly lostLines: readonly (readonly number[])[];
  /** 1 for each contingency that also loses units. */
  readonly losesUnits: Uint8Array;
}

export function circuitOf(network: Network): Circuit {
  const { lines, contingencies = [], baseMva = DEFAULT_BASE_MVA } = network;
  const index = new Map(lines.map(({ name }, line) => [name, line]));
  return {
    ...topologyOf(network),
    reactances: new Float64Array(lines.map((line) => line.reactance * (line.tapRatio ?? 1))),
    shifts: new Float64Array(
      lines.map((line) => (baseMva * (line.phaseShiftDegrees ?? 0) * Math.PI) / 180),
    ),
    lostLines: contingencies.map(({ lines: names = [] }) =>
      names
        .map((name) => index.get(name) ?? -1)
        .filter((line, nth, all) => line >= 0 && all.indexOf(line) === nth),
    ),
    losesUnits: new Uint8Array(contingencies.map(({ units }) => (units?.length ? 1 : 0))),
  };
}

export function isSameCircuit(one: Circuit, other: Circuit): boolean {
  const lists = ['from', 'to', 'reactances', 'shifts', 'losesUnits'] as const;
  return (
    one.buses === other.buses &&
    lists.every((list) => areEqual(one[list], other[list])) &&
    one.lostLines.every((lines, contingency) => areEqual(lines, other.lostLines[contingency]))
  );
}

function areEqual(one: ArrayLike<number>, other: ArrayLike<number>): boolean {
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return false;
  return one.length === other.length;
}
