import { mkdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { InputError } from '@switchcurve/model';
import { failureOf } from '../job';
import { readStored, type Stored } from './stored-result';

/** A case, and the file that its result goes to. */
export interface PlannedCase {
  /** As the user gave it. */
  readonly path: string;
  /** The same from any working folder. */
  readonly key: string;
  readonly name: string;
  readonly resultPath: string;
  readonly stored: Stored;
}

const KNOWN_EXTENSIONS = /(?<=.)(\.(json|gz|xlsx|xlsm|m|csv|tsv|txt))+$/i;
const ANY_EXTENSION = /(?<=.)\.[a-z]\w*$/i;

/**
 * Gives each case its own name, or else the first free one of `NAME-2`, `NAME-3`, …. A name is not
 * free if its file is an input, another case's result from any run, or JSON that no batch wrote.
 */
export async function plan(paths: readonly string[], out: string): Promise<PlannedCase[]> {
  const folder = await createFolder(out);
  const cases = new Map<string, { path: string; name: string }>();
  for (const path of paths) {
    const real = await realpath(dirname(resolve(path))).then(
      (parent) => join(parent, basename(resolve(path))),
      () => resolve(path),
    );
    const key = relative(folder, real);
    if (key === '' || key === 'summary.csv') {
      throw new InputError(`${path} is a case, so the results cannot go to ${out}`);
    }
    if (!cases.has(key)) cases.set(key, { path, name: await nameOf(path) });
  }

  // In lower case throughout, since some file systems take `A.json` and `a.json` for one file.
  const ownNames = new Set([...cases.values()].map(({ name }) => name.toLowerCase()));
  const taken = new Set([...cases.keys()].map((key) => key.toLowerCase()));
  const others = new Map<string, string | undefined>();
  const planned: PlannedCase[] = [];
  for (const [key, { path, name: ownName }] of cases) {
    for (let copy = 1; ; copy++) {
      const name = copy === 1 ? ownName : `${ownName}-${copy}`;
      const file = `${name}.json`.toLowerCase();
      if (taken.has(file) || (others.has(file) && others.get(file) !== key)) continue;
      const resultPath = join(out, `${name}.json`);
      const stored = await readStored(resultPath);
      const owner = stored.kind === 'result' ? stored.source.case : undefined;
      if (stored.kind !== 'nothing' && owner !== key) {
        others.set(file, owner);
      } else if (copy === 1 || owner === key || !ownNames.has(name.toLowerCase())) {
        taken.add(file);
        planned.push({ path, key, name, resultPath, stored });
        break;
      }
    }
  }
  return planned;
}

async function createFolder(out: string): Promise<string> {
  try {
    await mkdir(out, { recursive: true });
    return await realpath(out);
  } catch (error) {
    throw new InputError(`cannot use ${out} as a folder for results: ${failureOf(error).message}`);
  }
}

/** Without its extensions. A dot that is part of the name, as in `load-1.05.json`, stays. */
async function nameOf(path: string): Promise<string> {
  const name = basename(resolve(path));
  const isFolder = (await stat(path).catch(() => undefined))?.isDirectory();
  if (isFolder) return name;
  return name.replace(KNOWN_EXTENSIONS.test(name) ? KNOWN_EXTENSIONS : ANY_EXTENSION, '');
}
