import type { PartlySolved } from '@switchcurve/scheduler/node';
import { Command } from 'commander';
import { interruption } from '../interruption';
import { CASE_HELP, withReadFlags } from '../options/reading';
import { withResultFlags } from '../options/results';
import { withProgressFlag, withSolverFlags } from '../options/solving';
import { positive } from '../options/values';
import type { SchedulingFlags } from '../scheduling';

interface Flags extends SchedulingFlags {
  readonly window: number;
  readonly step: number;
  readonly resume?: string;
}

export function rollCommand(): Command {
  const command = new Command('roll')
    .description('schedule a long horizon window by window; the time limit is for each window')
    .argument('<case>', CASE_HELP)
    .requiredOption('--window <hours>', 'how far each solve looks ahead', positive)
    .requiredOption('--step <hours>', 'how much of each window is kept', positive)
    .option('--resume <result>', 'continue from the JSON result of a roll that was stopped');
  return withReadFlags(withProgressFlag(withSolverFlags(withResultFlags(command)))).action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  const signal = interruption();
  const { runScheduling } = await import('../scheduling');
  const { roll } = await import('@switchcurve/scheduler/node');
  const resume = flags.resume === undefined ? undefined : await solvedIn(flags.resume);
  await runScheduling(path, flags, signal, (problem, options) =>
    roll(problem, { ...options, windowHours: flags.window, stepHours: flags.step, resume }),
  );
}

async function solvedIn(path: string): Promise<PartlySolved> {
  const { InputError } = await import('@switchcurve/model');
  const { readResult } = await import('@switchcurve/formats');
  const { loadOneFile } = await import('../files');
  const result = await readResult(await loadOneFile(path));
  const { solved } = result as { solved?: PartlySolved };
  if (solved) return solved;
  throw new InputError(
    `${path}: there is nothing to resume, since it is not the result of a roll that ended early`,
  );
}
