import { encodeText } from '../bytes/text';
import { checkLimit } from '../limits';
import type { NamedBytes } from '../named-bytes';
import { NOT_CALCULATED } from './literal-text';

/** A cell with content. No part of the pattern can run past the start of the next cell. */
const CELL =
  /<((?:\w+:)?)c(\s[^<>]*)(?<!\/)>((?:[^<]*<(?!\/?(?:\w+:)?c[\s>])){0,200}[^<]*)<\/\1c>/g;
const ADDRESS = /\sr\s*=\s*["']([A-Z]*)([^"'<>]*)/g;
const BUILT_IN_FORMATS = new Map([
  ['9', '0%'],
  ['10', '0.00%'],
]);
const SHOWN_DIGITS = 15;

/**
 * The workbook library reads `#DIV/0!`, and a formula that was never calculated, as an empty cell;
 * 10% as 0.1; and 007 as 7. Each would be a silent misread, so those cells become the text that a
 * person sees. It also fills in every empty cell, so the sheets' extent is checked here.
 */
export function showCellsAsSeen(name: string, parts: readonly NamedBytes[]): NamedBytes[] {
  const decode = (bytes?: Uint8Array): string => new TextDecoder().decode(bytes);
  const formats = numberFormats(decode(parts.find((part) => part.name === 'xl/styles.xml')?.bytes));
  let cells = 0;
  return parts.map((part) => {
    const xml = /\.xml$/i.test(part.name) ? decode(part.bytes) : '';
    if (!/<(\w+:)?sheetData/.test(xml)) return part;
    let columns = 1;
    const shown = xml.replace(CELL, (cell, prefix: string, attributes: string, content: string) => {
      const address = attribute(attributes, 'r') ?? '';
      columns = Math.max(columns, columnNumber(address));
      const text = textAsSeen(attributes, content, formats);
      if (text === undefined) return cell;
      return `<${prefix}c r="${address}" t="str"><${prefix}v>${text}</${prefix}v></${prefix}c>`;
    });
    checkLimit('cells', (cells += columns * lastRow(xml, name)), name);
    return { name: part.name, bytes: encodeText(shown) };
  });
}

function textAsSeen(attributes: string, content: string, formats: string[]): string | undefined {
  const value = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)/.exec(content)?.[1];
  const type = attribute(attributes, 't') ?? 'n';
  if (type === 'e') return value || '#ERROR';
  if (!value) {
    const isUncalculated =
      /<(\w+:)?f[\s>/]/.test(content) && (type !== 'str' || value === undefined);
    return isUncalculated ? NOT_CALCULATED : undefined;
  }
  if (type !== 'n') return undefined;

  const format = formats[Number(attribute(attributes, 's') ?? 0)] ?? '';
  if (/^0{2,20}$/.test(format) && /^\d+$/.test(value)) return value.padStart(format.length, '0');
  if (!format.replace(/&quot;.*?&quot;|\\./g, '').includes('%')) return undefined;
  // A fourth decimal keeps 1.234% from looking like thousands.
  const percent = String(Number((Number(value) * 100).toPrecision(SHOWN_DIGITS)));
  return `${percent}${/\.\d{3}$/.test(percent) ? '0' : ''}%`;
}

/** The number format of each cell style, as far as it matters here. */
function numberFormats(styles: string): string[] {
  const codes = new Map(BUILT_IN_FORMATS);
  const formats: string[] = [];
  let inCellStyles = false;
  for (const [, isEnd, tag, attributes] of styles.matchAll(
    /<(\/?)(?:\w+:)?(numFmt|cellXfs|xf)\b([^<>]*)/g,
  )) {
    const id = attribute(attributes, 'numFmtId') ?? '';
    if (tag === 'cellXfs') inCellStyles = !isEnd;
    else if (isEnd) continue;
    else if (tag === 'numFmt')
      codes.set(id, attribute(attributes, 'formatCode')?.slice(0, 255) ?? '');
    else if (inCellStyles) formats.push(codes.get(id) ?? '');
  }
  return formats;
}

function attribute(attributes: string, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`).exec(attributes)?.[2];
}

function columnNumber(address: string): number {
  const letters = /^[A-Z]*/.exec(address)?.[0] ?? '';
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

function lastRow(xml: string, place: string): number {
  let last = 0;
  for (const [, letters, row] of xml.matchAll(ADDRESS)) {
    checkLimit('columns', columnNumber(letters), place);
    checkLimit('rows', (last = Math.max(last, Number(row) || 0)), place);
  }
  return last;
}
