import {
  hasSchedule,
  type Infeasible,
  type Problem,
  type Result,
  type Solved,
} from '@switchcurve/model';
import { exceeds } from '../tolerances';
import { periodRange } from '../words';
import type { Attempt } from './ledger';
import type { Window } from './windows';

/**
 * Takes the first attempt that has a schedule with no shortfall. Failing that, it takes the one
 * that falls least short, so that saving for later never sheds load now.
 */
export async function solveWindow(
  attempts: Iterable<Attempt>,
  solve: (problem: Problem) => Promise<Result>,
  signal: AbortSignal | undefined,
): Promise<{ problem: Problem; result: Result }> {
  let best: { problem: Problem; result: Result } | undefined;
  for (const { problem, fits } of attempts) {
    const result = await solve(problem);
    if (hasSchedule(result) && !fits(result)) continue;
    const known = best && hasSchedule(best.result) ? shortfallOf(best.result) : undefined;
    if (known === undefined || (hasSchedule(result) && exceeds(known, shortfallOf(result))))
      best = { problem, result };
    if (signal?.aborted || (hasSchedule(result) && shortfallOf(result) === 0)) break;
  }
  if (!best) throw new Error('internal error, please report it: a window was never posed');
  return best;
}

function shortfallOf({ shortfalls = [] }: Solved): number {
  return shortfalls.flatMap(({ megawatts }) => megawatts).reduce((sum, each) => sum + each, 0);
}

/** A window's causes, with periods counted from the start of the whole horizon. */
export function inWholeHorizon(
  { causes }: Infeasible,
  { first, end }: Window,
): Infeasible['causes'] {
  const start = first === 0 ? '' : ', from the state that the earlier windows left,';
  const scope = `Only the window of ${periodRange(first, end - 1)}${start} is proved infeasible.`;
  const recounted = (words: string): string =>
    words.replace(/\d+/g, (period) => String(Number(period) + first));
  return causes.map((cause) => ({
    ...cause,
    period: cause.period + first,
    message: `${cause.message.replace(/\bperiods? \d+(?: to \d+)?/g, recounted)} ${scope}`,
  }));
}
