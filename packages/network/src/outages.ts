import { InputError } from '@switchcurve/model';
import type { PowerFlow } from './power-flow';
import { addEntry, factorise } from './sparse-lu';
import type { Topology } from './topology';

/**
 * The loss of some lines K that splits no island. To the rest of the network it is a transfer t
 * across each, so large that the line carries just that: `t = f_K + H_KK·t`, where `H_lk` is the
 * flow on line l for a unit transfer across line k. Then `f′_l = f_l + H_lK·(I − H_KK)⁻¹·f_K`.
 */
export interface Outage {
  readonly contingency: number;
  readonly lines: readonly number[];
  /** The columns of `(I − H_KK)⁻¹`. */
  readonly transfers: readonly Float64Array[];
}

export function outageOf(
  { from, to }: Topology,
  physics: PowerFlow,
  { contingency, lines }: Omit<Outage, 'transfers'>,
  name: string,
): Outage {
  const solve = factorise(
    lines.map((line, row) => {
      const factors = physics.shiftFactors([[line, 1]]);
      const entries = new Map(
        lines.map((k, column) => [column, factors[to[k]] - factors[from[k]]]),
      );
      addEntry(entries, row, 1);
      return entries;
    }),
  );
  if (!solve) {
    throw new InputError(
      `contingency ${name}: the reactances that remain cancel out, so the flows are not determined`,
    );
  }
  const transfers = lines.map((lost) => solve(Float64Array.from(lines, (k) => Number(k === lost))));
  return { contingency, lines, transfers };
}

/** The share of the flow of the outage's `nth` line that moves to `line`, which has these factors. */
export function outageFactor(
  { from, to }: Topology,
  { lines, transfers }: Outage,
  nth: number,
  line: number,
  shiftFactors: Float64Array,
): number {
  if (lines.includes(line)) return lines[nth] === line ? -1 : 0;
  let factor = 0;
  for (let k = 0; k < lines.length; k++) {
    factor += (shiftFactors[from[lines[k]]] - shiftFactors[to[lines[k]]]) * transfers[nth][k];
  }
  return factor;
}

/** MW on each line after the outage, from the flows at the same injections before it. */
export function flowsAfter(
  { buses, from, to }: Topology,
  physics: PowerFlow,
  { lines, transfers }: Outage,
  injection: Float64Array,
): Float64Array {
  const before = physics.flows(injection);
  if (lines.length === 0) return before;
  const shifted = injection.slice(0, buses);
  lines.forEach((line, k) => {
    const transfer = lines.reduce((sum, lost, nth) => sum + transfers[nth][k] * before[lost], 0);
    shifted[from[line]] += transfer;
    shifted[to[line]] -= transfer;
  });
  const after = physics.flows(shifted);
  for (const line of lines) after[line] = 0;
  return after;
}
