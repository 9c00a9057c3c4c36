import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { InputError } from '@switchcurve/model';
import { checkLimit } from '../limits';
import type { NamedBytes } from '../named-bytes';
import { readCase, type ReadCase, type ReadOptions } from '../read-case';
import { mayBeCaseFile } from '../recognise';
import { rtsSeriesPaths } from '../rts-gmlc';
import { atPath } from './file-errors';

/** The file at a path, or the files directly inside a folder, with any time series that RTS-GMLC's pointers name. */
export function loadFiles(path: string): Promise<NamedBytes[]> {
  return atPath(path, async () => {
    if (!(await stat(path)).isDirectory()) return [await load(path, 0)];

    const names = (await readdir(path)).filter(mayBeCaseFile).sort();
    checkLimit('files', names.length, path);
    const files: NamedBytes[] = [];
    let size = 0;
    for (const inside of names.map((name) => join(path, name))) {
      const file = await atPath(inside, async () =>
        (await stat(inside)).isFile() ? load(inside, size) : undefined,
      );
      if (file) files.push(file);
      size += file?.bytes.length ?? 0;
    }
    if (files.length === 0)
      throw new InputError(`${path}: the folder holds no case; expected units.csv and demand.csv`);
    for (const name of rtsSeriesPaths(files)) {
      const found = await findBeside(path, name);
      if (found === undefined) continue;
      checkLimit('files', files.length + 1, path);
      const { bytes } = await atPath(found, () => load(found, size));
      files.push({ name, bytes });
      size += bytes.length;
    }
    return files;
  });
}

/** The CSV file at a path from a folder, in any letter case. It must lie within the folder's parent. */
async function findBeside(folder: string, path: string): Promise<string | undefined> {
  let found = join(dirname(resolve(folder)), sep);
  const wanted = resolve(folder, path.replaceAll('\\', '/'));
  if (!wanted.startsWith(found) || !/\.csv$/i.test(wanted)) return undefined;
  for (const step of wanted.slice(found.length).split(sep)) {
    const names = await readdir(found).catch((): string[] => []);
    const name = names.includes(step)
      ? step
      : names.find((each) => each.toLowerCase() === step.toLowerCase());
    if (name === undefined) return undefined;
    found = join(found, name);
  }
  return (await stat(found)).isFile() ? found : undefined;
}

/** Reads the case in a file or a folder. Its content says which format it is in. */
export async function readCaseAt(path: string, options?: ReadOptions): Promise<ReadCase> {
  return readCase(await loadFiles(path), options);
}

/** A pipe has no size until it is read, so the limit is checked both before and on the way. */
async function load(path: string, alreadyLoaded: number): Promise<NamedBytes> {
  checkLimit('bytes', alreadyLoaded + (await stat(path)).size, path);
  return {
    name: basename(path),
    bytes: await collect(createReadStream(path), path, alreadyLoaded),
  };
}

/** All that a stream gives, such as standard input, as a file of this name. */
export async function loadStream(
  name: string,
  stream: AsyncIterable<Uint8Array>,
): Promise<NamedBytes> {
  return { name, bytes: await collect(stream, name, 0) };
}

async function collect(
  stream: AsyncIterable<Uint8Array>,
  place: string,
  alreadyLoaded: number,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = alreadyLoaded;
  for await (const chunk of stream) {
    checkLimit('bytes', (size += chunk.length), place);
    chunks.push(chunk);
  }
  return new Uint8Array(Buffer.concat(chunks));
}
