import type { Problem } from '@switchcurve/model';
import { Command } from 'commander';
import { exitStatusOf } from '../exit-status';
import { interruption } from '../interruption';
import { type ReadFlags, withReadFlags } from '../options/reading';
import { solveOptionsOf, type SolverFlags, withSolverFlags } from '../options/solving';
import { counting } from '../options/values';
import { print, printJson, terminalSize, warn } from '../terminal/output';

interface Flags extends ReadFlags, SolverFlags {
  readonly unit: string;
  readonly period: number;
  readonly json?: boolean;
}

const MOST_NAMES_LISTED = 10;

export function explainCommand(): Command {
  const command = new Command('explain')
    .description('say why a unit is on or off in a period, and what the reverse would cost')
    .argument('<case>', 'a file or a folder')
    .requiredOption('--unit <name>', 'the unit')
    .requiredOption('--period <n>', 'the period, from 1', counting)
    .option('--json', 'print the explanation as JSON');
  return withReadFlags(withSolverFlags(command)).action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  const signal = interruption();
  const { hasSchedule, InputError } = await import('@switchcurve/model');
  const { explain, solve } = await import('@switchcurve/scheduler/node');
  const { openCase } = await import('../files');
  const { solveProgress } = await import('../terminal/progress');
  const { explanationView } = await import('../views/explanation');
  const { resultView } = await import('../views/result');

  const options = { ...(await solveOptionsOf(flags)), signal, onProgress: solveProgress() };
  const { problem, title, warnings } = await openCase(path, flags);
  const faults = faultsOf(problem, flags);
  if (faults.length > 0) throw new InputError(faults);

  const result = await solve(problem, options);
  warn(result.warnings?.filter((warning) => !warnings.includes(warning)));
  process.exitCode = exitStatusOf(result.status);
  if (!hasSchedule(result)) {
    return flags.json
      ? printJson(result)
      : print(resultView(title, problem, result, terminalSize()));
  }
  const { unit, period } = flags;
  const explanation = await explain(problem, result, { unit, period }, options);
  if (flags.json) printJson(explanation);
  else print(explanationView(explanation, terminalSize()));
}

/** Found before the solve, so that a misspelt name costs no wait. */
function faultsOf({ units, demand }: Problem, { unit, period }: Flags): string[] {
  const faults: string[] = [];
  const names = units.map(({ name }) => name);
  if (!names.includes(unit)) {
    const alike = names.filter((name) => name.toLowerCase().includes(unit.toLowerCase()));
    const listed = (alike.length > 0 ? alike : names).slice(0, MOST_NAMES_LISTED).join(', ');
    faults.push(`--unit: there is no unit "${unit}"; the names include ${listed}`);
  }
  if (period > demand.length) {
    faults.push(`--period: there is no period ${period}; they run from 1 to ${demand.length}`);
  }
  return faults;
}
