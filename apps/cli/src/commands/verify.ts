import type { ShortfallPrices } from '@switchcurve/scheduler';
import { Command } from 'commander';
import { EXIT } from '../exit-status';
import { CASE_HELP, type ReadFlags, withReadFlags } from '../options/reading';
import { withShortfallFlags } from '../options/solving';
import { print, printJson } from '../terminal/output';

interface Flags extends ReadFlags, ShortfallPrices {
  readonly json?: boolean;
}

export function verifyCommand(): Command {
  const command = new Command('verify')
    .description("check a result's every constraint, its cost and its bound against the case")
    .argument('<case>', CASE_HELP)
    .argument('<result>', 'a result as JSON')
    .option('--json', 'print the findings as JSON');
  return withReadFlags(withShortfallFlags(command)).action(run);
}

async function run(path: string, resultPath: string, flags: Flags): Promise<void> {
  const { readResult } = await import('@switchcurve/formats');
  const { InputError, periodLabels, verify } = await import('@switchcurve/model');
  const { withShortfallPrices } = await import('@switchcurve/scheduler/node');
  const { falseClaims } = await import('../claims');
  const { loadOneFile, openCase } = await import('../files');
  const { verificationView } = await import('../views/verification');

  const { problem } = await openCase(path, flags);
  const result = await readResult(await loadOneFile(resultPath));
  if (!('units' in result)) {
    throw new InputError(
      `${resultPath}: this result has no schedule to check, since its status is "${result.status}"`,
    );
  }
  // Only the flags can relax the case. A result that could would pass by asking to.
  const { cost, shortfalls, ...found } = verify(withShortfallPrices(problem, flags), result);
  const violations = [...found.violations, ...falseClaims(result, cost)];
  const verification = { verified: violations.length === 0, cost, violations, shortfalls };

  if (flags.json) printJson(verification);
  else print(verificationView(verification, result, periodLabels(problem)));
  process.exitCode = verification.verified ? EXIT.success : EXIT.infeasible;
}
