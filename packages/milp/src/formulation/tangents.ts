import { curveValue } from '@switchcurve/cost-models';
import type { Curve } from '@switchcurve/model';
import { addVariable, atMost, type Program, type Term, type Variable } from '../program/program';
import { rangeAt, type UnitVariables } from './unit-variables';

const MOST_FIRST_TANGENTS = 12;
/** A share of a unit below which it counts as off. */
const BARELY_ON = 1e-6;
/** MW by which a square may fall short within the solver's tolerance. */
const SQUARE_ROUNDING = 1e-9;

/** `height ≥ above² / range`, which keeps it in MW whatever the costs are. */
interface Square {
  readonly on: Variable;
  readonly above: Variable;
  readonly height: Variable;
  readonly family: Family;
}

/** Like units in one period get the same tangents, or the search would just swap them. */
interface Family {
  readonly range: number;
  readonly points: number[];
  readonly members: Square[];
}

/** Straight lines under each quadratic, so that the program's optimum is a true bound. */
export interface Tangents {
  isEmpty(): boolean;
  /** The term that stands for `curvature·above²`. */
  square(variables: UnitVariables, period: number, curve: Curve, curvature: number): Term;
  /**
   * Adds one wherever these values put a square under its curve, no nearer to another than
   * `spacing` times the unit's range. Returns how many.
   */
  refine(values: Float64Array, spacing: number): number;
}

/** @param accuracy The share of a unit's cost by which its first tangents may fall short. */
export function tangentsOf(program: Program, accuracy: number): Tangents {
  const squares = new Map<Variable, Square>();
  const families = new Map<string, Family>();

  // The tangent at a, scaled by `on` as in Frangioni and Gentile's perspective cut:
  // height·range ≥ 2a·above − a²·on
  function addTangent({ on, above, height, family: { range } }: Square, at: number): void {
    atMost(
      program,
      [
        [(2 * at) / range, above],
        [(-at * at) / range, on],
        [-1, height],
      ],
      0,
    );
  }

  function addSquare(variables: UnitVariables, period: number, curve: Curve): Square {
    const { unit, on, above } = variables;
    const range = rangeAt(unit, period);
    const key = `${period} ${range} ${Object.values(curve).join()}`;
    const family = families.get(key) ?? {
      range,
      points: firstPoints(curve, range, unit.maxOutput[period], accuracy),
      members: [],
    };
    const height = addVariable(program, 0, range);
    const square = { on: on[period], above: above[period], height, family };
    for (const at of family.points) addTangent(square, at);
    family.members.push(square);
    families.set(key, family);
    squares.set(square.above, square);
    return square;
  }

  return {
    isEmpty: () => squares.size === 0,
    square(variables, period, curve, curvature) {
      const square = squares.get(variables.above[period]) ?? addSquare(variables, period, curve);
      return [curvature * square.family.range, square.height];
    },
    refine(values, spacing) {
      let added = 0;
      for (const { on, above, height, family } of squares.values()) {
        if (values[on] < BARELY_ON) continue;
        const { range, points, members } = family;
        const at = Math.min(range, values[above] / values[on]);
        if ((at * values[above]) / range <= values[height] + SQUARE_ROUNDING) continue;
        if ([0, ...points].some((point) => Math.abs(point - at) < spacing * range)) continue;
        points.push(at);
        for (const member of members) addTangent(member, at);
        added++;
      }
      return added;
    },
  };
}

/** Tangents h apart fall short by at most `quadratic·h²/4`. The one at zero is the height's bound. */
function firstPoints(curve: Curve, range: number, maxOutput: number, accuracy: number): number[] {
  const quadratic = curve.kind === 'quadratic' ? curve.quadratic : 0;
  const apart = 2 * Math.sqrt((accuracy * Math.abs(curveValue(curve, maxOutput))) / quadratic);
  const count = Math.max(1, Math.min(MOST_FIRST_TANGENTS, Math.ceil(range / apart)));
  return Array.from({ length: count }, (_, index) => (range * (index + 1)) / count);
}
