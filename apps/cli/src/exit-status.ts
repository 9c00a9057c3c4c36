import type { Result } from '@switchcurve/model';

export const EXIT = {
  success: 0,
  /** Ours, or a plug-in's. */
  fault: 1,
  badInput: 2,
  /** Also a schedule that `verify` rejects. */
  infeasible: 3,
  noSchedule: 4,
} as const;

export function exitStatusOf(status: Result['status']): number {
  if (status === 'infeasible') return EXIT.infeasible;
  return status === 'unknown' ? EXIT.noSchedule : EXIT.success;
}
