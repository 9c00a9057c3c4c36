import { type Findings, quote } from '../foreign/findings';
import { cellPlace, type Folder, openTable, parseCell } from '../foreign/table';

/** How these tables say that there is no value. */
const NO_VALUE = /^(|NA|N\/A|NaN)$/i;

/** One row of a table, whose cells are found by their column's title in any letter case. */
export interface Entry {
  readonly place: string;
  /** Empty where the table lacks the column. */
  text(title: string): string;
  /** A cell with no value is a fault, unless there is a fallback. */
  number(title: string, fallback?: number): number;
}

export function entriesOf(folder: Folder, file: string, findings: Findings): Entry[] {
  const table = openTable(folder, file, findings);
  const columns = new Map(table.header.map((title, column) => [title.toLowerCase(), column]));
  const columnOf = (title: string): number => columns.get(title.toLowerCase()) ?? -1;
  return table.rows.map((row) => {
    const text = (title: string): string => row.cells[columnOf(title)] ?? '';
    return {
      place: `${file}, row ${row.number} (${quote(row.cells[0])})`,
      text,
      number(title, fallback) {
        const cell = text(title);
        if (fallback !== undefined && NO_VALUE.test(cell)) return fallback;
        const value = parseCell(cell) ?? NaN;
        if (Number.isFinite(value)) return value;
        if (columnOf(title) < 0) findings.fault(file, `lacks the column ${quote(title)}`);
        else {
          const place = cellPlace(table, row, columnOf(title));
          findings.fault(place, `expected a number, but found ${quote(cell)}`);
        }
        return NaN;
      },
    };
  });
}

/** The items of a cell such as `(1,2,3)`. */
export function listIn(cell: string): string[] {
  const items = cell.replace(/^\(|\)$/g, '').split(',');
  return items.map((item) => item.trim()).filter((item) => item !== '');
}
