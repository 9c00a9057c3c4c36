import type { CheckOptions } from '@switchcurve/conformance';
import type { Bounder, CostModel, Dispatcher, Problem } from '@switchcurve/model';
import { Command, Option } from 'commander';
import { EXIT } from '../exit-status';
import { counting, positive } from '../options/values';
import { print, printJson, styled } from '../terminal/output';

const ROLES = ['dispatcher', 'bounder', 'cost-model'] as const;
type Role = (typeof ROLES)[number];

interface Flags extends CheckOptions {
  readonly role?: Role;
  readonly json?: boolean;
}

/** A problem with no features, which every dispatcher and bounder must be able to answer. */
const ONE_UNIT: Problem = {
  demand: [50],
  units: [
    {
      name: 'A',
      minOutput: 10,
      maxOutput: 100,
      cost: { kind: 'quadratic', noLoad: 100, linear: 10, quadratic: 0.01 },
    },
  ],
};

export function checkCommand(): Command {
  return new Command('check')
    .description('run the conformance checks on a dispatcher, a bounder or a cost model')
    .argument('<module>', 'a path, or an installed package')
    .addOption(
      new Option(
        '--role <role>',
        'what the module is (default: worked out from its answers)',
      ).choices(ROLES),
    )
    .option('--problems <n>', 'how many generated problems to try (default: 100)', counting)
    .option('--seed <n>', 'the same seed gives the same problems (default: 1)', counting)
    .option('--tolerance <share>', 'how far a cost may be off (default: 1e-6)', positive)
    .option('--json', 'print the findings as JSON')
    .action(run);
}

async function run(name: string, { role: given, json, ...options }: Flags): Promise<void> {
  const { importPlugIn } = await import('@switchcurve/batch');
  const kit = await import('@switchcurve/conformance');
  const module = await importPlugIn(name);
  const role = given ?? (await roleOf(module));
  try {
    if (role === 'dispatcher') await kit.checkDispatcher(module as Dispatcher, options);
    else if (role === 'bounder') await kit.checkBounder(module as Bounder, options);
    else kit.checkCostModel(module as CostModel, options);
    if (json) printJson({ role, passed: true });
    else print([[`${name} `, styled('green', 'passed'), ` the checks of a ${role}.`]]);
  } catch (error) {
    if (!(error instanceof kit.ConformanceError)) throw error;
    const lines = error.message.split('\n');
    if (json) printJson({ role, passed: false, message: lines[0], problem: error.problem });
    else print([[`${name} `, styled('red', 'failed'), ` the checks of a ${role}.`], ...lines]);
    process.exitCode = EXIT.fault;
  }
}

/** Dispatchers and bounders have one shape, so only an answer tells them apart. */
async function roleOf(module: unknown): Promise<Role> {
  if ((module as Partial<CostModel> | undefined)?.bestOutput) return 'cost-model';
  const { createControl } = await import('@switchcurve/model');
  try {
    const bound = await (module as Bounder).prepare(structuredClone(ONE_UNIT), createControl());
    const answer = await bound(Int8Array.of(1));
    return answer !== 'infeasible' && 'lowerBound' in answer ? 'bounder' : 'dispatcher';
  } catch {
    // The checks will meet the same fault, and say what it is.
    return 'dispatcher';
  }
}
