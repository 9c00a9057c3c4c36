import { isSpreadsheetError, isSummaryLabel } from '../../sheets/literal-text';
import { type Cell, cellText } from '../../sheets/sheet';
import type { Table } from '../catalogue';
import { isMeasure } from '../cells/measures';
import { type DecimalMark, parseNumber } from '../cells/numbers';

/** What a row of a table has to show for it to be judged a total. */
interface Cells {
  entry(column: string): { readonly cell: Cell } | undefined;
}

/** A total may be rounded for show: to a whole number, or by this share. */
const TOTAL_ROUNDING = 1e-3;
/** Each test of a sum reads the table again, so only so many rows get one. */
const MOST_TOTALS = 20;
const TOTAL_OF = /^(sub-?)?totals?\b|\s(sub-?)?total:?$/i;
const MEAN = /^(average|avg|mean)/i;
const EXTREME = /^(peak|max|min|maximum|minimum|energy)\b/i;

export function labelOf(row: Cells, table: Table): string {
  return cellText(row.entry(table.columns[0].name)?.cell) || cellText(row.entry('date')?.cell);
}

/**
 * A row is a total only on evidence, because a unit may be called Total: its label is no hour,
 * it lacks what a row needs, or it holds the sum of the other rows or of those just above it.
 */
export function findTotals<Row extends Cells>(rows: readonly Row[], table: Table): Set<Row> {
  const [labelColumn, ...others] = table.columns;
  if (!rows[0]?.entry(labelColumn.name) && !rows[0]?.entry('date')) return new Set();
  const needed = others
    .filter((each) => each.required && isMeasure(each.type))
    .map(({ name, or = [] }) => [name, ...or].find((each) => rows[0].entry(each)) ?? name);
  const numeric = others.filter((each) => isMeasure(each.type)).map((each) => each.name);
  const isByPeriod = labelColumn.type === 'period';

  const isSuspect = rows.map((row, index) => {
    const label = labelOf(row, table);
    if (label === '') return index === rows.length - 1 && index > 1;
    if (isByPeriod) return isSummaryLabel(label) || TOTAL_OF.test(label) || EXTREME.test(label);
    // Where the label refers to another table, rows repeat it and have no total.
    return isSummaryLabel(label) || (labelColumn.field === 'name' && TOTAL_OF.test(label));
  });
  const plain = rows.filter((_, index) => !isSuspect[index]);
  const totals = new Set<Row>();
  let [start, tested] = [0, 0];
  rows.forEach((row, index) => {
    if (!isSuspect[index]) return;
    const [label, above] = [labelOf(row, table), rows.slice(start, index)];
    start = index + 1;
    const lacksValues = isSummaryLabel(label) && needed.some((column) => hasNoValue(row, column));
    // Under a name such as `Total Antwerp`, or where no number is required, every one must be a sum.
    const summed =
      (isSummaryLabel(label) && needed.length > 0) || label === ''
        ? needed
        : numeric.filter((column) => !hasNoValue(row, column));
    const sumsUp = (parts: readonly Row[]): boolean =>
      summed.length > 0 &&
      parts.length > (isSummaryLabel(label) ? 0 : 1) &&
      summed.every((column) => holdsSum(row, parts, column, MEAN.test(label) ? parts.length : 1));
    const isTotal = (isByPeriod && label !== '') || lacksValues;
    if (isTotal || sumsUp(above) || (tested++ < MOST_TOTALS && sumsUp(plain))) totals.add(row);
  });
  return totals;
}

function hasNoValue(row: Cells, column: string): boolean {
  const text = cellText(row.entry(column)?.cell);
  return text === '' || isSpreadsheetError(text);
}

function holdsSum(row: Cells, parts: readonly Cells[], column: string, divisor: number): boolean {
  return (['.', ','] as const).some((mark) => {
    const total = valueIn(row, column, mark);
    const sum = parts.reduce((partial, each) => partial + valueIn(each, column, mark), 0) / divisor;
    return Math.round(sum) === total || Math.abs(sum - total) <= TOTAL_ROUNDING * Math.abs(total);
  });
}

function valueIn(row: Cells, column: string, mark: DecimalMark): number {
  const cell = row.entry(column)?.cell;
  return typeof cell === 'number' ? cell : (parseNumber(cellText(cell))?.[mark] ?? NaN);
}
