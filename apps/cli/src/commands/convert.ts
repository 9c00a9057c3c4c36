import { extname } from 'node:path';
import { Command, Option } from 'commander';
import { CASE_HELP, type ReadFlags, withReadFlags } from '../options/reading';

const FORMATS = ['json', 'tables', 'xlsx', 'pglib'] as const;
type Format = (typeof FORMATS)[number];

const BY_EXTENSION: Record<string, Format> = { '.json': 'json', '.xlsx': 'xlsx', '': 'tables' };

interface Flags extends ReadFlags {
  readonly to?: Format;
}

export function convertCommand(): Command {
  const to = new Option('--to <format>', 'default: by the extension of <out>; tables with none');
  const command = new Command('convert')
    .description('write a case in another format, or refuse if that would lose a feature')
    .argument('<case>', CASE_HELP)
    .argument('<out>', 'a file, or a folder for tables')
    .addOption(to.choices(FORMATS));
  return withReadFlags(command).action(run);
}

async function run(path: string, out: string, flags: Flags): Promise<void> {
  const { gzipSync } = await import('node:zlib');
  const { writeCase } = await import('@switchcurve/formats');
  const { writeAtomically } = await import('@switchcurve/formats/node');
  const { InputError } = await import('@switchcurve/model');
  const { inputsOf, openCase } = await import('../files');

  const plainName = out.replace(/\.gz$/i, '');
  const to = flags.to ?? BY_EXTENSION[/[/\\]$/.test(out) ? '' : extname(plainName).toLowerCase()];
  if (!to) throw new InputError(`cannot tell the format of ${out}: add --to ${FORMATS.join('|')}`);
  const { problem } = await openCase(path, flags, true);
  const files = await writeCase(problem, to);
  const { bytes } = files[0];
  const content = to === 'tables' ? files : plainName === out ? bytes : gzipSync(bytes);
  await writeAtomically(out, content, { inputs: inputsOf(path, flags) });
}
