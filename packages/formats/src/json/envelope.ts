import { InputError } from '@switchcurve/model';
import { encodeText } from '../bytes/text';

/** Our JSON files say what they are, and in which version, beside their own fields. */
export type Kind = 'case' | 'result';

export const VERSION = 1;

export function formatName(kind: Kind): string {
  return `switchcurve-${kind}`;
}

export function isRecord(json: unknown): json is Record<string, unknown> {
  return typeof json === 'object' && json !== null && !Array.isArray(json);
}

export function wrap(kind: Kind, content: object): Uint8Array {
  return encodeText(`${layOut({ format: formatName(kind), version: VERSION, ...content }, '')}\n`);
}

/** The content alone. A file that names no format or version is taken as today's. */
export function unwrap(kind: Kind, json: Record<string, unknown>): Record<string, unknown> {
  const { format = formatName(kind), version = VERSION, ...content } = json;
  if (format !== formatName(kind)) {
    throw new InputError(`the format is ${JSON.stringify(format)}; expected "${formatName(kind)}"`);
  }
  if (version !== VERSION) {
    throw new InputError(
      typeof version === 'number' && version > VERSION
        ? `this ${kind} is in version ${version} of the format, and this switchcurve reads up to version ${VERSION}; upgrade it`
        : `the version is ${JSON.stringify(version)}; expected ${VERSION}`,
    );
  }
  delete content.$schema;
  return content;
}

/** Indented JSON in which a series, or a list of points, keeps to one line. */
export function layOut(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const inner = `${indent}  `;
  if (Array.isArray(value)) {
    if (value.every((item) => typeof item === 'number'))
      return JSON.stringify(value).replaceAll(',', ', ');
    const items = value.map((item) => layOut(item, inner));
    if (!value.some(isRecord)) return `[${items.join(', ')}]`;
    return `[\n${inner}${items.join(`,\n${inner}`)}\n${indent}]`;
  }
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([key, field]) => `${JSON.stringify(key)}: ${layOut(field, inner)}`);
  return fields.length === 0 ? '{}' : `{\n${inner}${fields.join(`,\n${inner}`)}\n${indent}}`;
}
