import { writeResult } from '@switchcurve/formats';
import { writeAtomically } from '@switchcurve/formats/node';
import { hasSchedule, type Problem, type Result } from '@switchcurve/model';
import {
  convexHullPrices,
  reasonsFor,
  settle,
  type SolveOptions,
  withShortfallPrices,
} from '@switchcurve/scheduler/node';
import { exitStatusOf } from './exit-status';
import { checkOutput, inputsOf, openCase } from './files';
import type { ReadFlags } from './options/reading';
import type { ResultFlags } from './options/results';
import { solveOptionsOf, type SolverFlags } from './options/solving';
import { print, printJsonText, terminalSize, warn } from './terminal/output';
import { solveProgress } from './terminal/progress';
import { resultView } from './views/result';
import { type Market, marketView } from './views/market';

export type SchedulingFlags = ReadFlags & SolverFlags & ResultFlags;

/** What `solve` and `roll` share: read, schedule, then write and show the result. */
export async function runScheduling(
  path: string,
  flags: SchedulingFlags,
  signal: AbortSignal,
  schedule: (problem: Problem, options: SolveOptions) => Promise<Result>,
): Promise<void> {
  const inputs = inputsOf(path, flags);
  const { out } = flags;
  const format =
    out === undefined ? undefined : await checkOutput(out, ['json', 'csv', 'xlsx', 'html'], inputs);
  const options = await solveOptionsOf(flags);
  const { problem: given, title, warnings } = await openCase(path, flags);
  const problem = withShortfallPrices(given, flags);

  const found = await schedule(given, { ...options, signal, onProgress: solveProgress() });
  const fresh = (found.warnings ?? []).filter((warning) => !warnings.includes(warning));
  const market = flags.settlement ? await marketOf(problem, found, { ...options, signal }) : {};
  const all = [...warnings, ...fresh];
  const result = { ...found, ...market, ...(all.length > 0 && { warnings: all }) };

  // The result is shown first, so that a file that cannot be written does not lose it.
  warn(fresh);
  if (flags.json) printJsonText(new TextDecoder().decode(await writeResult(result, 'json')));
  else print([...resultView(title, problem, result, terminalSize()), ...marketView(result)]);
  if (out !== undefined && format !== undefined) {
    const bytes =
      format === 'html' ? await report(title, problem, result) : await writeResult(result, format);
    await writeAtomically(out, bytes, { inputs });
  }
  process.exitCode = exitStatusOf(result.status);
}

async function marketOf(problem: Problem, result: Result, options: SolveOptions): Promise<Market> {
  if (!hasSchedule(result)) return {};
  const settlement = settle(problem, result);
  const { timeLimitSeconds, threads, signal } = options;
  try {
    const hullPrices = await convexHullPrices(problem, { timeLimitSeconds, threads, signal });
    return { settlement, hullPrices, hullSettlement: settle(problem, result, hullPrices.prices) };
  } catch (error) {
    // The schedule is worth having without them.
    warn([`no convex-hull prices: ${(error as Error).message}`]);
    return { settlement };
  }
}

async function report(
  title: string,
  problem: Problem,
  result: Result & Market,
): Promise<Uint8Array> {
  const { reportPage } = await import('@switchcurve/charts/node');
  const page = reportPage(problem, result, {
    title,
    hullPrices: result.hullPrices,
    ...(hasSchedule(result) && {
      settlement: result.settlement ?? settle(problem, result),
      reasons: (decision) => reasonsFor(problem, result, decision),
    }),
  });
  return new TextEncoder().encode(page);
}
