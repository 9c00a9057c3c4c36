import { InputError } from '@switchcurve/model';
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { checkLimit } from '../limits';
import type { NamedBytes } from '../named-bytes';
import { startsWith } from './text';

const GZIP = [0x1f, 0x8b];
const ZIP = [0x50, 0x4b, 0x03, 0x04];

const DEFLATE = 8;
/** It unpacks to about a thousand times this, at most. */
const CHUNK_BYTES = 16_384;

export function isZip({ bytes }: NamedBytes): boolean {
  return startsWith(bytes, ZIP);
}

/** The files, with each gzipped one unpacked, within the limits on files and bytes. */
export async function gunzipAll(files: readonly NamedBytes[]): Promise<NamedBytes[]> {
  const plain: NamedBytes[] = [];
  let stored = 0;
  let unpacked = 0;
  for (const file of files) {
    checkLimit('files', plain.length + 1, file.name);
    checkLimit('bytes', (stored += file.bytes.length), file.name);
    const bytes = startsWith(file.bytes, GZIP) ? await gunzip(file, unpacked) : file.bytes;
    unpacked += bytes.length;
    plain.push({ name: file.name, bytes });
  }
  return plain;
}

/** The platform's stream checks the checksum, and lets us stop as soon as the limit is passed. */
async function gunzip({ name, bytes }: NamedBytes, alreadyUnpacked: number): Promise<Uint8Array> {
  const reader = toBlob(bytes).stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const chunks: BlobPart[] = [];
  let size = alreadyUnpacked;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      checkLimit('unpacked bytes', (size += next.value.length), name);
      chunks.push(next.value);
    }
  } catch (error) {
    if (!(error instanceof InputError)) {
      throw new InputError(`${name}: the gzip data is damaged or cut short`);
    }
    await reader.cancel();
    throw error;
  }
  return fromBlob(new Blob(chunks));
}

/** The files in a zip archive, within the limits on files and unpacked bytes. */
export function unzip({ name, bytes }: NamedBytes): NamedBytes[] {
  let files = 0;
  let size = 0;
  try {
    checkTrueSize(name, bytes);
    const entries = unzipSync(bytes, {
      filter: (entry) => {
        checkLimit('files', ++files, name);
        checkLimit('unpacked bytes', (size += Math.max(entry.originalSize, entry.size)), name);
        return !entry.name.endsWith('/');
      },
    });
    return Object.entries(entries).map(([path, content]) => ({ name: path, bytes: content }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${name}: the workbook or zip archive is damaged or cut short`);
  }
}

/** An archive may declare less than it holds, so its content is counted as it streams past. */
function checkTrueSize(name: string, bytes: Uint8Array): void {
  let size = 0;
  const stream = new Unzip((entry) => {
    entry.ondata = (error, chunk) => void (size += error ? 0 : chunk.length);
    if (entry.compression === DEFLATE) entry.start();
  });
  stream.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    stream.push(bytes.subarray(at, at + CHUNK_BYTES));
    checkLimit('unpacked bytes', size, name);
  }
}

export function toBlob(bytes: Uint8Array): Blob {
  return new Blob([bytes as Uint8Array<ArrayBuffer>]);
}

export async function fromBlob(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}
