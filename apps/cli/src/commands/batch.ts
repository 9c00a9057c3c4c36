import { join } from 'node:path';
import type { BatchProgress, CaseReport } from '@switchcurve/batch';
import { Command } from 'commander';
import { EXIT } from '../exit-status';
import { interruption } from '../interruption';
import { type ReadFlags, withReadFlags } from '../options/reading';
import { plainOptionsOf, type SolverFlags, withSolverFlags } from '../options/solving';
import { count, duration, fixed } from '../terminal/numbers';
import { complain, print } from '../terminal/output';

interface Flags extends ReadFlags, SolverFlags {
  readonly out: string;
  readonly redis?: string;
  readonly queue?: string;
  readonly force?: boolean;
}

/** From the gravest. The first that any case has is the batch's. */
const EXIT_STATUSES: [CaseReport['status'], number][] = [
  ['error', EXIT.fault],
  ['bad-input', EXIT.badInput],
  ['infeasible', EXIT.infeasible],
  ['unknown', EXIT.noSchedule],
  ['pending', EXIT.noSchedule],
];

export function batchCommand(): Command {
  const command = new Command('batch')
    .description('solve many cases, here or on the workers of a Redis queue')
    .argument('<case...>', 'files or folders')
    .requiredOption('--out <folder>', 'where each NAME.json and summary.csv go')
    .option('--redis <url>', 'send the cases to the workers on this Redis')
    .option('--queue <name>', 'the queue on that Redis (default: switchcurve)')
    .option('--force', 'solve even the cases whose input and options are unchanged');
  const threads = 'how many cases to solve at once on this machine (default: one for each core)';
  return withReadFlags(withSolverFlags(command, threads)).action(run);
}

async function run(paths: string[], flags: Flags, command: Command): Promise<void> {
  const { out, redis, queue, force, threads, dispatcher, bounder, branchingRule } = flags;
  if (paths.some((path) => /^rediss?:/i.test(path))) {
    command.error('error: a Redis URL goes after --redis');
  }
  if (flags.scenarios !== undefined)
    command.error('error: batch does not take --scenarios; put the scenarios in each case');
  if (queue !== undefined && redis === undefined) command.error('error: --queue needs --redis');
  if (threads !== undefined && redis !== undefined) {
    complain('warning: with --redis, each worker takes its own --threads');
  }

  const signal = interruption(['SIGINT', 'SIGTERM']);
  const { runBatch } = await import('@switchcurve/batch');
  const { showProgressBar } = await import('../terminal/progress');
  const began = performance.now();
  const onProgress = ({ report, done, total }: BatchProgress): void => {
    complainOf(report);
    showProgressBar(done, total, `cases, ${duration((performance.now() - began) / 1000)}`);
  };
  showProgressBar(0, paths.length, 'cases');
  const reports = await runBatch(paths, {
    ...{
      out,
      redis,
      queue,
      force,
      threads,
      dispatcher,
      bounder,
      branchingRule,
      signal,
      onProgress,
    },
    read: await (await import('../files')).readOptionsOf(flags),
    solve: plainOptionsOf(flags),
    onNotice: complain,
  });

  print([tally(reports), `See ${join(out, 'summary.csv')}.`]);
  const gravest = EXIT_STATUSES.find(([status]) => reports.some((row) => row.status === status));
  process.exitCode = gravest?.[1] ?? EXIT.success;
}

/** The first line only. The summary has the rest. */
function complainOf({ path, status, message = '' }: CaseReport): void {
  const [first] = message.split('\n');
  const isFailure = status === 'error' || status === 'bad-input';
  if (isFailure) complain(`error: ${first.includes(path) ? first : `${path}: ${first}`}`);
  else if (first) complain(`${path}: ${first}`);
}

function tally(reports: readonly CaseReport[]): string {
  const counts = new Map<string, number>();
  for (const { status } of reports) counts.set(status, (counts.get(status) ?? 0) + 1);
  const parts = [...counts].map(([status, cases]) => `${fixed(cases, 0)} ${status}`);
  const skipped = reports.filter((report) => report.skipped).length;
  const unchanged = skipped > 0 ? ` Skipped ${fixed(skipped, 0)} unchanged.` : '';
  const resume = counts.has('pending') ? ' Run it again to resume.' : '';
  return `${count(reports.length, 'case')}: ${parts.join(', ')}.${unchanged}${resume}`;
}
