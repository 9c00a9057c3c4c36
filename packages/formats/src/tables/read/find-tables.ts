import { type Findings, quote } from '../../findings';
import { isBlank, type Sheet } from '../../sheets/sheet';
import { DEMAND, PROFILES, RENEWABLES, type Table, TABLES, UNITS } from '../catalogue';
import { headerMatcher, keyOf, kindNamed, spellingsOf } from '../cells/headers';
import { nearestKnown } from '../cells/nearest';
import { findHeaderRow } from './headings';

const BY_KEY = new Map(
  TABLES.flatMap((table) => spellingsOf(table).map((name) => [keyOf(name), table] as const)),
);
const matchAnyHeader = headerMatcher(TABLES.toReversed().flatMap((table) => table.columns));
const SERIES_WORDS =
  /(?<![a-z])(forecasts?|output|generation|gen|production|available|availability|profiles?|series|capacity factor|cf|mw)(?![a-z])/gi;
const PROSE = /^(readme|licen[cs]e|notes?|about|instructions|help)$/i;

export function tableNamed(title: string): Table | undefined {
  return BY_KEY.get(keyOf(title));
}

export function isKnownHeader(cell: string): boolean {
  return matchAnyHeader(cell.trim()) !== undefined;
}

/** A sheet's own name. Numbers and Google Sheets export "Book - Sheet.csv". */
export function ownTitle({ title }: Sheet): string {
  return tableNamed(title) ? title : (title.split(' - ').at(-1) ?? title);
}

/** The fuel type that a sheet's name stands for: that of `Wind`, or of `Wind forecast`. */
export function kindOfSheet(sheet: Sheet, table: Table): string | undefined {
  return kindNamed(withoutSeriesWords(ownTitle(sheet)), table);
}

/** `Wind forecast` as `Wind`. */
export function withoutSeriesWords(name: string): string {
  return name.replace(SERIES_WORDS, '').trim();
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
): Map<Table, Sheet[]> {
  const found = new Map<Table, Sheet[]>();
  const unknown = new Set<Sheet>();
  for (const sheet of sheets) {
    if (isProse(sheet.title)) continue;
    const table = holdsRenewableSeries(sheet) ? PROFILES : tableNamed(ownTitle(sheet));
    if (sheet.rows.every((cells) => cells.every(isBlank))) {
      if (table === UNITS) findings.fault(sheet.place, 'is empty');
      else if (table) findings.warn(sheet.place, 'ignored, since it is empty');
      continue;
    }
    if (!table) {
      unknown.add(sheet);
      continue;
    }
    const others = found.get(table) ?? [];
    const partOf = (each: Sheet): string =>
      kindOfSheet(each, table === PROFILES ? RENEWABLES : table) ? keyOf(ownTitle(each)) : '';
    const earlier = others.find((other) => partOf(other) === partOf(sheet));
    if (earlier)
      findings.fault(sheet.place, `is a second ${table.name} table, after ${earlier.place}`);
    else found.set(table, [...others, sheet]);
  }
  if (demand) found.set(DEMAND, [demand]);

  for (const table of [UNITS, DEMAND].filter((each) => !found.has(each))) {
    const [only, ...others] = [...unknown].filter((sheet) => looksLike(table, sheet));
    if (!only || others.length > 0) continue;
    found.set(table, [only]);
    unknown.delete(only);
    findings.warn(only.place, `read as the ${table.name} table, going by its header`);
  }
  for (const { place, title } of unknown) {
    findings.warn(place, `ignored the unknown table ${quote(title)}${nearestKnown(title, TABLES)}`);
  }
  return found;
}

/** A sheet named for wind or solar may list the farms, or hold their output in each period. */
function holdsRenewableSeries(sheet: Sheet): boolean {
  if (!kindOfSheet(sheet, RENEWABLES)) return false;
  const [[hour], [name]] = [PROFILES.columns, RENEWABLES.columns];
  return (
    findHeaderRow(sheet, PROFILES).known.has(hour) &&
    !findHeaderRow(sheet, RENEWABLES).known.has(name)
  );
}

function looksLike(table: Table, sheet: Sheet): boolean {
  const { known } = findHeaderRow(sheet, table);
  const [label] = table.columns;
  return table.columns.every(
    (column) => known.has(column) || !(column.required || column === label),
  );
}
