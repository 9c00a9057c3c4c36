import { OPTIMAL_GAP, relativeGap } from '@switchcurve/model';
import { bestOf, isSettled, resumeFrom } from './answers';
import type { Answer, SolveContext } from './context';
import { run, type WiredEngine } from './runs';

/** One engine's turn in a solve. It takes up from the best schedule and prices so far. */
export interface SolveStage {
  readonly engine: WiredEngine;
  /** The gap that it aims at. Default: the solve's. */
  readonly gap?: number;
  /** It is skipped where the answer is already within this gap. Default: the one that it aims at. */
  readonly skipWithin?: number;
}

/** Runs the stages until the gap is met or the time is up. A later stage can only improve the answer. */
export async function runInTurn(
  [first, ...later]: readonly SolveStage[],
  context: SolveContext,
): Promise<Answer> {
  let answer = await run(first.engine, context);
  for (const stage of later) answer = await handOver(answer, stage, context);
  return answer;
}

async function handOver(from: Answer, stage: SolveStage, context: SolveContext): Promise<Answer> {
  const { control, options } = context;
  const { engine, gap = control.gap, skipWithin = gap } = stage;
  if (isSettled(from, skipWithin) || control.shouldStop()) return from;
  const start = resumeFrom(from, context);
  const found = await run(engine, { ...context, control: { ...control, gap }, start });
  const best = bestOf(from, found);
  // The result names the engine that the user named, or else the one that found its schedule.
  const gain = relativeGap(from.incumbent?.cost ?? Infinity, found.incumbent?.cost ?? Infinity);
  const tookOver = (options.engine ?? 'auto') === 'auto' && found.incumbent && gain > OPTIMAL_GAP;
  return tookOver ? { ...best, modules: { ...best.modules, engine: engine.name } } : best;
}
