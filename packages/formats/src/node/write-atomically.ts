import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { InputError } from '@switchcurve/model';
import type { NamedBytes } from '../named-bytes';
import { isTableFile } from '../recognise';
import { fileTitle } from '../sheets/csv';
import { tableNamed } from '../tables/read/find-tables';
import { atPath } from './file-errors';
import { protectInputs, resolveLinks, statOrNothing } from './protect-inputs';

const PERMISSION_BITS = 0o777n;

/**
 * Writes a file, or a folder of files, so that no reader ever sees part of one. It refuses to
 * touch any of the `inputs`. A table left in the folder by an earlier case is removed.
 */
export function writeAtomically(
  path: string,
  content: Uint8Array | readonly NamedBytes[],
  { inputs }: { readonly inputs: readonly string[] },
): Promise<void> {
  return atPath(path, async () => {
    await protectInputs([path], inputs);
    const target = await resolveLinks(path);
    const existing = await statOrNothing(target);
    const isFolder = !('byteLength' in content);
    if (existing && !(isFolder ? existing.isDirectory() : existing.isFile())) {
      throw new InputError(`${path}: exists, and is not a ${isFolder ? 'folder' : 'plain file'}`);
    }
    await mkdir(dirname(target), { recursive: true });

    if (!isFolder) {
      await staged(dirname(target), async (stage) => {
        await writeToDisk(stage, content, existing && Number(existing.mode & PERMISSION_BITS));
        await rename(stage, target);
      });
    } else if (existing) await replaceTables(path, content, inputs);
    else {
      await staged(dirname(target), async (stage) => {
        await writeFolder(stage, content);
        await rename(stage, target);
      });
    }
  });
}

/** The folder may hold other things, so its files are replaced one by one, once all are written. */
async function replaceTables(
  folder: string,
  files: readonly NamedBytes[],
  inputs: readonly string[],
): Promise<void> {
  const names = files.map(({ name }) => name);
  const stale = (await readdir(folder)).filter(
    (name) => !names.includes(name) && isTableFile(name) && tableNamed(fileTitle(name)),
  );
  const foreign = stale.find((name) => name !== `${tableNamed(fileTitle(name))?.name}.csv`);
  if (foreign) {
    throw new InputError(
      `${join(folder, foreign)}: would be read as part of the new case; move it, or choose another folder`,
    );
  }
  await protectInputs(
    [...names, ...stale].map((name) => join(folder, name)),
    inputs,
  );
  await staged(folder, async (stage) => {
    await writeFolder(stage, files);
    for (const name of names) await rename(join(stage, name), join(folder, name));
    for (const name of stale) await rm(join(folder, name));
  });
}

/** Lends a hidden path on the same disk as the target, and clears it whatever happens. */
async function staged(folder: string, work: (stage: string) => Promise<void>): Promise<void> {
  const stage = join(folder, `.switchcurve-${randomUUID()}.tmp`);
  try {
    await work(stage);
  } finally {
    await rm(stage, { recursive: true, force: true });
  }
}

async function writeFolder(folder: string, files: readonly NamedBytes[]): Promise<void> {
  await mkdir(folder);
  for (const { name, bytes } of files) {
    if (name !== basename(name))
      throw new InputError(`${name}: expected a file's name, not a path`);
    await writeToDisk(join(folder, name), bytes);
  }
}

async function writeToDisk(path: string, bytes: Uint8Array, mode?: number): Promise<void> {
  const file = await open(path, 'wx', mode);
  try {
    await file.writeFile(bytes);
    await file.sync();
  } finally {
    await file.close();
  }
}
