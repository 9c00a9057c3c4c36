import type { System } from '@switchcurve/model';
import { atMost, between, type Program, type Term } from '../program/program';
import { outputOf, type UnitVariables } from './unit-variables';

/** Crew limits, and limits on starts, stops, energy and fuel. `fuel` is what each unit burns. */
export function addGroupLimits(
  program: Program,
  { groupLimits, periods, periodHours }: System,
  units: readonly UnitVariables[],
  fuel: readonly (readonly Term[])[],
): void {
  const totals: Record<string, (index: number) => readonly Term[]> = {
    starts: (index) => units[index].start.map((start) => [1, start]),
    stops: (index) => units[index].stop.map((stop) => [1, stop]),
    energy: (index) =>
      units[index].on.flatMap((_, period) => outputOf(units[index], period, periodHours)),
    fuel: (index) => fuel[index],
  };
  for (const { measure, units: members, min, max } of groupLimits) {
    if (measure !== 'crew') between(program, min, members.flatMap(totals[measure]), max);
    else {
      for (let period = 0; period < periods; period++) {
        atMost(
          program,
          members.map((index) => [1, units[index].start[period]]),
          max,
        );
      }
    }
  }
}
