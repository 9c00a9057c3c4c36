import { z } from 'zod';
import { isRecord } from '../json/envelope';
import { type Findings, quote } from './findings';

/** An object whose keys are names. Unlike `z.record`, it keeps the name `__proto__`. */
export const byName = z.custom<Record<string, unknown>>(isRecord, 'expected an object');

/** Reads one JSON object. A bad field is a fault, and a field that the schema lacks is a warning. */
export function readFields<Schema extends z.ZodObject>(
  schema: Schema,
  value: unknown,
  place: string,
  findings: Findings,
): z.output<Schema> | undefined {
  for (const [field, content] of isRecord(value) ? Object.entries(value) : []) {
    if (content !== null && !Object.hasOwn(schema.shape, field)) {
      findings.warn(place, `the field ${quote(field)} is not modelled, and is ignored`);
    }
  }
  const parsed = schema.safeParse(value, { reportInput: true, jitless: true });
  for (const issue of parsed.error?.issues ?? []) {
    const steps = issue.path.map((key) =>
      typeof key === 'number' ? `item ${key + 1}` : quote(key),
    );
    findings.fault([place, ...steps].join(', '), describe(issue));
  }
  return parsed.data;
}

/** Reads each object of a section such as `{ "g1": {…}, "g2": {…} }`, leaving out the faulty ones. */
export function readSection<Schema extends z.ZodObject>(
  schema: Schema,
  entries: readonly (readonly [string, unknown])[],
  section: string,
  findings: Findings,
): { name: string; place: string; fields: z.output<Schema> }[] {
  return entries.flatMap(([name, value]) => {
    const place = `${section} ${quote(name)}`;
    const fields = readFields(schema, value, place, findings);
    return fields ? [{ name, place, fields }] : [];
  });
}

function describe({ message, input }: z.core.$ZodIssue): string {
  if (input === undefined) return 'is missing';
  const expected = message.replace(/^[A-Z][a-z ]+: /, '').replace(/, received \w+$/, '');
  return `${expected}, but found ${quote(input)}`;
}
