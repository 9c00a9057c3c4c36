import type { CompiledUnit, Fixings } from '@switchcurve/model';
import { addVariable, ONE, type Program, type Term, type Variable, ZERO } from '../program/program';
import { addSwitching, type Switching } from './commitment';

export interface UnitVariables extends Switching {
  readonly unit: CompiledUnit;
  /** MW above the minimum output. */
  readonly above: readonly Variable[];
  /** MW that the unit could add. */
  readonly headroom: readonly Variable[];
  /** MW that the unit could shed. */
  readonly footroom: readonly Variable[];
}

export function addUnitVariables(
  program: Program,
  unit: CompiledUnit,
  fixings: Fixings | undefined,
  needs: { readonly headroom: boolean; readonly footroom: boolean },
): UnitVariables {
  const switching = addSwitching(program, unit, fixings);
  const withinRange = (on: Variable, period: number): Variable =>
    on === ZERO ? ZERO : addVariable(program, 0, rangeAt(unit, period));
  return {
    ...switching,
    unit,
    above: switching.on.map(withinRange),
    headroom: switching.on.map(needs.headroom ? withinRange : () => ZERO),
    footroom: switching.on.map(needs.footroom ? withinRange : () => ZERO),
  };
}

export function rangeAt(unit: CompiledUnit, period: number): number {
  return unit.maxOutput[period] - unit.minOutput[period];
}

/** The unit's output in MW, times `factor`. */
export function outputOf(variables: UnitVariables, period: number, factor = 1): Term[] {
  const running = runningOutputOf(variables, period, factor);
  return variables.unit.trajectory
    ? [...running, ...trajectoryOf(variables, period, factor)]
    : running;
}

/** The part of that which it makes while it counts as off. */
export function trajectoryOf(variables: UnitVariables, period: number, factor: number): Term[] {
  const { trajectory } = variables.unit;
  if (!trajectory) return [];
  return [
    [factor * trajectory.carried[period], ONE],
    ...trajectory.steps[period].map(
      ({ event, at, megawatts }): Term => [factor * megawatts, variables[event][at]],
    ),
  ];
}

/** The part that it makes while on. */
export function runningOutputOf(
  { unit, on, above }: UnitVariables,
  period: number,
  factor = 1,
): Term[] {
  return [
    [factor * unit.minOutput[period], on[period]],
    [factor, above[period]],
  ];
}
