import type { Control } from '@switchcurve/model';
import { bestOf } from './answers';
import { type Answer, withShareOfTime } from './context';
import { safeSchedule } from './first-schedule/stages';
import type { SolveStage } from './in-turn';
import { STEERING } from './steering';

/**
 * Keeps a stage from using up the time and leaving nothing. If there is still no schedule after a
 * while, the stage waits in one of its pauses for a safe one, and then goes on where it was.
 */
export function neverEmpty(stage: SolveStage): SolveStage {
  return async (soFar, context) => {
    if (soFar.incumbent) return stage(soFar, context);
    const { control } = context;
    const patience = withShareOfTime(control, STEERING.shareBeforeSafeSchedule);
    let hasSchedule = false;
    let safe: Answer | undefined;
    const watched: Control = {
      ...control,
      report(found) {
        hasSchedule ||= (found.cost ?? Infinity) < Infinity;
        control.report(found);
      },
      pause() {
        if (hasSchedule || safe || !patience.shouldStop()) return control.pause();
        safe = soFar;
        return safeSchedule({ ...soFar, stages: [] }, context).then((found) => void (safe = found));
      },
    };
    const answer = await stage(soFar, { ...context, control: watched });
    return safe?.incumbent && !answer.incumbent ? bestOf(safe, answer) : answer;
  };
}

/**
 * Ends a stage once it has gone a good part of its time with next to no progress. A report with no
 * figure is a step of work that will end by itself, and counts as progress.
 */
export function untilStalled(stage: SolveStage): SolveStage {
  return (soFar, context) => {
    const { control } = context;
    const allowed = control.secondsLeft();
    const best = { cost: Infinity, lowerBound: -Infinity };
    let mark = { ...best, secondsLeft: allowed };
    const stalled = (): boolean => {
      const share = best.cost < Infinity ? STEERING.stallShare : STEERING.stallShareWithNoSchedule;
      return mark.secondsLeft - control.secondsLeft() > share * allowed;
    };
    let ended = false;
    const watched: Control = {
      ...control,
      shouldStop: () => (ended ||= stalled()) || control.shouldStop(),
      report(found) {
        best.cost = Math.min(best.cost, found.cost ?? Infinity);
        best.lowerBound = Math.max(best.lowerBound, found.lowerBound ?? -Infinity);
        const gained = (mark.cost - best.cost || 0) + (best.lowerBound - mark.lowerBound || 0);
        const gap =
          best.cost < Infinity
            ? best.cost - best.lowerBound
            : control.gap * Math.abs(best.lowerBound);
        const isUnderWay = found.cost === undefined && found.lowerBound === undefined;
        if (isUnderWay || (gained >= STEERING.leastProgress * gap && gained > 0))
          mark = { ...best, secondsLeft: control.secondsLeft() };
        control.report(found);
      },
    };
    return stage(soFar, { ...context, control: watched });
  };
}
