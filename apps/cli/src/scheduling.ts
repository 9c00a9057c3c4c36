import type { Problem, Result } from '@switchcurve/model';
import { type SolveOptions, withShortfallPrices } from '@switchcurve/scheduler/node';
import { inputsOf, openCase } from './files';
import type { ReadFlags } from './options/reading';
import type { ResultFlags } from './options/results';
import { solveOptionsOf, type SolverFlags } from './options/solving';
import { presenterFor, refuseForScenarios } from './presenting';
import { solveProgress } from './terminal/progress';

export type SchedulingFlags = ReadFlags & SolverFlags & ResultFlags;

/** What `solve` and `roll` share: read, schedule, then show and write the result. */
export async function runScheduling(
  path: string,
  flags: SchedulingFlags,
  signal: AbortSignal,
  schedule: (problem: Problem, options: SolveOptions) => Promise<Result>,
): Promise<void> {
  const present = await presenterFor(flags, inputsOf(path, flags));
  const options = { ...(await solveOptionsOf(flags)), signal };
  const given = await openCase(path, flags);
  refuseForScenarios(given.problem, flags);
  const result = await schedule(given.problem, { ...options, onProgress: solveProgress(flags) });
  await present({ ...given, problem: withShortfallPrices(given.problem, flags) }, result, options);
}
