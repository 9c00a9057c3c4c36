import { type Findings, quote } from '../../findings';
import { cellText } from '../../sheets/sheet';
import { SETTING_ROWS } from '../catalogue';
import { headerMatcher } from '../cells/headers';
import { nearestKnown } from '../cells/nearest';
import type { Entry, Frame } from './frame';

/** `settings` turned on its side: a table of one row, with a column for each setting. */
export function settingsAsColumns({ sheet, rows }: Frame, findings: Findings): Frame {
  const match = headerMatcher(SETTING_ROWS.columns);
  const entries = new Map<string, Entry>();
  for (const row of rows) {
    const text = cellText(row.entry('setting')?.cell);
    const [found, value] = [match(text), row.entry('value')];
    if (!found) {
      findings.warn(
        row.place(),
        `ignored the unknown setting ${quote(text)}${nearestKnown(text, SETTING_ROWS.columns)}`,
      );
    } else if (entries.has(found.column.name)) {
      findings.fault(row.place('setting'), `${found.column.name} is set twice`);
    } else if (value) {
      entries.set(found.column.name, { ...value, heading: { ...value.heading, ...found } });
    } else findings.fault(sheet.place, 'the header has no column for value');
  }
  const place = (column = ''): string => {
    const entry = entries.get(column);
    return entry ? `${sheet.place}, row ${entry.rowNumber}` : sheet.place;
  };
  return {
    table: SETTING_ROWS,
    unknown: [],
    sheet,
    headings: new Map([...entries].map(([column, { heading }]) => [column, heading])),
    rows: [{ entry: (column) => entries.get(column), place }],
    has: (column) => entries.has(column),
  };
}
