import type { GroupLimit, System } from '@switchcurve/model';
import {
  addRow,
  atMost,
  between,
  heading,
  merged,
  type Program,
  type Term,
} from '../program/program';
import { runningOutputOf, type UnitVariables } from './unit-variables';

/** The row of a limit whose price is reported, and the factor by which its sum was scaled. */
export interface PricedGroup {
  readonly row: number;
  readonly scale: number;
}

/** Crew limits, and limits on starts, stops and weighted sums. `fuel` is what each unit burns. */
export function addGroupLimits(
  program: Program,
  { groupLimits, periods, periodHours }: System,
  units: readonly UnitVariables[],
  fuel: readonly (readonly Term[])[],
): (PricedGroup | undefined)[] {
  const sumOf = ({ measure, units: members, weights }: GroupLimit): Term[] =>
    members.flatMap((index, member) => {
      const { on, start, stop } = units[index];
      if (!weights) return (measure === 'stops' ? stop : start).map((event): Term => [1, event]);
      const weight = weights[member];
      const made = on.flatMap((_, period) => runningOutputOf(units[index], period, periodHours));
      return merged([...scaled(weight.energy, made), ...scaled(weight.fuel, fuel[index])]);
    });

  return groupLimits.map((limit) => {
    const { measure, units: members, weights = [], min, max } = limit;
    heading(program, `${measure} limit`, limit.name);
    if (measure === 'weighted') {
      // The solver's tolerances are absolute, and a weight may be of any size.
      const scale = 1 / weights.reduce((most, each) => Math.max(most, each.energy, each.fuel), 0);
      return { row: addRow(program, scale * min, scaled(scale, sumOf(limit)), scale * max), scale };
    }
    if (measure !== 'crew') between(program, min, sumOf(limit), max);
    for (let period = 0; measure === 'crew' && period < periods; period++) {
      const starts = members.map((index): Term => [1, units[index].start[period]]);
      atMost(program, starts, max);
    }
    return undefined;
  });
}

function scaled(factor: number, terms: readonly Term[]): Term[] {
  return terms.map(([coefficient, variable]) => [factor * coefficient, variable]);
}
