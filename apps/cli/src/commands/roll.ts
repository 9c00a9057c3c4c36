import { Command } from 'commander';
import { interruption } from '../interruption';
import { CASE_HELP, withReadFlags } from '../options/reading';
import { withResultFlags } from '../options/results';
import { withSolverFlags } from '../options/solving';
import { positive } from '../options/values';
import type { SchedulingFlags } from '../scheduling';

interface Flags extends SchedulingFlags {
  readonly window: number;
  readonly step: number;
}

export function rollCommand(): Command {
  const command = new Command('roll')
    .description('schedule a long horizon window by window; the time limit is for each window')
    .argument('<case>', CASE_HELP)
    .requiredOption('--window <hours>', 'how far each solve looks ahead', positive)
    .requiredOption('--step <hours>', 'how much of each window is kept', positive);
  return withReadFlags(withSolverFlags(withResultFlags(command))).action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  const signal = interruption();
  const { runScheduling } = await import('../scheduling');
  const { roll } = await import('@switchcurve/scheduler/node');
  await runScheduling(path, flags, signal, (problem, options) =>
    roll(problem, { ...options, windowHours: flags.window, stepHours: flags.step }),
  );
}
