import { OPTIMAL_GAP, relativeGap } from '@switchcurve/model';
import { bestOf, isSettled, resumeFrom } from './answers';
import type { Answer, SolveContext } from './context';
import { run, type WiredEngine } from './runs';

/** One step of a solve. It takes up from the answer so far, and can only improve it. */
export type SolveStage = (soFar: Answer, context: SolveContext) => Promise<Answer>;

const NOTHING: Answer = {
  lowerBound: -Infinity,
  modules: { engine: 'none', dispatcher: 'none', bounder: 'none' },
};

export async function runInTurn(
  stages: readonly SolveStage[],
  context: SolveContext,
): Promise<Answer> {
  let answer = NOTHING;
  for (const stage of stages) answer = await stage(answer, context);
  return answer;
}

interface Turn {
  /** The gap that the engine aims at. Default: the solve's. */
  readonly gap?: number;
  /** It is skipped where the answer is already within this gap. Default: the one that it aims at. */
  readonly skipWithin?: number;
  /** It is skipped with less time than this left, since its set-up cannot be cut short. Default 0. */
  readonly leastSeconds?: number;
}

/** The stage in which an engine runs. */
export function turnOf(engine: WiredEngine, turn: Turn = {}): SolveStage {
  return async (soFar, context) => {
    const { control, options } = context;
    const { gap = control.gap, skipWithin = gap, leastSeconds = 0 } = turn;
    const start = resumeFrom(soFar, context);
    const own = { ...context, control: { ...control, gap }, start };
    if (soFar === NOTHING) return run(engine, own);
    const isLate = control.shouldStop() || control.secondsLeft() < leastSeconds;
    if (isLate || isSettled(soFar, skipWithin)) return soFar;

    const found = await run(engine, own);
    const best = bestOf(soFar, found);
    // The result names the engine that the user named, or else the one that found its schedule.
    const gain = relativeGap(soFar.incumbent?.cost ?? Infinity, found.incumbent?.cost ?? Infinity);
    const tookOver = (options.engine ?? 'auto') === 'auto' && found.incumbent && gain > OPTIMAL_GAP;
    return tookOver ? { ...best, modules: { ...best.modules, engine: engine.name } } : best;
  };
}
