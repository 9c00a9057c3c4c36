import { type Findings, quote } from '../../findings';
import { isSummaryLabel, literalText } from '../../sheets/literal-text';
import { type Cell, cellText, isBlank, type Sheet } from '../../sheets/sheet';
import type { Column, Table } from '../catalogue';
import { findHeadings, type Heading, type HeadingOptions } from './headings';
import { isTotalsRow } from './totals';

/** A cell, with the heading above it. */
export interface Entry {
  readonly cell: Cell;
  readonly heading: Heading;
  readonly sheet: Sheet;
  /** From 1, as a spreadsheet shows it. */
  readonly rowNumber: number;
}

export interface Row {
  /** `undefined` where the table lacks the column. */
  entry(column: string): Entry | undefined;
  /** The file, the row, and the column where the table has it. */
  place(column?: string): string;
}

/** A sheet cut down to its table: the known columns, and the rows that hold data. */
export interface Frame {
  readonly table: Table;
  readonly sheet: Sheet;
  readonly headings: ReadonlyMap<string, Heading>;
  readonly rows: readonly Row[];
  has(column: string): boolean;
}

const REMARK = /^(#|\/\/|\*|(notes?|sources?|comments?)\b)/i;

export function placeOf({ sheet, rowNumber, heading }: Entry): string {
  return `${sheet.place}, row ${rowNumber}, column ${heading.text}`;
}

export function readFrame(
  sheet: Sheet,
  table: Table,
  findings: Findings,
  options?: HeadingOptions,
): Frame {
  const { headings, width, firstRow } = findHeadings(sheet, table, findings, options);
  const rows: Row[] = [];
  const frame = { table, sheet, headings, rows, has: (column: string) => headings.has(column) };
  const lastRow = sheet.rows.findLastIndex((cells) => !cells.every(isBlank));

  let isAfterGap = false;
  for (let index = firstRow; index <= lastRow; index++) {
    const cells = sheet.rows[index];
    const row = rowOf(sheet, headings, index);
    if (cells.every(isBlank)) {
      isAfterGap = rows.length > 0;
      continue;
    }
    if (isRemark(cells, frame, isAfterGap)) {
      findings.warn(
        row.place(),
        `ignored the remark ${quote(cellText(cells.find((cell) => !isBlank(cell))))}`,
      );
    } else if (isTotalsRow(row, frame, index === lastRow)) {
      findings.warn(row.place(), 'ignored this row, which sums up the others');
    } else {
      checkWidth(cells, width, row, findings);
      checkLabel(row, table.columns[0], findings);
      if (
        isAfterGap &&
        table.columns[0].type === 'period' &&
        !frame.has('hour') &&
        !frame.has('date')
      ) {
        findings.warn(
          row.place(),
          'follows an empty row, and no hour column shows whether a period is missing',
        );
      }
      rows.push(row);
      isAfterGap = false;
    }
  }
  return frame;
}

function rowOf(sheet: Sheet, headings: Frame['headings'], index: number): Row {
  const entry = (column = ''): Entry | undefined => {
    const heading = headings.get(column);
    return (
      heading && {
        cell: sheet.rows[index][heading.index] ?? null,
        heading,
        sheet,
        rowNumber: index + 1,
      }
    );
  };
  return {
    entry,
    place(column) {
      const found = entry(column);
      return found ? placeOf(found) : `${sheet.place}, row ${index + 1}`;
    },
  };
}

/** Words alone in a row that would need more, marked as a remark or set apart below the table. */
function isRemark(
  cells: readonly Cell[],
  { table, headings }: Frame,
  isAfterGap: boolean,
): boolean {
  const needsMore = table.columns.some((column, index) => index > 0 && column.required);
  const filled = cells.filter((cell) => !isBlank(cell));
  if (!needsMore || filled.length > 1) return false;
  const text = cellText(filled[0]);
  return REMARK.test(text) || (isAfterGap && headings.size > 1 && /\p{L} \p{L}+ \p{L}/u.test(text));
}

/** A number such as 1,200 without its quotes moves every later cell of its row along by one. */
function checkWidth(cells: readonly Cell[], width: number, row: Row, findings: Findings): void {
  const extra = cells.slice(width).find((cell) => !isBlank(cell));
  if (extra === undefined) return;
  findings.fault(
    row.place(),
    `has ${cells.length} cells under a header of ${width}, so ${quote(cellText(extra))} is in no column; a cell that holds the separator needs quotes`,
  );
}

function checkLabel(row: Row, label: Column, findings: Findings): void {
  const cell = row.entry(label.name)?.cell;
  if (label.field !== 'name' || !isSummaryLabel(cellText(cell))) return;
  const name = quote(literalText(cell));
  findings.warn(
    row.place(label.name),
    `took ${name} as a name, since the row does not sum up the others`,
  );
}
