import type { Command } from 'commander';

export interface ResultFlags {
  readonly json?: boolean;
  readonly out?: readonly string[];
  readonly flows?: boolean;
  readonly settlement?: boolean;
}

export function withResultFlags(command: Command): Command {
  return command
    .option('--json', 'print the result as JSON, in place of the chart')
    .option(
      '--out <file>',
      'also write it as .json, .csv, .xlsx or .html; may be repeated',
      (path, earlier: string[] = []) => [...earlier, path],
    )
    .option('--flows', 'give the flow on every line, and not only on those that reach a limit')
    .option(
      '--settlement',
      "add convex-hull prices, and each resource's revenue, cost and make-whole payment",
    );
}
