import { Command } from 'commander';
import { interruption } from '../interruption';
import { CASE_HELP, withReadFlags } from '../options/reading';
import { withResultFlags } from '../options/results';
import { withProgressFlag, withSolverFlags } from '../options/solving';
import type { SchedulingFlags } from '../scheduling';

export function solveCommand(defaultCase?: string): Command {
  const command = new Command('solve')
    .description('find the cheapest schedule of a case, and prove how close to the best it is')
    .argument(defaultCase === undefined ? '<case>' : '[case]', CASE_HELP, defaultCase)
    .argument('[others...]', 'more cases; each case is then a scenario');
  withProgressFlag(withSolverFlags(withResultFlags(command))).option(
    '--start <result>',
    'begin from an earlier result, even one that is out of date',
  );
  command.option(
    '--uncertainty',
    'with scenarios, also find the costs of the mean forecast and of perfect foresight',
  );
  return withReadFlags(command).action(run);
}

async function run(
  path: string,
  others: string[],
  flags: SchedulingFlags & { start?: string; uncertainty?: boolean },
): Promise<void> {
  const signal = interruption();
  const { runScheduling } = await import('../scheduling');
  const { solve } = await import('@switchcurve/scheduler/node');
  const earlier =
    flags.start === undefined
      ? undefined
      : await (await import('../saved-result')).openAnyResult(flags.start);
  await runScheduling(path, { ...flags, others }, signal, (problem, options) =>
    solve(problem, { ...options, start: earlier?.result, uncertainty: flags.uncertainty }),
  );
}
