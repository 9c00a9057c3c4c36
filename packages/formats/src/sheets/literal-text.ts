import { type Cell, cellText } from './sheet';

/** What a spreadsheet would run as a formula, on opening a CSV file. */
const FORMULA = /^[=+\-@]/;
const SUMMARY =
  /^(?:(?:grand |sub-?)?totals?|sum|summe|gesamt|totaal|totale|somme|suma|Σ|∑|average|avg|mean)(?: ?\(.{0,20}\)| mwh?| capacity| fleet| energy)?:?$/i;

/** Stands for a formula that was saved without its value. */
export const NOT_CALCULATED = '#NOT-CALCULATED';
const SPREADSHEET_ERROR = /^#(N\/A|REF!|NAME\?|VALUE!|DIV\/0!|NUM!|NULL!|NOT-CALCULATED)$/;

export function isSpreadsheetError(text: string): boolean {
  return SPREADSHEET_ERROR.test(text);
}

/** A label such as `Total`, which marks a row that sums up the others. */
export function isSummaryLabel(text: string): boolean {
  return SUMMARY.test(text);
}

/** Would be trimmed, or taken for a totals row or an error, if it stood in a cell as it is. */
function isMisread(text: string): boolean {
  return text !== cellText(text) || isSummaryLabel(text) || isSpreadsheetError(text);
}

/** As in a spreadsheet, an apostrophe marks what follows as plain text; but only where it is needed. */
function isMarked(text: string): boolean {
  if (!text.startsWith("'")) return false;
  const rest = text.replace(/^'+/, '');
  return FORMULA.test(rest) || isMisread(rest);
}

/** Text as a cell holds it, such that `literalText` gives it back. A workbook's text is never run. */
export function markText(text: string, medium: 'csv' | 'workbook'): string {
  const needsMark = isMarked(text) || isMisread(text) || (medium === 'csv' && FORMULA.test(text));
  return needsMark ? `'${text}` : text;
}

export function literalText(cell: Cell | undefined): string {
  return typeof cell === 'string' && isMarked(cell) ? cell.slice(1) : cellText(cell);
}
