import { type Findings, quote } from '../../findings';
import { isBlank, type Sheet } from '../../sheets/sheet';
import { DEMAND, type Table, TABLES, UNITS } from '../catalogue';
import { headerMatcher, keyOf, nearestName, spellingsOf } from '../cells/headers';
import { findHeaderRow } from './headings';

const BY_KEY = new Map(
  TABLES.flatMap((table) => spellingsOf(table).map((name) => [keyOf(name), table] as const)),
);
const matchAnyHeader = headerMatcher(TABLES.toReversed().flatMap((table) => table.columns));
const PROSE = /^(readme|licen[cs]e|notes?|about|instructions|help)$/i;

export function tableNamed(title: string): Table | undefined {
  return BY_KEY.get(keyOf(title));
}

export function isKnownHeader(cell: string): boolean {
  return matchAnyHeader(cell.trim()) !== undefined;
}

/** A file or sheet that is plainly meant for people. */
export function isProse(title: string): boolean {
  return PROSE.test(title.replace(/\.\w+$|\s/g, ''));
}

/** By their names; and `units` or `demand`, where no name says which it is, by its header. */
export function findTables(
  sheets: readonly Sheet[],
  findings: Findings,
  demand?: Sheet,
): Map<Table, Sheet> {
  const found = new Map<Table, Sheet>();
  const unknown = new Set<Sheet>();
  for (const sheet of sheets) {
    if (isProse(sheet.title)) continue;
    // Numbers and Google Sheets export "Book - Sheet.csv".
    const table = tableNamed(sheet.title) ?? tableNamed(sheet.title.split(' - ').at(-1) ?? '');
    if (sheet.rows.every((cells) => cells.every(isBlank))) {
      if (table === UNITS) findings.fault(sheet.place, 'is empty');
      else if (table) findings.warn(sheet.place, 'ignored, since it is empty');
      continue;
    }
    const earlier = table && found.get(table);
    if (earlier)
      findings.fault(sheet.place, `is a second ${table.name} table, after ${earlier.place}`);
    else if (table) found.set(table, sheet);
    else unknown.add(sheet);
  }
  if (demand) found.set(DEMAND, demand);

  for (const table of [UNITS, DEMAND].filter((each) => !found.has(each))) {
    const [only, ...others] = [...unknown].filter((sheet) => looksLike(table, sheet));
    if (!only || others.length > 0) continue;
    found.set(table, only);
    unknown.delete(only);
    findings.warn(only.place, `read as the ${table.name} table, going by its header`);
  }
  for (const { place, title } of unknown) {
    findings.warn(
      place,
      `ignored the unknown table ${quote(title)}; the nearest known is ${nearestName(title, TABLES)}`,
    );
  }
  return found;
}

function looksLike(table: Table, sheet: Sheet): boolean {
  const { known } = findHeaderRow(sheet, table);
  const [label] = table.columns;
  return table.columns.every(
    (column) => known.has(column) || !(column.required || column === label),
  );
}
