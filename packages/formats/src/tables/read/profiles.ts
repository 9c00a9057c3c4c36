import { type Findings, quote } from '../../findings';

import { literalText } from '../../sheets/literal-text';
import type { Column } from '../catalogue';
import { keyOf, nearest, splitUnit } from '../cells/headers';
import type { Entry, Frame } from './frame';
import type { Heading } from './headings';

export type Scalar = number | string | boolean | null;

/** The named columns of `profiles`, which any cell that may vary by period can refer to. */
export interface Profiles {
  /** The profile that the entry names, read as values of the entry's column. */
  series(
    entry: Entry,
    column: Column,
    read: (entry: Entry, column: Column) => Scalar,
  ): Scalar[] | undefined;
  /** The end of a message about an entry that names none. */
  hint(entry: Entry): string;
  warnOfUnused(): void;
}

export function profilesIn(frame: Frame | undefined, findings: Findings): Profiles {
  const headings = [...(frame?.headings.values() ?? [])].filter(
    ({ column }) => column.type !== 'period',
  );
  const exact = new Map(headings.map((heading) => [heading.text, heading]));
  const loose = new Map<string, Heading | undefined>();
  for (const heading of headings) {
    const key = keyOf(heading.unit ? splitUnit(heading.text).name : heading.text);
    loose.set(key, loose.has(key) || key === '' ? undefined : heading);
  }
  const unused = new Set(headings);
  const alreadyRead = new Map<Column, Map<Heading, Scalar[]>>();

  return {
    series(entry, column, read) {
      const name = literalText(entry.cell);
      const found = exact.get(name) ?? loose.get(keyOf(name));
      if (!found || !frame) return undefined;
      unused.delete(found);
      // A column has one unit of measure, so all its cells that name a profile share one series.
      const known = alreadyRead.get(column) ?? new Map<Heading, Scalar[]>();
      // A profile with no unit of its own is in that of the column that names it.
      const heading = {
        ...found,
        unit: found.unit ?? entry.heading.unit,
        scale: entry.heading.scale,
      };
      const series =
        known.get(found) ??
        frame.rows.map((row) => read({ ...(row.entry(found.text) as Entry), heading }, column));
      alreadyRead.set(column, known.set(found, series));
      return series;
    },
    hint(entry) {
      if (headings.length === 0) return '';
      const { text } = nearest(literalText(entry.cell), headings, (heading) => [heading.text]);
      return `, which is not a profile either; the nearest is ${quote(text)}`;
    },
    warnOfUnused() {
      for (const { text } of unused) {
        findings.warn(
          frame?.sheet.place ?? '',
          `ignored the profile ${quote(text)}, which no cell names`,
        );
      }
    },
  };
}
