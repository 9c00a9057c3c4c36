import { type Findings, quote } from '../../findings';
import { literalText } from '../../sheets/literal-text';
import { type Column, DEMAND } from '../catalogue';
import { keyOf, splitUnit } from '../cells/headers';
import { nearest } from '../cells/nearest';
import type { Entry, Frame } from './frame';
import { type Heading, unknownColumn } from './headings';

export type Scalar = number | string | boolean | null;

/** A column with a name of the user's choice, and a row for each period. */
export interface Profile {
  readonly frame: Frame;
  readonly heading: Heading;
}

/** The series in `profiles` and beside the demand, which any cell that may vary by period can name. */
export interface Profiles {
  /** The profile that the entry names, read as values of the entry's column. */
  series(
    entry: Entry,
    column: Column,
    read: (entry: Entry, column: Column) => Scalar,
  ): Scalar[] | undefined;
  /** The end of a message about an entry that names none. */
  hint(entry: Entry): string;
  /** Those that nothing has read yet. Whatever reads one deletes it. */
  readonly unused: Set<Profile>;
  warnOfUnused(): void;
}

const PRICE = /price|lmp|tariff/i;

export function profilesIn(frames: readonly Frame[], findings: Findings): Profiles {
  const profiles = frames.flatMap((frame) =>
    [...frame.headings.values()].flatMap((heading) =>
      heading.isProfile ? { frame, heading } : [],
    ),
  );
  // Of two with one name, the earlier frame's is meant.
  const exact = new Map(profiles.toReversed().map((profile) => [profile.heading.text, profile]));
  const loose = new Map<string, Profile | undefined>();
  for (const profile of profiles) {
    const key = keyOf(nameOf(profile));
    if (!loose.has(key)) loose.set(key, key === '' ? undefined : profile);
    else if (loose.get(key)?.frame === profile.frame) loose.set(key, undefined);
  }
  const unused = new Set(profiles);
  const alreadyRead = new Map<Column, Map<Profile, Scalar[]>>();

  return {
    unused,
    series(entry, column, read) {
      const name = literalText(entry.cell);
      const found = exact.get(name) ?? loose.get(keyOf(name));
      if (!found) return undefined;
      unused.delete(found);
      // A column has one unit of measure, so all its cells that name a profile share one series.
      const known = alreadyRead.get(column) ?? new Map<Profile, Scalar[]>();
      // A profile with no unit of its own is in that of the column that names it.
      const { unit = entry.heading.unit } = found.heading;
      const heading = { ...found.heading, unit, scale: entry.heading.scale };
      const series =
        known.get(found) ?? entriesOf(found).map((each) => read({ ...each, heading }, column));
      alreadyRead.set(column, known.set(found, series));
      return series;
    },
    hint(entry) {
      if (profiles.length === 0) return '';
      const near = nearest(literalText(entry.cell), profiles, (profile) => [nameOf(profile)]);
      return `, which is not a profile either${near ? `; the nearest is ${quote(near.heading.text)}` : ''}`;
    },
    warnOfUnused() {
      for (const { frame, heading } of unused) {
        const name = quote(heading.text);
        const cause = PRICE.test(heading.text)
          ? `ignored the column ${name}, which no cell names. To buy or sell at this price, add a markets table, and put the column's name in its price cell`
          : frame.table === DEMAND
            ? unknownColumn(heading.text, DEMAND)
            : `ignored the profile ${name}, which no cell names`;
        findings.warn(frame.sheet.place, cause);
      }
    },
  };
}

/** Its header, without the unit. */
export function nameOf({ heading }: Profile): string {
  return heading.unit ? splitUnit(heading.text).name : heading.text;
}

export function entriesOf({ frame, heading }: Profile): Entry[] {
  return frame.rows.map((row) => row.entry(heading.text) as Entry);
}
