import { constants } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import { basename, dirname, extname, resolve } from 'node:path';
import { type NamedBytes, readCase, type ReadOptions } from '@switchcurve/formats';
import { loadFiles, loadStream, protectInputs } from '@switchcurve/formats/node';
import { combineCases, InputError, type Problem, validate } from '@switchcurve/model';
import type { ReadFlags } from './options/reading';
import { warn } from './terminal/output';

const STANDARD_INPUT = 'standard input';

export interface Case {
  readonly problem: Problem;
  readonly title: string;
  /** Already printed. */
  readonly warnings: readonly string[];
}

export async function openCase(
  path: string,
  flags: ReadFlags,
  allowNoDemand = false,
): Promise<Case> {
  const options = { ...(await readOptionsOf(flags)), allowNoDemand };
  if (flags.others?.length) return openAsScenarios([path, ...flags.others], options);
  const { problem, warnings } = await readCase(await load(path), options);
  warn(warnings);
  const name = path === '-' ? STANDARD_INPUT : basename(resolve(path));
  return { problem, warnings, title: problem.name ?? name };
}

/** Each case is a scenario. It goes by its own name, unless that would not tell it from the others. */
async function openAsScenarios(paths: readonly string[], options: ReadOptions): Promise<Case> {
  const cases = [];
  for (const path of paths) cases.push({ path, ...(await readCase(await load(path), options)) });
  const names = [
    cases.map(({ path, problem }) => problem.name ?? basename(resolve(path))),
    paths,
  ].find((each) => new Set(each).size === paths.length);
  if (!names)
    throw new InputError(
      'the same case is given twice; to make one scenario count for more, give it a weight',
    );
  const isWeighted = cases.some(({ scenarioWeight }) => scenarioWeight !== undefined);
  const combined = combineCases(
    cases.map(({ problem, scenarioWeight = 1 }, index) => ({
      name: names[index],
      weight: isWeighted ? scenarioWeight : undefined,
      problem,
    })),
  );
  const warnings = [...new Set(cases.flatMap((each) => each.warnings))];
  warn(warnings);
  return { problem: validate(combined).problem, warnings, title: `${paths.length} cases` };
}

/** The files at a path, or what is on standard input for `-`. */
async function load(path: string): Promise<NamedBytes[]> {
  if (path !== '-') return loadFiles(path);
  if (process.stdin.readableEnded) {
    throw new InputError('only one file can come from standard input, but - was given twice');
  }
  return [await loadStream(STANDARD_INPUT, process.stdin)];
}

export async function readOptionsOf(flags: ReadFlags): Promise<ReadOptions> {
  const { costForm, decimal, from, hours, demand, scenarios } = flags;
  return {
    costForm,
    decimal,
    from,
    hours,
    demand: demand === undefined ? undefined : await loadOneFile(demand),
    ...(scenarios !== undefined && { scenarios: await loadOneFile(scenarios) }),
  };
}

export async function loadOneFile(path: string): Promise<NamedBytes> {
  if (await isFolder(path)) throw new InputError(`${path}: expected a file, but it is a folder`);
  const [file] = await load(path);
  return file;
}

/** Every path that a command reads, and so must never write. */
export function inputsOf(path: string, flags: ReadFlags): string[] {
  return [path, ...(flags.others ?? []), flags.demand ?? '-', flags.scenarios ?? '-'].filter(
    (input) => input !== '-',
  );
}

/**
 * The format that an output's extension asks for. It finds out before a long solve what would
 * stop the file from being written after it.
 */
export async function checkOutput<Format extends string>(
  path: string,
  formats: readonly Format[],
  inputs: readonly string[],
): Promise<Format> {
  const refuse = (why: string): InputError => new InputError(`cannot write ${path}: ${why}`);
  const format = formats.find((name) => extname(path).toLowerCase() === `.${name}`);
  if (!format) throw refuse(`its name must end in ${formats.map((name) => `.${name}`).join(', ')}`);
  if (await isFolder(path)) throw refuse('it is a folder');

  let folder = dirname(resolve(path));
  while (!(await stat(folder).catch(() => undefined))) folder = dirname(folder);
  if (!(await isFolder(folder))) throw refuse(`${folder} is not a folder`);
  await access(folder, constants.W_OK).catch(() => {
    throw refuse(`no permission to write in ${folder}`);
  });
  await protectInputs([path], inputs);
  return format;
}

async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isDirectory() === true;
}
