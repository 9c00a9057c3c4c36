import { curveValue, runningCurve } from '@switchcurve/cost-models';
import type { Curve, System } from '@switchcurve/model';
import { addCost, heading, type Program, type Term, type Variable, ZERO } from '../program/program';
import type { Choices } from './choices';
import type { Chords } from './chords';
import { addSegments, bendAt, fillInOrder, type Segment, slopeOver } from './segments';
import type { Tangents } from './tangents';
import type { UnitVariables } from './unit-variables';

/** The ways in which a linear program stands in for a curve. */
export interface CurveModels {
  readonly choices: Choices;
  readonly tangents: Tangents;
  /** For the quadratic costs of a known commitment, in place of the tangents. */
  readonly chords?: Chords;
}

/** Adds a unit's running costs. Returns the fuel that it burns, if a limit counts that. */
export function addRunningCosts(
  program: Program,
  { periodHours, groupLimits }: System,
  variables: UnitVariables,
  index: number,
  { choices, tangents, chords }: CurveModels,
): Term[] {
  const { unit, on, above } = variables;
  const { cost } = unit.source;
  const limits = groupLimits.filter(({ units, weights }) => weights?.[units.indexOf(index)]?.fuel);
  const fuel = limits.length > 0 ? unit.fuel : undefined;
  const mustBurn = limits.some((limit) => limit.min > -Infinity);
  const burnt: Term[] = [];

  on.forEach((isOn, period) => {
    if (isOn === ZERO) return;
    heading(program, 'curve', unit.source.name, period);
    const curve = runningCurve(cost, period);
    const segments = addSegments(program, variables, period, curve);
    const straightPart = (of: Curve): Term[] => [
      [periodHours * curveValue(of, unit.minOutput[period]), isOn],
      ...segments.map((segment): Term => [periodHours * slopeOver(of, segment), segment.used]),
    ];
    const curvature = (of: Curve): number =>
      of.kind === 'quadratic' && above[period] !== ZERO ? periodHours * of.quadratic : 0;
    const square = (of: Curve): Term[] =>
      curvature(of) > 0 ? [tangents.square(variables, period, of, curvature(of))] : [];

    for (const term of straightPart(curve)) addCost(program, ...term);
    if (!chords) for (const term of square(curve)) addCost(program, ...term);
    else if (curvature(curve) > 0) chords.add(above[period], curvature(curve));
    if (fuel) burnt.push(...straightPart(fuel), ...square(fuel));

    const gates = new Map<number, Variable>();
    for (let at = 1; at < segments.length; at++) {
      if (!temptsOutOfOrder(segments, at, curve, fuel, mustBurn)) continue;
      gates.set(at, choices.add(`segment ${index} ${period} ${at}`));
    }
    fillInOrder(program, segments, isOn, gates);
  });
  return burnt;
}

/** Whether using a segment before the one under it would save money, or help with a fuel limit. */
function temptsOutOfOrder(
  segments: readonly Segment[],
  at: number,
  cost: Curve,
  fuel: Curve | undefined,
  mustBurn: boolean,
): boolean {
  const fuelBend = fuel ? bendAt(fuel, segments, at) : 0;
  return bendAt(cost, segments, at) < 0 || fuelBend < 0 || (mustBurn && fuelBend > 0);
}
