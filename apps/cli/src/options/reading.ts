import type { ReadOptions } from '@switchcurve/formats';
import type { Command } from 'commander';

export interface ReadFlags {
  readonly costForm?: string;
  readonly demand?: string;
}

export function withReadFlags(command: Command): Command {
  return command
    .optionsGroup('Reading the case:')
    .option('--cost-form <formula>', "what columns a, b and c mean, such as 'a+bP+cP^2'")
    .option('--demand <file>', 'a demand table, to give a case such as a MATPOWER one its day');
}

export async function readOptionsOf({ costForm, demand }: ReadFlags): Promise<ReadOptions> {
  const { loadOneFile } = await import('../files');
  return { costForm, demand: demand === undefined ? undefined : await loadOneFile(demand) };
}
