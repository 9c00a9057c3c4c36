import { InputError, type Network } from '@switchcurve/model';
import { addEntry, factorise, type SparseRows } from './sparse-lu';
import type { Topology } from './topology';

const DEFAULT_BASE_MVA = 100;

/** A sum of line flows, as the weight of each line in it. */
export type Path = readonly (readonly [line: number, weight: number])[];

/** The DC power flow of the whole network. Each island's reference bus takes up its imbalance. */
export interface PowerFlow {
  /** MW on each line at these MW by bus. */
  flows(injection: Float64Array): Float64Array;
  /** MW on each line that the phase shifters drive by themselves. */
  readonly loopFlows: Float64Array;
  /** MW over the path for each MW injected at each bus. */
  shiftFactors(path: Path): Float64Array;
}

export function powerFlow(
  { lines, baseMva = DEFAULT_BASE_MVA }: Network,
  topology: Topology,
  references: readonly number[],
): PowerFlow {
  const { buses, from, to } = topology;
  const susceptance = Float64Array.from(lines, (line) => 1 / line.reactance / (line.tapRatio ?? 1));
  const solve = factorise(susceptanceMatrix(topology, susceptance, new Set(references)));
  if (!solve) {
    throw new InputError('network: the reactances cancel out, so the flows are not determined');
  }
  const angles = (injection: Float64Array): Float64Array => {
    for (const bus of references) injection[bus] = 0;
    return solve(injection);
  };
  const across = (path: Path): Float64Array => {
    const injection = new Float64Array(buses);
    for (const [line, weight] of path) {
      injection[from[line]] += weight * susceptance[line];
      injection[to[line]] -= weight * susceptance[line];
    }
    return angles(injection);
  };
  const flowsAt = (angle: Float64Array, base: Float64Array): Float64Array => {
    const flows = base.slice();
    for (let line = 0; line < flows.length; line++) {
      flows[line] += susceptance[line] * (angle[from[line]] - angle[to[line]]);
    }
    return flows;
  };

  // flow = b·(θ_from − θ_to − shift), so a shifter acts as b·shift injected across its line.
  const shifts = lines.map((line) => (baseMva * (line.phaseShiftDegrees ?? 0) * Math.PI) / 180);
  const loopFlows = flowsAt(
    across([...shifts.entries()]),
    susceptance.map((value, line) => -value * shifts[line]),
  );
  return {
    flows: (injection) => flowsAt(angles(injection.slice()), loopFlows),
    loopFlows,
    // The matrix is symmetric, so a row of shift factors is one solve.
    shiftFactors: across,
  };
}

/** Each reference bus has only a 1 on the diagonal, which holds its angle at zero. */
function susceptanceMatrix(
  { buses, from, to }: Topology,
  susceptance: Float64Array,
  references: ReadonlySet<number>,
): SparseRows {
  const rows: SparseRows = Array.from({ length: buses }, () => new Map());
  const add = (row: number, column: number, amount: number): void => {
    if (!references.has(row) && !references.has(column)) addEntry(rows[row], column, amount);
  };
  susceptance.forEach((value, line) => {
    add(from[line], from[line], value);
    add(to[line], to[line], value);
    add(from[line], to[line], -value);
    add(to[line], from[line], -value);
  });
  for (const bus of references) rows[bus].set(bus, 1);
  return rows;
}
