/** Text from a CSV file, or any value from a workbook. An empty cell is `null` or blank text. */
export type Cell = string | number | boolean | Date | null;

/** A CSV file, or one sheet of a workbook. `rows[0]` is row 1. */
export interface Sheet {
  /** The file's name without its extension, or the sheet's name. */
  readonly title: string;
  /** How a message names it. */
  readonly place: string;
  /** What parts the cells of a CSV file. A workbook and a file of one column have none. */
  readonly separator?: string;
  readonly rows: readonly (readonly Cell[])[];
}

/** A sheet to write: its header, then its rows. */
export interface Grid {
  readonly title: string;
  readonly rows: readonly (readonly (string | number | null)[])[];
}

/** Spaces that cannot be seen, and that `trim` leaves. */
const ZERO_WIDTH = /^[\u200b\u2060]+|(?<![\u200b\u2060])[\u200b\u2060]+$/g;

export function cellText(cell: Cell | undefined): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '#DATE' : dateText(cell);
  return String(cell ?? '')
    .trim()
    .replace(ZERO_WIDTH, '');
}

export function isBlank(cell: Cell | undefined): boolean {
  return typeof cell !== 'number' && cellText(cell) === '';
}

/** A workbook holds a time as a fraction of a day, so 01:00 may come back as 00:59:59.999. */
function dateText(date: Date): string {
  const toSecond = new Date(Math.round(date.getTime() / 1000) * 1000);
  return toSecond
    .toISOString()
    .replace('T', ' ')
    .replace(/(:00)?\.000Z$/, '');
}
