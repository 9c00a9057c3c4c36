import { extname } from 'node:path';
import type { NamedBytes } from '@switchcurve/formats';
import type { Problem } from '@switchcurve/model';
import { Command, Option } from 'commander';
import { CASE_HELP, type ReadFlags, withReadFlags } from '../options/reading';

const FORMATS = ['json', 'tables', 'xlsx', 'pglib', 'mps'] as const;
type Format = (typeof FORMATS)[number];

const BY_EXTENSION: Record<string, Format> = {
  '.json': 'json',
  '.xlsx': 'xlsx',
  '.mps': 'mps',
  '': 'tables',
};

interface Flags extends ReadFlags {
  readonly to?: Format;
  readonly lineLimits?: string;
}

export function convertCommand(): Command {
  const to = new Option(
    '--to <format>',
    'the format to write (default: as the extension of <out> says, or tables if it has none)',
  );
  const command = new Command('convert')
    .description('write a case in another format, or refuse if that would lose a feature')
    .argument('<case>', CASE_HELP)
    .argument('<out>', 'a file, or a folder for tables')
    .addOption(to.choices(FORMATS))
    .option(
      '--line-limits <which>',
      'which line limits an MPS file gets: all (the default), intact, none, or the path of a result, to keep the limits that it reaches',
    );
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
  const { lineLimits = 'all' } = flags;
  if (flags.lineLimits !== undefined && to !== 'mps')
    throw new InputError('--line-limits applies only to MPS');
  const { problem } = await openCase(path, flags, to !== 'mps');
  const files = to === 'mps' ? await asMps(problem, lineLimits) : await writeCase(problem, to);
  const { bytes } = files[0];
  const content = to === 'tables' ? files : plainName === out ? bytes : gzipSync(bytes);
  const inputs = [...inputsOf(path, flags), ...(isKeyword(lineLimits) ? [] : [lineLimits])];
  await writeAtomically(out, content, { inputs });
}

function isKeyword(lineLimits: string): lineLimits is 'all' | 'intact' | 'none' {
  return ['all', 'intact', 'none'].includes(lineLimits);
}

async function asMps(problem: Problem, which: string): Promise<NamedBytes[]> {
  const { readResult } = await import('@switchcurve/formats');
  const { InputError } = await import('@switchcurve/model');
  const { writeMps } = await import('@switchcurve/scheduler/node');
  const { loadOneFile } = await import('../files');
  const { warn } = await import('../terminal/output');

  const lineLimits = isKeyword(which) ? which : await readResult(await loadOneFile(which));
  if (typeof lineLimits === 'object' && !('units' in lineLimits))
    throw new InputError(
      `${which}: this result has no schedule, since its status is "${lineLimits.status}"`,
    );
  const { bytes, warnings } = writeMps(problem, { lineLimits });
  warn(warnings);
  return [{ name: 'case.mps', bytes }];
}
