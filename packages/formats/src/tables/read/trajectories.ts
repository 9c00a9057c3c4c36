import type { Findings } from '../../findings';
import type { Item } from './context';

/** The column of `trajectories` that holds each field of a unit. */
export const TRAJECTORY_COLUMNS = new Map([
  ['startTrajectory', 'start_output'],
  ['stopTrajectory', 'stop_output'],
]);

/** One unit's rows of `trajectories`, as its fields. The shorter column ends in empty cells. */
export function readTrajectories(
  rows: readonly Item[],
  findings: Findings,
): Record<string, unknown> {
  const fields = [...TRAJECTORY_COLUMNS].flatMap(([field, column]) => {
    const filled = rows.slice(0, rows.findLastIndex(({ values }) => column in values) + 1);
    const gap = filled.find(({ values }) => !(column in values));
    if (gap)
      findings.fault(
        gap.row.place(column),
        'is empty, but a later row of the unit is not; write 0 for no output',
      );
    return filled.length > 0 ? [[field, filled.map(({ values }) => values[column] ?? 0)]] : [];
  });
  return Object.fromEntries(fields);
}
