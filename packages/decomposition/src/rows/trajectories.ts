import type { System } from '@switchcurve/model';
import { START, STOP } from '../response/path';

/** The MW that each unit makes in some period for each start or stop at one index of its path. */
export interface TrajectoryTerm {
  readonly index: number;
  readonly megawatts: Float64Array;
}

/** By period. A path's `OUTPUT` leaves out its trajectories, which follow from its starts and stops. */
export function trajectoryTerms({ units, periods }: System): TrajectoryTerm[][] {
  const byIndex = Array.from({ length: periods }, () => new Map<number, Float64Array>());
  units.forEach(({ trajectory }, unit) =>
    trajectory?.steps.forEach((steps, period) => {
      for (const { event, at, megawatts } of steps) {
        const index = (event === 'start' ? START : STOP) * periods + at;
        const byUnit = byIndex[period].get(index) ?? new Float64Array(units.length);
        byUnit[unit] = megawatts;
        byIndex[period].set(index, byUnit);
      }
    }),
  );
  return byIndex.map((terms) => Array.from(terms, ([index, megawatts]) => ({ index, megawatts })));
}
