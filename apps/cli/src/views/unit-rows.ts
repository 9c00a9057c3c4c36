import { type Problem, type Schedule, valueAt } from '@switchcurve/model';
import { count, fixed, sum } from '../terminal/numbers';

const LONGEST_LIST_OF_NAMES = 14;

/** One unit or resource, or a band of them added together. */
export interface UnitRow {
  readonly label: string;
  /** By period: how many are on, their MW, and the MW that all of them could give. */
  readonly on: readonly number[];
  readonly output: readonly number[];
  readonly capacity: readonly number[];
}

/**
 * A row for each unit where they fit. Otherwise the units that never switch share a row or two,
 * and the rest are banded from the most run to the least.
 */
export function unitRows(problem: Problem, schedule: Schedule, maxRows: number): UnitRow[] {
  const scheduled = new Map(schedule.units.map((unit) => [unit.name, unit]));
  const rows = problem.units.flatMap(({ name, maxOutput }): UnitRow[] => {
    const unit = scheduled.get(name);
    if (!unit) return [];
    const capacity = unit.on.map((_, period) => valueAt(maxOutput, period));
    return [{ label: name, on: unit.on, output: unit.output, capacity }];
  });
  if (rows.length <= maxRows) return rows;

  const always = rows.filter(({ on }) => !on.includes(0));
  const never = rows.filter(({ on }) => !on.includes(1));
  const switching = rows
    .filter(({ on }) => on.includes(0) && on.includes(1))
    .map((row) => ({ row, periodsOn: sum(row.on) }))
    .sort((a, b) => b.periodsOn - a.periodsOn)
    .map(({ row }) => row);
  const size = Math.ceil(switching.length / (maxRows - 2));
  const bands = Array.from({ length: size && Math.ceil(switching.length / size) }, (_, index) =>
    switching.slice(index * size, (index + 1) * size),
  );
  return [
    ...band(always, `${fixed(always.length, 0)} always on`),
    ...bands.flatMap((members) => band(members, labelOf(members))),
    ...band(never, `${fixed(never.length, 0)} never on`),
  ];
}

function labelOf(members: UnitRow[]): string {
  const names = members.map(({ label }) => label).join(', ');
  return names.length <= LONGEST_LIST_OF_NAMES ? names : count(members.length, 'unit');
}

export function band(members: UnitRow[], label: string): UnitRow[] {
  if (members.length <= 1) return members;
  const total = (key: 'on' | 'output' | 'capacity'): number[] => {
    const totals = members[0][key].map(() => 0);
    for (const { [key]: series } of members)
      for (let period = 0; period < totals.length; period++) totals[period] += series[period];
    return totals;
  };
  return [{ label, on: total('on'), output: total('output'), capacity: total('capacity') }];
}
