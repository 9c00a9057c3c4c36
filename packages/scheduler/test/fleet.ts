import { hasSchedule, type Problem, type Solved } from '@switchcurve/model';
import { type Extras, unit } from '@switchcurve/testing';
import { solve, type SolveOptions } from '../src/index';

export { unit };

export const cheap = (extras?: Extras) => unit('Cheap', 10, 100, 10, extras);
export const dear = (extras?: Extras) => unit('Dear', 0, 200, 50, extras);

export async function solved(problem: Problem, options?: SolveOptions): Promise<Solved> {
  const result = await solve(problem, options);
  if (!hasSchedule(result)) throw new Error(`expected a schedule: ${JSON.stringify(result)}`);
  return result;
}

/** Buses West and East, with all the demand in the East. */
export const twoBuses = (demand: number[], limit: number) => ({
  buses: [{ name: 'West' }, { name: 'East', demand }],
  lines: [{ name: 'Link', from: 'West', to: 'East', reactance: 0.1, limit }],
});

/** Far under any real difference between two schedules, and over the solvers' rounding. */
export const margin = (cost: number) => 1e-6 * Math.max(1, Math.abs(cost));
