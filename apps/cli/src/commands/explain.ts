import type { Problem } from '@switchcurve/model';
import { Command } from 'commander';
import { exitStatusOf } from '../exit-status';
import { interruption } from '../interruption';
import { CASE_HELP, type ReadFlags, withReadFlags } from '../options/reading';
import {
  solveOptionsOf,
  type SolverFlags,
  withProgressFlag,
  withSolverFlags,
} from '../options/solving';
import { print, printJson, terminalSize, warn } from '../terminal/output';

interface Flags extends ReadFlags, SolverFlags {
  readonly unit: string;
  readonly period: string;
  readonly result?: string;
  readonly reverse: boolean;
  readonly json?: boolean;
}

const MOST_NAMES_LISTED = 10;

export function explainCommand(): Command {
  const command = new Command('explain')
    .description('say why a unit is on or off in a period, and what the reverse would cost')
    .argument('<case>', CASE_HELP)
    .requiredOption('--unit <name>', 'the name of the unit')
    .requiredOption(
      '--period <period>',
      "one of the case's times, or the period's number counted from 1",
    )
    .option('--result <file>', 'explain this saved result, in place of solving the case')
    .option(
      '--no-reverse',
      'give only the reasons, and do not work out what the reverse would cost',
    )
    .option('--json', 'print the explanation as JSON');
  return withReadFlags(withProgressFlag(withSolverFlags(command))).action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  const signal = interruption();
  const { hasSchedule, periodLabels } = await import('@switchcurve/model');
  const { describeDecision, explain, solve, withShortfallPrices } = await import(
    '@switchcurve/scheduler/node'
  );
  const { openCase } = await import('../files');
  const { periodNamed } = await import('../period');
  const { openResult } = await import('../saved-result');
  const { solveProgress } = await import('../terminal/progress');
  const { explanationView } = await import('../views/explanation');
  const { resultView } = await import('../views/result');

  const options = { ...(await solveOptionsOf(flags)), signal, onProgress: solveProgress(flags) };
  const { problem, title, warnings } = await openCase(path, flags);
  const { unit } = flags;
  const period = periodNamed(problem, flags.period, unknownUnit(problem, unit));

  const result = await (flags.result === undefined
    ? solve(problem, options)
    : openResult(flags.result, withShortfallPrices(problem, flags)));
  warn(result.warnings?.filter((warning) => !warnings.includes(warning)));
  process.exitCode = exitStatusOf(result.status);
  if (!hasSchedule(result)) {
    return flags.json
      ? printJson(result)
      : print(resultView(title, problem, result, terminalSize()));
  }
  const decision = { unit, period };
  const explanation = flags.reverse
    ? await explain(problem, result, decision, options)
    : describeDecision(withShortfallPrices(problem, flags), result, decision);
  if (flags.json) printJson(explanation);
  else print(explanationView(explanation, periodLabels(problem), terminalSize()));
}

/** Found before the solve, so that a misspelt name costs no wait. */
function unknownUnit({ units }: Problem, unit: string): string[] {
  const names = units.map(({ name }) => name);
  if (names.includes(unit)) return [];
  const alike = names.filter((name) => name.toLowerCase().includes(unit.toLowerCase()));
  const listed = (alike.length > 0 ? alike : names).slice(0, MOST_NAMES_LISTED).join(', ');
  return [`--unit: there is no unit "${unit}"; the names include ${listed}`];
}
