import { isSummaryLabel } from '../../sheets/literal-text';
import { cellText, isBlank } from '../../sheets/sheet';
import { isMeasure } from '../cells/measures';
import { type DecimalMark, parseNumber } from '../cells/numbers';
import type { Frame, Row } from './frame';

/** A total may be rounded for show. */
const TOTAL_ROUNDING = 1e-3;
const EXTREME = /^(peak|max|min|maximum|minimum|energy|daily total|total .{1,20})\b/i;

/**
 * A row is left out only on evidence, because a unit may be called Total: its label is no hour,
 * it lacks what a row needs, or it holds the sum or the mean of the rows above.
 */
export function isTotalsRow(row: Row, frame: Frame, isLast: boolean): boolean {
  const [labelColumn, ...others] = frame.table.columns;
  if (!frame.has(labelColumn.name)) return false;
  const label = cellText(row.entry(labelColumn.name)?.cell) || cellText(row.entry('date')?.cell);
  const needed = others.filter((column) => column.required && isMeasure(column.type));
  const sumsUp = (): boolean =>
    needed.length > 0 && needed.every((column) => sumsUpColumn(row, frame.rows, column.name));

  if (label === '') return isLast && frame.rows.length > 1 && sumsUp();
  if (labelColumn.type === 'period') return isSummaryLabel(label) || EXTREME.test(label);
  if (!isSummaryLabel(label) && !(isLast && /^totals?\b/i.test(label) && frame.rows.length > 1))
    return false;
  // Each test reads all the rows above, so only the last row and the lacking ones are candidates.
  return (
    needed.some((column) => isBlank(row.entry(column.name)?.cell)) ||
    (isNearEnd(row, frame) && sumsUp())
  );
}

const MOST_ROWS_BELOW_TOTALS = 100;

function isNearEnd(row: Row, { table, sheet }: Frame): boolean {
  const rowNumber = row.entry(table.columns[0].name)?.rowNumber ?? 0;
  return sheet.rows
    .slice(rowNumber + MOST_ROWS_BELOW_TOTALS, rowNumber + 2 * MOST_ROWS_BELOW_TOTALS)
    .every((cells) => cells.every(isBlank));
}

function sumsUpColumn(row: Row, above: readonly Row[], column: string): boolean {
  return (['.', ','] as const).some((mark) => {
    const total = valueIn(row, column, mark);
    const sum = above.reduce((partial, each) => partial + valueIn(each, column, mark), 0);
    return [sum, sum / above.length].some(
      (figure) => Math.abs(figure - total) <= Math.max(0.5, TOTAL_ROUNDING * Math.abs(total)),
    );
  });
}

function valueIn(row: Row, column: string, mark: DecimalMark): number {
  const cell = row.entry(column)?.cell;
  return typeof cell === 'number' ? cell : (parseNumber(cellText(cell))?.[mark] ?? NaN);
}
