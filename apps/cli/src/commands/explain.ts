import type { Problem } from '@switchcurve/model';
import { Command } from 'commander';
import { exitStatusOf } from '../exit-status';
import { interruption } from '../interruption';
import { type ReadFlags, withReadFlags } from '../options/reading';
import { solveOptionsOf, type SolverFlags, withSolverFlags } from '../options/solving';
import { print, printJson, terminalSize, warn } from '../terminal/output';

interface Flags extends ReadFlags, SolverFlags {
  readonly unit: string;
  readonly period: string;
  readonly json?: boolean;
}

const MOST_NAMES_LISTED = 10;

export function explainCommand(): Command {
  const command = new Command('explain')
    .description('say why a unit is on or off in a period, and what the reverse would cost')
    .argument('<case>', 'a file or a folder')
    .requiredOption('--unit <name>', 'the unit')
    .requiredOption('--period <period>', "its number from 1, or one of the case's times")
    .option('--json', 'print the explanation as JSON');
  return withReadFlags(withSolverFlags(command)).action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  const signal = interruption();
  const { hasSchedule, InputError, periodLabels } = await import('@switchcurve/model');
  const { explain, solve } = await import('@switchcurve/scheduler/node');
  const { openCase } = await import('../files');
  const { periodNamed } = await import('../period');
  const { solveProgress } = await import('../terminal/progress');
  const { explanationView } = await import('../views/explanation');
  const { resultView } = await import('../views/result');

  const options = { ...(await solveOptionsOf(flags)), signal, onProgress: solveProgress() };
  const { problem, title, warnings } = await openCase(path, flags);
  const { unit } = flags;
  const fault = unknownUnit(problem, unit);
  if (fault) throw new InputError(fault);
  const period = periodNamed(problem, flags.period);

  const result = await solve(problem, options);
  warn(result.warnings?.filter((warning) => !warnings.includes(warning)));
  process.exitCode = exitStatusOf(result.status);
  if (!hasSchedule(result)) {
    return flags.json
      ? printJson(result)
      : print(resultView(title, problem, result, terminalSize()));
  }
  const explanation = await explain(problem, result, { unit, period }, options);
  if (flags.json) printJson(explanation);
  else print(explanationView(explanation, periodLabels(problem), terminalSize()));
}

/** Found before the solve, so that a misspelt name costs no wait. */
function unknownUnit({ units }: Problem, unit: string): string | undefined {
  const names = units.map(({ name }) => name);
  if (names.includes(unit)) return undefined;
  const alike = names.filter((name) => name.toLowerCase().includes(unit.toLowerCase()));
  const listed = (alike.length > 0 ? alike : names).slice(0, MOST_NAMES_LISTED).join(', ');
  return `--unit: there is no unit "${unit}"; the names include ${listed}`;
}
