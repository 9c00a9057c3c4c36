import type { ReadOptions } from '@switchcurve/formats';
import { type Command, Option } from 'commander';

export interface ReadFlags {
  readonly costForm?: string;
  readonly decimal?: ReadOptions['decimal'];
  readonly demand?: string;
}

export function withReadFlags(command: Command): Command {
  return command
    .optionsGroup('Reading the case:')
    .option('--cost-form <formula>', "what columns a, b and c mean, such as 'a+bP+cP^2'")
    .addOption(
      new Option('--decimal <mark>', 'what 1,200 and 1.200 mean').choices(['point', 'comma']),
    )
    .option('--demand <file>', 'a demand table, to give a case such as a MATPOWER one its day');
}

export async function readOptionsOf({
  costForm,
  decimal,
  demand,
}: ReadFlags): Promise<ReadOptions> {
  const { loadOneFile } = await import('../files');
  return {
    costForm,
    decimal,
    demand: demand === undefined ? undefined : await loadOneFile(demand),
  };
}
