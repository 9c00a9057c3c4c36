import { InputError } from '@switchcurve/model';
import { zipSync } from 'fflate';
import { fromBlob, toBlob } from '../bytes/unpack';
import { checkLimit } from '../limits';
import type { NamedBytes } from '../named-bytes';
import { hexadecimal } from '../printable';
import { markText } from './literal-text';
import type { Cell, Grid, Sheet } from './sheet';
import { showCellsAsSeen } from './workbook-cells';

const SHEET_LIST = 'xl/workbook.xml';
const LONGEST_TEXT = 32_767;
const COLUMN_WIDTH = { least: 8, most: 40, margin: 2 };
/** What XML cannot hold or would change, and the underscore of text that looks like its escape. */
const NEEDS_ESCAPE = /[\p{Cc}\p{Cs}\ufffd-\uffff]|_(?=x[\da-fA-F]{4})/gu;

export function isWorkbook(parts: readonly NamedBytes[]): boolean {
  return parts.some((part) => part.name === SHEET_LIST);
}

/** `parts` are the files in the workbook's archive, already unpacked within the limits. */
export async function readWorkbook(name: string, parts: readonly NamedBytes[]): Promise<Sheet[]> {
  const { default: readXlsx } = await import('read-excel-file/universal');
  checkLimit('sheets', countSheets(parts), name);
  const entries = showCellsAsSeen(name, parts).map((part) => [part.name, part.bytes] as const);
  try {
    const stored = zipSync(Object.fromEntries(entries), { level: 0 });
    const sheets = await readXlsx(toBlob(stored), { trim: false });
    // Cells are counted once for each part of the archive, so no part may serve as two sheets.
    const contents = sheets.map(({ data }) => data ?? []);
    if (new Set(contents).size < contents.length) throw new Error('it lists one sheet twice');
    return sheets.map(({ sheet, data }) => ({
      title: String(sheet),
      place: `${name}, sheet ${sheet}`,
      // A sheet that is only a chart has no data.
      rows: (data ?? []) as Cell[][],
    }));
  } catch (error) {
    const cause = error instanceof Error ? error.message.split('\n')[0] : String(error);
    throw new InputError(`${name}: the workbook is damaged (${cause})`);
  }
}

function countSheets(parts: readonly NamedBytes[]): number {
  const xml = new TextDecoder().decode(parts.find((part) => part.name === SHEET_LIST)?.bytes);
  return xml.match(/<(?:\w+:)?sheet\s/g)?.length ?? 0;
}

export async function writeWorkbook(grids: readonly Grid[]): Promise<Uint8Array> {
  const { default: writeXlsx } = await import('write-excel-file/universal');
  const sheets = grids.map(({ title, rows }) => {
    const place = `The sheet ${title}`;
    checkLimit('rows', rows.length, place);
    checkLimit('columns', rows[0].length, place);
    return {
      sheet: title,
      stickyRowsCount: 1,
      columns: rows[0].map((_, column) => ({ width: widthOf(rows, column) })),
      data: rows.map((row, index) =>
        row.map((cell) => {
          if (typeof cell !== 'string') return cell;
          const fontWeight = index === 0 ? ('bold' as const) : undefined;
          return { type: String, value: escapeText(cell, place), fontWeight };
        }),
      ),
    };
  });
  return fromBlob(await writeXlsx(sheets).toBlob());
}

function escapeText(text: string, place: string): string {
  if (text.length > LONGEST_TEXT) {
    throw new InputError(`${place}: a workbook's cell holds ${LONGEST_TEXT} characters at most`);
  }
  const escape = (character: string): string => `_x${hexadecimal(character)}_`;
  // The library keeps its strings in a plain object, where `__proto__` and its like are taken.
  if (text in Object.prototype) return escape(text) + text.slice(1);
  return markText(text, 'workbook').replace(NEEDS_ESCAPE, escape);
}

function widthOf(rows: Grid['rows'], column: number): number {
  const { least, most, margin } = COLUMN_WIDTH;
  const longest = rows.reduce((width, row) => {
    const cell = row[column];
    return typeof cell === 'string' ? Math.max(width, cell.length) : width;
  }, least);
  return Math.min(longest, most) + margin;
}
