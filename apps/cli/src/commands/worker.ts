import type { ModuleNames } from '@switchcurve/batch';
import { Command } from 'commander';
import { interruption } from '../interruption';
import { withModuleFlags } from '../options/solving';
import { counting, positive } from '../options/values';
import { complain } from '../terminal/output';

interface Flags extends ModuleNames {
  readonly redis: string;
  readonly queue?: string;
  readonly threads?: number;
  readonly lease?: number;
}

export function workerCommand(): Command {
  const command = new Command('worker')
    .description('solve the cases that batches send to a Redis queue, until stopped')
    .requiredOption('--redis <url>', 'the Redis to take jobs from')
    .option('--queue <name>', 'the queue on that Redis (default: switchcurve)')
    .option('--threads <n>', 'how many cases to solve at once (default: 1)', counting)
    .option(
      '--lease <seconds>',
      'how long a worker may be silent before its job goes to another (default: 10)',
      positive,
    );
  return withModuleFlags(command).action(run);
}

async function run({ lease, ...flags }: Flags): Promise<void> {
  const signal = interruption(['SIGINT', 'SIGTERM']);
  const { runWorker } = await import('@switchcurve/batch');
  await runWorker({ ...flags, leaseSeconds: lease, signal, onNotice: complain });
}
