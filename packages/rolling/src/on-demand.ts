import type { Control, Problem, WarmStart } from '@switchcurve/model';
import type { Rolled, RollingOptions } from './roll-horizon';

/**
 * Schedules a horizon window by window, and proves a bound on the whole from the windows' prices.
 * The windows share the time that `control` has left.
 */
export async function rollHorizon(
  problem: Problem,
  options: RollingOptions,
  control: Control,
  start?: WarmStart,
): Promise<Rolled> {
  // Most problems are too short to roll, so a page need not download this code with its first load.
  return (await import('./roll-horizon')).rollHorizon(problem, options, control, start);
}
