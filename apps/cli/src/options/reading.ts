import type { ReadOptions } from '@switchcurve/formats';
import { type Command, Option } from 'commander';
import { positive } from './values';

export interface ReadFlags {
  readonly costForm?: string;
  readonly decimal?: ReadOptions['decimal'];
  readonly demand?: string;
  readonly scenarios?: string;
  /** Further cases. With the first, each is then a scenario. */
  readonly others?: readonly string[];
  readonly from?: string;
  readonly hours?: number;
}

export const CASE_HELP = 'a file, a folder, or - for standard input';

export function withReadFlags(command: Command): Command {
  return command
    .optionsGroup('Reading the case:')
    .option('--cost-form <formula>', "what columns a, b and c mean, such as 'a+bP+cP^2'")
    .addOption(
      new Option(
        '--decimal <mark>',
        'the decimal mark, which says what 1,200 and 1.200 mean',
      ).choices(['point', 'comma']),
    )
    .option(
      '--demand <file>',
      "a demand table, which replaces the case's own or gives a MATPOWER case a day",
    )
    .option('--scenarios <file>', 'a table of scenarios, which one commitment must serve')
    .option('--from <time>', 'begin at this date or time of the case, such as 2026-07-15')
    .option('--hours <n>', 'take only this many hours of the case', positive);
}
