import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import type { NamedBytes } from '@switchcurve/formats';
import { InputError, resultSchema } from '@switchcurve/model';
import { BOUNDERS, DISPATCHERS, ENGINES } from '@switchcurve/scheduler';
import * as z from 'zod';
import type { Job, JobOutcome } from '../job';

const VERSION = 1;
/** What one job, or one result, may unpack to. */
const MOST_UNPACKED_BYTES = 2 ** 29 - 2 ** 10;

const packedFile = z.strictObject({ name: z.string(), gzip: z.string() });
type PackedFile = z.infer<typeof packedFile>;

/** Strict, so that nothing on the queue can name a module, or a file on the worker's disk. */
const packedJob = z.strictObject({
  version: z.literal(VERSION),
  files: z.array(packedFile),
  read: z
    .strictObject({
      costForm: z.string(),
      decimal: z.enum(['point', 'comma']),
      demand: packedFile,
      from: z.string(),
      hours: z.number(),
    })
    .partial(),
  solve: z
    .strictObject({
      engine: z.enum(ENGINES),
      gap: z.number(),
      timeLimitSeconds: z.number().nonnegative(),
      branching: z.boolean(),
      shedPrice: z.number(),
      reserveShortfallPrice: z.number(),
      dispatcher: z.enum(DISPATCHERS),
      bounder: z.enum(BOUNDERS),
    })
    .partial(),
});

const outcome = z.union([
  z.object({ result: resultSchema }),
  z.object({ failure: z.object({ status: z.enum(['bad-input', 'error']), message: z.string() }) }),
]);

const pack = async (content: Uint8Array | string): Promise<string> =>
  (await promisify(gzip)(content)).toString('base64');

const unpack = (text: string, maxOutputLength: number): Promise<Buffer> =>
  promisify(gunzip)(Buffer.from(text, 'base64'), { maxOutputLength });

export async function packJob({ files, read, solve }: Job): Promise<z.infer<typeof packedJob>> {
  const packFile = async ({ name, bytes }: NamedBytes): Promise<PackedFile> => ({
    name,
    gzip: await pack(bytes),
  });
  return {
    version: VERSION,
    files: await Promise.all(files.map(packFile)),
    read: { ...read, demand: read.demand && (await packFile(read.demand)) },
    // JSON has no infinity.
    solve: solve.timeLimitSeconds === Infinity ? { ...solve, timeLimitSeconds: 2 ** 31 } : solve,
  };
}

export async function unpackJob(data: unknown): Promise<Job> {
  const parsed = packedJob.safeParse(data);
  if (!parsed.success) {
    const faults = parsed.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
    throw new InputError(faults.map((fault) => `the worker refused the job: ${fault}`));
  }
  let room = MOST_UNPACKED_BYTES;
  const unpackFile = async ({ name, gzip }: PackedFile): Promise<NamedBytes> => {
    const bytes = await unpack(gzip, Math.max(1, room)).catch((error: Error) => {
      throw new InputError(`the worker cannot unpack ${name}: ${error.message}`);
    });
    room -= bytes.length;
    return { name, bytes };
  };
  const { read, solve } = parsed.data;
  const files: NamedBytes[] = [];
  for (const file of parsed.data.files) files.push(await unpackFile(file));
  return {
    files,
    read: { ...read, demand: read.demand && (await unpackFile(read.demand)) },
    solve,
  };
}

export function packOutcome(answer: JobOutcome): Promise<string> {
  return pack(JSON.stringify(answer));
}

export async function unpackOutcome(text: unknown): Promise<JobOutcome> {
  try {
    const answer = JSON.parse(String(await unpack(text as string, MOST_UNPACKED_BYTES)));
    outcome.parse(answer);
    return answer;
  } catch {
    return {
      failure: { status: 'error', message: 'a worker answered with something not a result' },
    };
  }
}
