import { writeResult } from '@switchcurve/formats';
import { writeAtomically } from '@switchcurve/formats/node';
import {
  hasSchedule,
  type Problem,
  refuseScenarios,
  type Result,
  type Solved,
} from '@switchcurve/model';
import {
  convexHullPrices,
  lineFlows,
  reasonsFor,
  settleAll,
  type SolveOptions,
} from '@switchcurve/scheduler/node';
import { exitStatusOf } from './exit-status';
import { type Case, checkOutput } from './files';
import type { ResultFlags } from './options/results';
import { print, printJsonText, terminalSize, warn } from './terminal/output';
import { linesView } from './views/lines';
import { resultView } from './views/result';
import { type Settled, settlementView } from './views/settlement';

const FORMATS = ['json', 'csv', 'xlsx', 'html'] as const;

/** Prints a result and writes it to each file that was asked for. `options` limit the pricing. */
export type Presenter = (
  given: Case,
  result: Result & Settled,
  options: SolveOptions,
) => Promise<void>;

/** Finds out now, before a long solve, whether the files can be written. */
export async function presenterFor(
  flags: ResultFlags,
  inputs: readonly string[],
): Promise<Presenter> {
  const outputs = new Map<string, (typeof FORMATS)[number]>();
  for (const path of flags.out ?? []) outputs.set(path, await checkOutput(path, FORMATS, inputs));

  return async ({ problem, title, warnings }, found, options) => {
    refuseForScenarios(problem, flags);
    const fresh = (found.warnings ?? []).filter((warning) => !warnings.includes(warning));
    if (flags.flows && !problem.network)
      fresh.push('--flows has no effect, since the case has no network');
    warn(fresh);
    const all = [...warnings, ...fresh];
    const result = {
      ...found,
      ...(hasSchedule(found) && {
        ...(flags.flows && problem.network && { lines: lineFlows(problem, found) }),
        ...(flags.settlement && !found.hullPrices && (await settled(problem, found, options))),
      }),
      ...(all.length > 0 && { warnings: all }),
    };

    // The result is shown first, so that a file that cannot be written does not lose it.
    if (flags.json) printJsonText(new TextDecoder().decode(await writeResult(result, 'json')));
    else {
      print(resultView(title, problem, result, terminalSize()));
      if (hasSchedule(result) && !problem.scenarios)
        print([
          ...linesView(problem, result, flags.flows),
          ...settlementView(problem, result, terminalSize()),
        ]);
    }
    for (const [path, format] of outputs) {
      const bytes = await (format === 'html'
        ? page(title, problem, result)
        : writeResult(result, format));
      await writeAtomically(path, bytes, { inputs });
    }
    process.exitCode = exitStatusOf(result.status);
  };
}

/** These need one forecast. This too is worth knowing before a long solve. */
export function refuseForScenarios(problem: Problem, { flows, settlement }: ResultFlags): void {
  if (flows) refuseScenarios(problem, '--flows');
  if (settlement) refuseScenarios(problem, '--settlement');
}

async function settled(problem: Problem, result: Solved, options: SolveOptions): Promise<Settled> {
  const settlement = await settleAll(problem, result);
  const { timeLimitSeconds, threads, signal } = options;
  try {
    const hullPrices = await convexHullPrices(problem, { timeLimitSeconds, threads, signal });
    const hullSettlement = await settleAll(problem, result, hullPrices.prices);
    return { settlement, hullPrices, hullSettlement };
  } catch (error) {
    // The schedule is worth having without them.
    warn([`there are no convex-hull prices, because ${(error as Error).message}`]);
    return { settlement };
  }
}

async function page(
  title: string,
  problem: Problem,
  result: Result & Settled,
): Promise<Uint8Array> {
  const { reportPage } = await import('@switchcurve/charts/node');
  const html = reportPage(problem, result, {
    title,
    hullPrices: result.hullPrices,
    ...(hasSchedule(result) &&
      !problem.scenarios && {
        settlement: result.settlement ?? (await settleAll(problem, result)),
        lines: lineFlows(problem, result),
        reasons: (decision) => reasonsFor(problem, result, decision),
      }),
  });
  return new TextEncoder().encode(html);
}
