import type { BigIntStats } from 'node:fs';
import { readdir, readlink, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '@switchcurve/model';

/** Where a path really leads, through every link, whether or not anything is there yet. */
export async function resolveLinks(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || dirname(path) === path) throw error;
    const folder = await resolveLinks(dirname(path));
    const link = await readlink(path).catch(() => undefined);
    return link === undefined ? join(folder, basename(path)) : resolveLinks(resolve(folder, link));
  }
}

export function statOrNothing(path: string): Promise<BigIntStats | undefined> {
  return stat(path, { bigint: true }).catch(() => undefined);
}

/**
 * Refuses a target that is an input, a file of an input folder, or inside such a folder. Files are
 * compared by identity, which sees through links and through a disk that ignores letter case.
 */
export async function protectInputs(
  targets: readonly string[],
  inputs: readonly string[],
): Promise<void> {
  const protectedAs = new Map<string | undefined, string>();
  for (const input of inputs) {
    const inside = await readdir(input).catch(() => []);
    for (const path of [input, ...inside.map((name) => join(input, name))])
      protectedAs.set(await identity(path), input);
  }
  protectedAs.delete(undefined);

  for (const target of targets) {
    const real = await resolveLinks(target);
    for (let path = real, below = ''; path !== below; [path, below] = [dirname(path), path]) {
      const input = protectedAs.get(await identity(path));
      if (input === undefined) continue;
      const harm = path === real ? 'would overwrite the input' : 'is inside the input';
      throw new InputError(`${target}: ${harm} ${input}; choose another place`);
    }
  }
}

async function identity(path: string): Promise<string | undefined> {
  const stats = await statOrNothing(path);
  return stats && `${stats.dev}:${stats.ino}`;
}
