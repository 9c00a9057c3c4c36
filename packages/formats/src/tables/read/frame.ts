import { type Findings, quote } from '../../findings';
import { isSummaryLabel } from '../../sheets/literal-text';
import { type Cell, cellText, isBlank, type Sheet } from '../../sheets/sheet';
import { DEMAND, type Table } from '../catalogue';
import { findHeadings, type Heading, type HeadingOptions } from './headings';
import { findTotals, labelOf } from './totals';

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
  /** The headers that name no column. */
  readonly unknown: readonly string[];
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
  const { headings, unknown, width, firstRow } = findHeadings(sheet, table, findings, options);
  const has = (column: string): boolean => headings.has(column);
  const isUnlabelled = table === DEMAND && !has('hour') && !has('date');
  const needsTwoCells =
    table.columns.filter((column) => column.required).length > 1 ||
    (table === DEMAND && !isUnlabelled);

  const filled: Row[] = [];
  let isAfterGap = false;
  for (let index = firstRow; index < sheet.rows.length; index++) {
    const texts = sheet.rows[index].map(cellText).filter(Boolean);
    if (texts.length === 0) {
      isAfterGap = filled.length > 0;
      continue;
    }
    const row = rowOf(sheet, headings, index);
    if (needsTwoCells && isRemark(texts, isAfterGap)) {
      findings.warn(row.place(), `ignored the remark ${quote(texts[0])}`);
      continue;
    }
    checkWidth(sheet.rows[index], width, sheet.rows[index - 1].length, row, findings);
    if (isAfterGap && isUnlabelled) {
      findings.warn(
        row.place(),
        'follows an empty row, and no hour column shows whether a period is missing',
      );
    }
    filled.push(row);
    isAfterGap = false;
  }
  return { table, sheet, headings, unknown, has, rows: withoutTotals(filled, table, findings) };
}

/** Several sheets of one table, as one. Each row keeps its own sheet and headings. */
export function joinFrames(frames: readonly Frame[]): Frame {
  return {
    ...frames[0],
    rows: frames.flatMap(({ rows }) => rows),
    has: (column) => frames.some(({ has }) => has(column)),
  };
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

/** Words alone in a row, marked as a remark or set apart below the table. */
function isRemark([text, ...others]: readonly string[], isAfterGap: boolean): boolean {
  return others.length === 0 && (REMARK.test(text) || (isAfterGap && /\p{L} \S+ \S/u.test(text)));
}

/** A number such as 1,200 without its quotes moves every later cell of its row along by one. */
function checkWidth(
  cells: readonly Cell[],
  width: number,
  widthAbove: number,
  row: Row,
  findings: Findings,
): void {
  if (cells.length === width) return;
  const count = `has ${cells.length} cells under a header of ${width}`;
  const extra = cells.slice(width).find((cell) => !isBlank(cell));
  if (extra !== undefined) {
    const advice = 'a cell that holds the separator needs quotes';
    findings.fault(
      row.place(),
      `${count}, so ${quote(cellText(extra))} is in no column; ${advice}`,
    );
  } else if (cells.length !== widthAbove) {
    findings.warn(row.place(), `${count}; check that each is in its column`);
  }
}

function withoutTotals(rows: readonly Row[], table: Table, findings: Findings): Row[] {
  const totals = findTotals(rows, table);
  for (const row of rows) {
    const label = labelOf(row, table);
    if (totals.has(row)) findings.warn(row.place(), 'ignored this row, which sums up the others');
    else if (isSummaryLabel(label)) {
      findings.warn(
        row.place(),
        `took ${quote(label)} as a name, since the row does not sum up the others`,
      );
    }
  }
  return rows.filter((row) => !totals.has(row));
}
