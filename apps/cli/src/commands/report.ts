import type { ShortfallPrices } from '@switchcurve/scheduler';
import { Command } from 'commander';
import { interruption } from '../interruption';
import { CASE_HELP, type ReadFlags, withReadFlags } from '../options/reading';
import { type ResultFlags, withResultFlags } from '../options/results';
import { withShortfallFlags } from '../options/solving';
import { nonNegative } from '../options/values';

interface Flags extends ReadFlags, ResultFlags, ShortfallPrices {
  readonly timeLimit?: number;
}

export function reportCommand(): Command {
  const command = new Command('report')
    .description('show a saved result, or write it in another form, without solving again')
    .argument('<case>', CASE_HELP)
    .argument('<result>', 'its result, as JSON');
  withResultFlags(command).option(
    '--time-limit <seconds>',
    'the most time to spend on convex-hull prices (default: 60)',
    nonNegative,
  );
  return withReadFlags(withShortfallFlags(command)).action(run);
}

async function run(path: string, resultPath: string, flags: Flags): Promise<void> {
  const signal = interruption();
  const { withShortfallPrices } = await import('@switchcurve/scheduler/node');
  const { inputsOf, openCase } = await import('../files');
  const { presenterFor } = await import('../presenting');
  const { openResult } = await import('../saved-result');

  const present = await presenterFor(flags, [...inputsOf(path, flags), resultPath]);
  const given = await openCase(path, flags);
  const problem = withShortfallPrices(given.problem, flags);
  const result = await openResult(resultPath, problem);
  await present({ ...given, problem }, result, { timeLimitSeconds: flags.timeLimit, signal });
}
