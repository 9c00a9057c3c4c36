import type { WeightedLines, PowerFlow } from './power-flow';
import { addEntry, factorise, sumOf } from './sparse-lu';

/**
 * The loss of some lines K that splits no island. To the rest of the network it is a phase shift
 * in each, just so large that it carries nothing: `f_K + M_KK·s = 0`, where `M_lk` is the flow on
 * line l for a unit shift in line k. Then `f′_l = f_l − M_lK·M_KK⁻¹·f_K`.
 */
export interface Outage {
  readonly contingency: number;
  readonly lines: readonly number[];
  /** `−M_KK⁻¹`, which is symmetric. */
  readonly shifts: readonly ArrayLike<number>[];
}

/** `undefined` where the reactances that remain cancel out. */
export function outageOf(
  physics: PowerFlow,
  contingency: number,
  lines: readonly number[],
): Outage | undefined {
  const ownResponse = (line: number): number =>
    sumOf(physics.response(line, line), -physics.susceptances[line]);
  if (lines.length === 1) {
    const response = ownResponse(lines[0]);
    return response === 0 ? undefined : { contingency, lines, shifts: [[-1 / response]] };
  }
  const solver = factorise(
    lines.map((line, row) => {
      const entries = new Map(lines.map((k, column) => [column, physics.response(line, k)]));
      addEntry(entries, row, -physics.susceptances[line]);
      return entries;
    }),
  );
  if (!solver) return undefined;
  const shifts = lines.map((lost) => solver.solve(Float64Array.from(lines, (k) => -(k === lost))));
  return { contingency, lines, shifts };
}

/** The share of each lost line's flow that moves to `line`, from its response to a shift in each. */
export function outageFactors(
  { lines, shifts }: Outage,
  line: number,
  responseTo: (lost: number) => number,
): WeightedLines {
  if (lines.includes(line)) return [[line, -1]];
  const responses = lines.map(responseTo);
  return lines.map((lost, nth) => [lost, dot(responses, shifts[nth])]);
}

/** Turns the MW on each line before the outage into those after it. */
export function applyOutage(
  physics: PowerFlow,
  { lines, shifts }: Outage,
  flows: Float64Array,
): Float64Array {
  if (lines.length === 0) return flows;
  const lostFlows = lines.map((line) => flows[line]);
  physics.addShifts(
    lines.map((line, nth) => [line, dot(lostFlows, shifts[nth])]),
    flows,
  );
  for (const line of lines) flows[line] = 0;
  return flows;
}

function dot(one: readonly number[], other: ArrayLike<number>): number {
  return one.reduce((sum, value, index) => sum + value * other[index], 0);
}
