import { Command } from 'commander';
import { interruption } from '../interruption';
import { CASE_HELP, withReadFlags } from '../options/reading';
import { withResultFlags } from '../options/results';
import { withSolverFlags } from '../options/solving';
import type { SchedulingFlags } from '../scheduling';

export function solveCommand(defaultCase?: string): Command {
  const command = new Command('solve')
    .description('schedule a case, with a proved bound on how far from the best it is')
    .argument(defaultCase === undefined ? '<case>' : '[case]', CASE_HELP, defaultCase);
  return withReadFlags(withSolverFlags(withResultFlags(command))).action(run);
}

async function run(path: string, flags: SchedulingFlags): Promise<void> {
  const signal = interruption();
  const { runScheduling } = await import('../scheduling');
  const { solve } = await import('@switchcurve/scheduler/node');
  await runScheduling(path, flags, signal, solve);
}
