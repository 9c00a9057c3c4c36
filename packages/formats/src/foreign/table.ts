import { type Findings, quote } from './findings';

/** The cells of each of a case's tables, by the name of its CSV file in lower case. */
export interface Folder extends ReadonlyMap<string, readonly (readonly string[])[]> {
  /** The tables came from a workbook or a netCDF file, and so are not files themselves. */
  readonly isOneFile?: boolean;
}

export interface Row {
  /** Counted from 1, as a spreadsheet does. */
  readonly number: number;
  readonly cells: readonly string[];
}

/** A file as pandas writes it: a header, then rows whose first cell is the index. */
export interface Table {
  readonly file: string;
  readonly header: readonly string[];
  readonly rows: readonly Row[];
}

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INFINITY = /^[+-]?inf(?:inity)?$/i;
const FLAGS = new Map([
  ['true', 1],
  ['false', 0],
]);

/** What a message calls a table. */
export function nameIn(folder: Folder, key: string): string {
  return folder.isOneFile ? key.replace(/\.csv$/, '') : key;
}

/** A file that the folder lacks is an empty table. */
export function openTable(folder: Folder, key: string, findings: Findings): Table {
  const file = nameIn(folder, key);
  const [first, ...rows] = (folder.get(key) ?? [])
    .map((cells, index) => ({ number: index + 1, cells: cells.map((cell) => cell.trim()) }))
    .filter(({ cells }) => cells.some((cell) => cell !== ''));
  const header = first?.cells ?? [];

  const seen = new Set<string>();
  for (const title of header.slice(1)) {
    if (title !== '' && seen.has(title))
      findings.fault(file, `the column ${quote(title)} is repeated`);
    seen.add(title);
  }
  for (const { number, cells } of rows) {
    const stray = cells.find((cell, column) => column > 0 && cell !== '' && !header[column]);
    if (stray)
      findings.fault(`${file}, row ${number}`, `${quote(stray)} is in a column with no header`);
  }
  return { file, header, rows };
}

/** A number as Python writes it, or `True` or `False` as 1 or 0. An empty cell is NaN. */
export function parseCell(cell: string | undefined = ''): number | undefined {
  if (NUMBER.test(cell)) return Number(cell);
  if (INFINITY.test(cell)) return cell.startsWith('-') ? -Infinity : Infinity;
  return cell === '' || cell.toLowerCase() === 'nan' ? NaN : FLAGS.get(cell.toLowerCase());
}

export function readCell(table: Table, row: Row, column: number, findings: Findings): number {
  const value = parseCell(row.cells[column]);
  if (value === undefined) {
    const found = quote(row.cells[column]);
    findings.fault(
      cellPlace(table, row, column),
      `expected a number such as 1200.5, or True or False, but found ${found}`,
    );
  }
  return value ?? NaN;
}

export function cellPlace({ file, header }: Table, row: Row, column: number): string {
  return `${file}, row ${row.number}, column ${quote(header[column])}`;
}
