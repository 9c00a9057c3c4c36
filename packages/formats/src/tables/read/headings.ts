import { type Findings, quote } from '../../findings';
import { literalText } from '../../sheets/literal-text';
import { type Cell, cellText, isBlank, type Sheet } from '../../sheets/sheet';
import { type Column, DEMAND, PROFILES, type Table } from '../catalogue';
import { headerMatcher, splitUnit } from '../cells/headers';
import { isKnownUnit, isMeasure, parseUnit, type StatedUnit } from '../cells/measures';
import { nearestKnown } from '../cells/nearest';

/** A column as the sheet heads it. */
export interface Heading {
  readonly column: Column;
  readonly index: number;
  readonly text: string;
  readonly unit?: StatedUnit;
  /** What a cost form multiplies its coefficient by. */
  readonly scale?: number;
  /** It heads a series with a name of the user's choice. */
  readonly isProfile?: boolean;
  /** It gives way to any other header of the same column. */
  readonly isFallback?: boolean;
}

export interface HeadingOptions {
  /** Has the first say on each header; `null` where it has dealt with one itself. */
  readonly recognise?: (
    header: string,
  ) => Pick<Heading, 'column' | 'unit' | 'scale'> | null | undefined;
}

interface Header {
  /** By the column's own name; a profile, by its header. */
  readonly headings: Map<string, Heading>;
  readonly unknown: readonly string[];
  readonly width: number;
  /** The index of the first row below the header. */
  readonly firstRow: number;
}

/** The header is looked for in this many rows. */
const MOST_TITLE_ROWS = 100;
/** Beyond these, a header is not searched for known names, nor are its unknown ones each reported. */
const MOST_KNOWN = 256;
const MOST_UNKNOWN = 200;
const MOST_QUOTED = 10;
const LONGEST_UNIT = 20;
const NOTES = /^(notes?|comments?|remarks?|description)$/i;

/** The index of the row with the most known headers, and how many those are. */
export function findHeaderRow(sheet: Sheet, table: Table): { index: number; known: Set<Column> } {
  const match = headerMatcher(table.columns);
  let best = { index: -1, known: new Set<Column>(), width: 0 };
  for (const [index, cells] of sheet.rows.slice(0, MOST_TITLE_ROWS).entries()) {
    const known = new Set(
      cells.slice(0, MOST_KNOWN).flatMap((cell) => match(cellText(cell))?.column ?? []),
    );
    const width = cells.filter((cell) => !isBlank(cell)).length;
    // A title may be a known word, alone in its row.
    const outgrowsTitle = known.size > 0 && best.width === 1 && width > 1;
    if (known.size > best.known.size || outgrowsTitle) best = { index, known, width };
    if (known.size > 1 && table.columns.every((column) => !column.required || known.has(column)))
      break;
  }
  return best;
}

export function findHeadings(
  sheet: Sheet,
  table: Table,
  findings: Findings,
  options: HeadingOptions = {},
): Header {
  const { index: headerRow } = findHeaderRow(sheet, table);
  const headings = new Map<string, Heading>();
  const place = headerRow < 0 ? sheet.place : `${sheet.place}, row ${headerRow + 1}`;
  const cells = sheet.rows[headerRow] ?? [];
  const below = sheet.rows.slice(headerRow + 1);
  const match = headerMatcher(table.columns);
  const isNumeric = (index: number): boolean =>
    isMeasure(match(cellText(cells[index]))?.column.type ?? 'count');
  const units = unitsRow(below[0] ?? [], isNumeric);
  const filled = filledColumns(below);

  const unknown: number[] = [];
  cells.forEach((cell, index) => {
    const text = literalText(cell);
    const header = withUnit(text, units?.[index]);
    const recognised = options.recognise?.(header);
    if (recognised === null || NOTES.test(text)) return;
    const found: Omit<Heading, 'index' | 'text'> | undefined =
      recognised ?? match(header) ?? (table === PROFILES ? profile(text, header) : undefined);
    const earlier = found && headings.get(found.column.name);
    if (!found) unknown.push(index);
    else if (!earlier) headings.set(found.column.name, { ...found, index, text });
    else if (found.isFallback || earlier.isFallback) {
      const heading = { ...found, index, text };
      const [kept, lost] = found.isFallback ? [earlier, heading] : [heading, earlier];
      headings.set(found.column.name, kept);
      findings.warn(
        place,
        `ignored the column ${quote(lost.text)}, since ${quote(kept.text)} gives ${found.column.name}`,
      );
    } else
      findings.fault(
        place,
        `the columns ${quote(earlier.text)} and ${quote(text)} are both ${found.column.name}`,
      );
  });

  // pandas leaves the column of labels without a header.
  const [label] = table.columns;
  if (unknown[0] === 0 && isBlank(cells[0]) && filled.has(0) && !headings.has(label.name)) {
    headings.set(label.name, { column: label, index: 0, text: '1' });
    unknown.shift();
  }
  for (const index of unknown
    .filter((each) => !isBlank(cells[each]) || filled.has(each))
    .slice(0, MOST_UNKNOWN)) {
    const text = literalText(cells[index]);
    const series =
      table === DEMAND && !headings.has(text) && profile(text, withUnit(text, units?.[index]));
    if (series) headings.set(text, { ...series, index, text });
    else if (text) findings.warn(place, unknownColumn(text, table));
    else findings.warn(place, `ignored column ${index + 1}, which has no header`);
  }

  const header = {
    headings,
    unknown: unknown.map((index) => cellText(cells[index])).filter(Boolean),
    width: cells.length,
  };
  const missing = table.columns.filter(
    ({ name, required, or = [] }) => required && ![name, ...or].some((each) => headings.has(each)),
  );
  if (missing.length === 0) return { ...header, firstRow: headerRow + (units ? 2 : 1) };
  const names = missing.map(({ name, or = [] }) => [name, ...or].join(' or ')).join(', ');
  findings.fault(
    place,
    headerRow < 0 ? `found no header; expected ${names}` : lacksColumn(names, header.unknown),
  );
  return { ...header, firstRow: sheet.rows.length };
}

export function unknownColumn(text: string, { columns }: Table): string {
  return `ignored the unknown column ${quote(text)}${nearestKnown(text, columns)}`;
}

export function lacksColumn(wanted: string, unknown: readonly string[]): string {
  const others = unknown.slice(0, MOST_QUOTED).map(quote).join(', ');
  return `the header has no column for ${wanted}${others && `; it has the unknown ${others}`}`;
}

function profile(
  text: string,
  header: string,
): Pick<Heading, 'column' | 'unit' | 'isProfile'> | undefined {
  if (!text) return undefined;
  const { unit } = splitUnit(header);
  const column: Column = { name: text, type: 'count', meaning: 'A profile' };
  return { column, unit: unit && isKnownUnit(unit) ? unit : undefined, isProfile: true };
}

/** A second row of the header, with `MW` and the like under the names. */
function unitsRow(
  cells: readonly Cell[],
  isNumeric: (index: number) => boolean,
): string[] | undefined {
  const texts = cells.map((cell) =>
    cellText(cell)
      .replace(/^[([](.*)[)\]]$/, '$1')
      .replace(/^-$/, ''),
  );
  const isUnit = (text: string): boolean =>
    text.length <= LONGEST_UNIT && isKnownUnit(parseUnit(text));
  const isUnits =
    texts.every((text) => !text || isUnit(text)) &&
    texts.some((text, index) => text && isNumeric(index));
  return isUnits ? texts : undefined;
}

/** A header that already states the unit below it stays as it is. */
function withUnit(text: string, unit: string | undefined): string {
  if (!text || !unit || splitUnit(text).unit?.spelling === parseUnit(unit).spelling) return text;
  return `${text} (${unit})`;
}

function filledColumns(rows: Sheet['rows']): Set<number> {
  const filled = new Set<number>();
  for (const cells of rows) {
    cells.forEach((cell, index) => {
      if (!filled.has(index) && !isBlank(cell)) filled.add(index);
    });
  }
  return filled;
}

export function holdsNumbers({ column }: Heading): boolean {
  return isMeasure(column.type);
}
