import type { Command } from 'commander';

export interface ResultFlags {
  readonly json?: boolean;
  readonly out?: string;
  readonly settlement?: boolean;
}

export function withResultFlags(command: Command): Command {
  return command
    .option('--json', 'print the result as JSON, in place of the chart')
    .option('--out <file>', 'also write it as .json, .csv, .xlsx or .html')
    .option(
      '--settlement',
      "add convex-hull prices, and each unit's revenue and make-whole payment",
    );
}
