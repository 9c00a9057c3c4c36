import type { JobSolveOptions, ModuleNames } from '@switchcurve/batch';
import type { ShortfallPrices, SolveOptions } from '@switchcurve/scheduler';
import { type Command, Option } from 'commander';
import { counting, nonNegative, share } from './values';

const ENGINES: readonly SolveOptions['engine'][] = ['auto', 'analytic', 'decomposition', 'milp'];

export interface SolverFlags extends ModuleNames, ShortfallPrices {
  readonly engine?: SolveOptions['engine'];
  readonly gap?: number;
  readonly timeLimit?: number;
  readonly threads?: number;
  readonly branching: boolean;
  readonly progress?: boolean;
}

export function withSolverFlags(
  command: Command,
  threads = 'the most threads to use, which does not change the schedule (default: 1)',
): Command {
  command
    .optionsGroup('Solving:')
    .option('--gap <gap>', 'stop at this proved gap, such as 0.1% or 0.001', share)
    .option(
      '--time-limit <seconds>',
      'stop after this long, with the best schedule so far (default: 60)',
      nonNegative,
    )
    .option('--threads <n>', threads, counting)
    .addOption(
      new Option('--engine <name>', 'the method of solving (default: auto)').choices(
        ENGINES as string[],
      ),
    )
    .option('--no-branching', 'make the analytic engine round its relaxation, and not search');
  return withShortfallFlags(withModuleFlags(command));
}

export function withProgressFlag(command: Command): Command {
  return command.option('--progress', 'report progress on standard error as JSON, for a program');
}

export function withModuleFlags(command: Command): Command {
  const own = 'a path, or an installed package';
  return command
    .option('--dispatcher <module>', `equal-incremental-cost, ramp-aware, highs, ${own}`)
    .option(
      '--bounder <modules>',
      `switching-curves, decomposition, highs, ${own}; list several, with commas between, to use the highest bound`,
    )
    .option('--branching-rule <module>', `your own choice of the decision to split on: ${own}`);
}

export function withShortfallFlags(command: Command): Command {
  return command
    .option('--shed-price <price>', 'let load go unserved, at this price per MWh', nonNegative)
    .option(
      '--reserve-shortfall-price <price>',
      'let reserve fall short, at this price per MW for an hour',
      nonNegative,
    );
}

/** The options that are plain data, and so can be sent to a worker. */
export function plainOptionsOf(flags: SolverFlags): JobSolveOptions {
  const { engine, gap, timeLimit, branching, shedPrice, reserveShortfallPrice } = flags;
  return {
    engine,
    gap,
    timeLimitSeconds: timeLimit,
    branching: branching ? undefined : false,
    shedPrice,
    reserveShortfallPrice,
  };
}

export async function solveOptionsOf(flags: SolverFlags): Promise<SolveOptions> {
  const options = { ...plainOptionsOf(flags), threads: flags.threads };
  if ((flags.dispatcher ?? flags.bounder ?? flags.branchingRule) === undefined) return options;
  const { loadModules } = await import('@switchcurve/batch');
  return { ...options, ...(await loadModules(flags, flags.timeLimit)) };
}
