import type { System } from '@switchcurve/model';

/** Unless told otherwise, a window keeps about this many hours, and looks this far past them. */
const KEPT_HOURS = 28;
const LOOK_AHEAD_HOURS = 16;
/** A horizon of up to this many hours is quicker solved whole. */
const SHORT_HORIZON_HOURS = 72;

/** In periods. */
export interface Windows {
  /** How much of each window is kept. */
  readonly step: number;
  /** How far it looks past that. */
  readonly lookAhead: number;
}

/** The windows that suit a horizon, or `undefined` where it is short enough to solve whole. */
export function windowsFor({ periods, periodHours }: System): Windows | undefined {
  // A period longer than an hour is no more work than one of an hour, so it counts as one.
  const inPeriods = (hours: number): number => Math.round(hours / Math.min(1, periodHours));
  if (periods <= inPeriods(SHORT_HORIZON_HOURS)) return undefined;
  // Steps of equal length leave no short window at the end.
  const lookAhead = inPeriods(LOOK_AHEAD_HOURS);
  const count = Math.round((periods - lookAhead) / inPeriods(KEPT_HOURS));
  return { step: Math.ceil((periods - lookAhead) / count), lookAhead };
}
