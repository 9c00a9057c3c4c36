import {
  InputError,
  type Result,
  resultSchema,
  type Schedule,
  type Solved,
} from '@switchcurve/model';
import type * as z from 'zod';
import { decodeText } from '../bytes/text';
import { gunzipAll, isZip } from '../bytes/unpack';
import { collectFindings, inFile, withPrintableFaults } from '../findings';
import { isRecord, unwrap } from '../json/envelope';
import { parseJson } from '../json/parse';
import type { NamedBytes } from '../named-bytes';

/** Ours has every field of a `Result`. Another tool's may have only a schedule, or only a status. */
export type SavedResult =
  | Result
  | (Schedule & Partial<Solved>)
  | { readonly status: 'infeasible' | 'unknown' };

/** A result from JSON, with any further fields that it has. */
export function readResult(file: NamedBytes): Promise<SavedResult> {
  return withPrintableFaults(async () => {
    const [plain] = await gunzipAll([file]);
    const text = isZip(plain) ? '' : decodeText(plain);
    if (!/^\s*[{[]/.test(text)) throw new InputError(`${file.name}: expected a result in JSON`);
    const findings = collectFindings();
    const json = parseJson(file.name, text, findings);
    if (!isRecord(json))
      throw new InputError(`${file.name}: expected a result, which is a JSON object`);

    const result = inFile(file.name, () => unwrap('result', json));
    for (const { path, message } of lenientSchema(result.status).safeParse(result).error?.issues ??
      []) {
      const field = path
        .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
        .join('');
      findings.fault(
        `${file.name}, ${field.slice(1)}`,
        message.replace('Invalid input: ', '').replace('undefined', 'nothing'),
      );
    }
    findings.throwFaults();
    return result as unknown as SavedResult;
  });
}

/** The validator's schema, asking for no more than `verify` needs. */
function lenientSchema(status: unknown): z.ZodType {
  const { options } = resultSchema as unknown as {
    options: z.ZodObject<Record<string, z.ZodType>>[];
  };
  const [solved] = options;
  const matching = options.find(({ shape }) => shape.status.safeParse(status).success) ?? solved;
  if (matching !== solved) return matching.pick({ status: true });
  return solved.omit({ modules: true }).partial().extend({ units: solved.shape.units });
}
