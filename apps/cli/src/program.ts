import { Command } from 'commander';
import { batchCommand } from './commands/batch';
import { checkCommand } from './commands/check';
import { convertCommand } from './commands/convert';
import { curvesCommand } from './commands/curves';
import { explainCommand } from './commands/explain';
import { reportCommand } from './commands/report';
import { rollCommand } from './commands/roll';
import { solveCommand } from './commands/solve';
import { verifyCommand } from './commands/verify';
import { workerCommand } from './commands/worker';
import { complain } from './terminal/output';

export interface ProgramOptions {
  readonly version: string;
  /** With one, `solve` is the default command and its CASE is optional. Default none. */
  readonly defaultCase?: string;
}

const EXIT_STATUSES = `
Exit status:
  0  There is a schedule, or the command did what was asked.
  1  Something failed in switchcurve or in a plug-in.
  2  The input or the command line is wrong.
  3  The case is infeasible, or verify found a violation.
  4  The solve stopped before it found a schedule.`;

/** Each command imports its packages when it runs, so that none pays for another's. */
export function createProgram({ version, defaultCase }: ProgramOptions): Command {
  const program = new Command('switchcurve')
    .description(
      'Decide which generating units run in each period, and at what output.\n' +
        'A case is a file or a folder, whose format is recognised from its content.',
    )
    .version(version)
    .addHelpText('after', EXIT_STATUSES)
    .exitOverride()
    .configureOutput({ outputError: (text) => complain(text.trim()) });

  const commands = [
    solveCommand(defaultCase),
    verifyCommand(),
    curvesCommand(),
    explainCommand(),
    reportCommand(),
    convertCommand(),
    rollCommand(),
    batchCommand(),
    workerCommand(),
    checkCommand(),
  ];
  for (const command of commands) {
    const isDefault = defaultCase !== undefined && command.name() === 'solve';
    program.addCommand(command.copyInheritedSettings(program), { isDefault });
  }
  return program;
}
