import { Console } from 'node:console';
import { CommanderError } from 'commander';
import { EXIT } from './exit-status';
import { createProgram, type ProgramOptions } from './program';
import { complain, exitOnceFlushed, ignoreClosedPipes } from './terminal/output';

/** Runs one command, and ends the process whatever a plug-in has left open. */
export async function main(args: string[], options: ProgramOptions): Promise<void> {
  ignoreClosedPipes();
  // Standard output is for results, so what a plug-in logs goes to standard error.
  Object.assign(console, new Console(process.stderr));
  const fail = (error: unknown): Promise<never> => exitOnceFlushed(report(error));
  process.on('uncaughtException', (error) => fail(withOrigin(error)));
  process.once('beforeExit', () => fail(new Error('stopped on a promise that can never settle')));

  try {
    await createProgram(options).parseAsync(args, { from: 'user' });
    await exitOnceFlushed(Number(process.exitCode ?? EXIT.success));
  } catch (error) {
    await fail(error);
  }
}

/** What a plug-in throws from a timer passes every guard, and only its stack says whose it is. */
function withOrigin(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  const origin = /file:\/\/[^\s)]+/.exec(error.stack ?? '');
  return origin ? Object.assign(error, { message: `${error.message} (at ${origin[0]})` }) : error;
}

/** Says what went wrong, and returns the exit status for it. */
function report(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badInput;

  const { name, message, stack, faults }: Error & { faults?: string[] } =
    error instanceof Error ? error : new Error(String(error));
  // By name, so that `--help` and a usage error need not load the model.
  const isBadInput = name === 'InputError' && faults !== undefined;
  for (const fault of isBadInput ? faults : [message]) complain(`error: ${fault}`);
  if (process.env.SWITCHCURVE_DEBUG) stack?.split('\n').forEach((line) => complain(line));
  return isBadInput ? EXIT.badInput : EXIT.fault;
}
