import { InputError } from '@switchcurve/model';
import { type Findings, quote } from '../findings';
import type { NamedBytes } from '../named-bytes';

const SAMPLE_BYTES = 512;
/** Windows-1252 from 0x80 to 0x9f, where it differs from Latin-1. Some versions of Node get these wrong. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** What another code page, or UTF-8 with a stray byte, looks like in Windows-1252. */
const GARBLED = /\P{ASCII}{3,20}|[ÂÃ]\P{ASCII}|\p{L}[£¥³¹]\p{L}/u;

export function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

/** UTF-8 or UTF-16, with or without a byte-order mark; failing those, Windows-1252. */
export function decodeText({ name, bytes }: NamedBytes, findings?: Findings): string {
  if (startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff])) {
    throw new InputError(`${name}: the text is UTF-32; save it as UTF-8`);
  }
  const marked = markedEncoding(bytes);
  try {
    return new TextDecoder(marked ?? 'utf-8', { fatal: true })
      .decode(bytes)
      .replace(/^\ufeff+/, '');
  } catch {
    if (marked) throw new InputError(`${name}: the text is not valid ${marked.toUpperCase()}`);
    const text = new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
    const garbled = GARBLED.exec(text)?.[0];
    if (garbled) {
      findings?.warn(
        name,
        `is not UTF-8, and as Windows-1252 it has ${quote(garbled)}; if that is wrong, save it as UTF-8`,
      );
    }
    return text;
  }
}

export function encodeText(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return 'utf-8';
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be';

  // Without a mark, UTF-16 shows itself by the zero in every other byte of Latin text.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const mostlyZero = (parity: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 4;
  if (mostlyZero(0) === mostlyZero(1)) return undefined;
  return mostlyZero(1) ? 'utf-16le' : 'utf-16be';
}
