import { curveValue } from '@switchcurve/cost-models';
import type { Curve } from '@switchcurve/model';
import {
  addVariable,
  atMost,
  equal,
  type Program,
  type Term,
  type Variable,
} from '../program/program';
import { limitBand, nearCaps } from './output-limits';
import type { UnitVariables } from './unit-variables';

/** MW between breakpoints that are the same but for rounding. */
const SAME_OUTPUT = 1e-9;
/** The relative change of slope that is only floating-point noise. */
const SAME_SLOPE = 1e-10;

/** A straight piece of a unit's curve, and the MW of it in use. */
export interface Segment {
  readonly from: number;
  readonly to: number;
  readonly used: Variable;
}

/** Splits the output above the minimum at the curve's breakpoints. */
export function addSegments(
  program: Program,
  variables: UnitVariables,
  period: number,
  curve: Curve,
): Segment[] {
  const { unit, above } = variables;
  const most = unit.maxOutput[period];
  const ends = [unit.minOutput[period]];
  if (ends[0] === most) return [];
  for (const [output] of curve.kind === 'piecewise' ? curve.points : []) {
    if (output > ends[ends.length - 1] + SAME_OUTPUT && output < most - SAME_OUTPUT)
      ends.push(output);
  }
  if (ends.length === 1) return [{ from: ends[0], to: most, used: above[period] }];

  const near = nearCaps(variables, period);
  const segments = ends.map((from, index) => {
    const to = ends[index + 1] ?? most;
    const used = addVariable(program, 0, to - from);
    limitBand(program, variables, period, { from, to, filling: [used] }, near);
    return { from, to, used };
  });
  equal(program, [[-1, above[period]], ...segments.map(({ used }): Term => [1, used])], 0);
  return segments;
}

/** For a quadratic, the slope at the segment's start, to which its square is still to be added. */
export function slopeOver(curve: Curve, { from, to }: Segment): number {
  return curve.kind === 'quadratic'
    ? curve.linear + 2 * curve.quadratic * from
    : (curveValue(curve, to) - curveValue(curve, from)) / (to - from);
}

/** Whether the slope falls (−1), rises (1) or runs on (0) into the segment at `index`. */
export function bendAt(curve: Curve, segments: readonly Segment[], index: number): number {
  const before = slopeOver(curve, segments[index - 1]);
  const after = slopeOver(curve, segments[index]);
  return Math.abs(after - before) <= SAME_SLOPE * Math.abs(before) ? 0 : Math.sign(after - before);
}

/**
 * Segments fill in order by themselves only while each is worse than the last. At any other bend
 * a binary, the gate, says that the stretch before it is full, and opens the stretch after it.
 */
export function fillInOrder(
  program: Program,
  segments: readonly Segment[],
  on: Variable,
  gates: ReadonlyMap<number, Variable>,
): void {
  const inOrder = [on, ...gates.values()];
  let stretch = 0;
  segments.forEach(({ from, to, used }, index) => {
    if (gates.has(index)) stretch++;
    if (stretch > 0)
      atMost(
        program,
        [
          [1, used],
          [from - to, inOrder[stretch]],
        ],
        0,
      );
    if (stretch < gates.size)
      atMost(
        program,
        [
          [-1, used],
          [to - from, inOrder[stretch + 1]],
        ],
        0,
      );
  });
}
