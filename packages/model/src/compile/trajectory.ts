import type { Unit } from '../unit';

/** MW that a unit makes in some period while off, if it starts or stops in the period `at`. */
export interface TrajectoryStep {
  readonly event: 'start' | 'stop';
  readonly at: number;
  readonly megawatts: number;
}

/** What a unit makes on its way to a start and from a stop. Every list is by period. */
export interface Trajectory {
  /** At most one of a period's steps applies. */
  readonly steps: readonly (readonly TrajectoryStep[])[];
  /** MW from a start or a stop that began before the first period. */
  readonly carried: Float64Array;
  /** No schedule has more MW from the unit while it is off. */
  readonly most: Float64Array;
  /** 1 where the unit is off because there has been no time for a start trajectory. */
  readonly waits: Uint8Array;
  /** The period of a start that is under way before the first. */
  readonly startsAt: number | undefined;
}

export function hasTrajectory({ startTrajectory, stopTrajectory }: Unit): boolean {
  return Boolean(startTrajectory?.length || stopTrajectory?.length);
}

/** @param periodsOff Before the first period, or `undefined` for a unit that is not known to be off. */
export function compileTrajectory(
  { startTrajectory: start = [], stopTrajectory: stop = [], initialStartPeriods = 0 }: Unit,
  outage: Uint8Array,
  periodsOff: number | undefined,
): Trajectory {
  const periods = outage.length;
  const earliest = periodsOff === undefined ? 0 : start.length - initialStartPeriods;
  const waits = new Uint8Array(periods).fill(1, 0, earliest);
  const carried = new Float64Array(periods);
  let lastOutage = -1;
  const steps = Array.from(outage, (out, period): TrajectoryStep[] => {
    if (out) lastOutage = period;
    else if (lastOutage >= 0 && period - lastOutage <= start.length) waits[period] = 1;
    if (initialStartPeriods > 0) carried[period] += start[initialStartPeriods + period] ?? 0;
    if (periodsOff !== undefined && lastOutage < 0)
      carried[period] += stop[periodsOff + period] ?? 0;
    const firstStart = periodsOff === undefined ? 0 : start.length;
    const starts = start
      .map((megawatts, done) => ({
        event: 'start' as const,
        at: period + start.length - done,
        megawatts,
      }))
      .filter(({ at }) => at >= firstStart && at < periods && !out);
    const stops = stop
      .map((megawatts, done) => ({ event: 'stop' as const, at: period - done, megawatts }))
      .filter(({ at }) => at > lastOutage);
    return [...starts, ...stops].filter(({ megawatts }) => megawatts > 0);
  });
  const most = carried.map((megawatts, period) =>
    steps[period].reduce((highest, step) => Math.max(highest, step.megawatts), megawatts),
  );
  return { steps, carried, most, waits, startsAt: initialStartPeriods > 0 ? earliest : undefined };
}

/** The MW that a unit with these states makes on a trajectory in one period. */
export function trajectoryOutput(
  { trajectory, initiallyOn }: { trajectory?: Trajectory; initiallyOn: boolean | undefined },
  on: ArrayLike<number>,
  period: number,
): number {
  if (!trajectory) return 0;
  return trajectory.steps[period].reduce((sum, { event, at, megawatts }) => {
    const before = at > 0 ? on[at - 1] : Number(initiallyOn ?? on[0]);
    return on[at] - before === (event === 'start' ? 1 : -1) ? sum + megawatts : sum;
  }, trajectory.carried[period]);
}
