import { firstFew } from '@switchcurve/model';
import { quote } from '../../findings';
import { isBlank } from '../../sheets/sheet';
import { PROFILES, RENEWABLES } from '../catalogue';
import { keyOf, kindNamed } from '../cells/headers';
import { sizeOf } from '../cells/measures';
import { type Context, itemsOf } from './context';
import { kindOfSheet, ownTitle, withoutSeriesWords } from './find-tables';
import { entriesOf, nameOf, type Profile } from './profiles';
import { isPercentage } from './quantities';
import { combine, type Value } from './values';

type Farm = Record<string, Value | undefined>;

const CAPACITY_FACTOR = /(?<![a-z])(capacity factor|cf)(?![a-z])/i;

/**
 * The rows of `renewables`, each with what is there to take. A series that no cell names goes to
 * the farm of its name, or else to the farms of its fuel type, or else is a renewable of its own.
 * So this must run after every other table has been read.
 */
export function renewableValues(context: Context): Farm[] {
  const { profiles, findings } = context;
  const items = itemsOf(RENEWABLES, context);
  const farms = items.map(({ row, values }): Farm => {
    const sheet = row.entry('name')?.sheet;
    return { fuel_type: sheet && kindOfSheet(sheet, RENEWABLES), ...values };
  });
  const lackSeries = (): Farm[] => farms.filter(({ p_max }) => !Array.isArray(p_max));
  const unused = (): Profile[] => [...profiles.unused].filter(couldBePower);

  const byName = new Map(lackSeries().map((farm) => [keyOf(String(farm.name)), farm]));
  for (const profile of unused()) {
    const names = [nameOf(profile), withoutSeriesWords(nameOf(profile))];
    const farm = names.map((name) => byName.get(keyOf(name))).find(Boolean);
    if (farm && !Array.isArray(farm.p_max)) shareOut(profile, [farm], context);
  }
  for (const profile of unused()) {
    const { name, kind, isWhole } = subjectOf(profile);
    if (!kind) continue;
    const alike = farms.filter((farm) => isOfKind(farm, kind));
    const takers = isWhole ? alike.filter(({ p_max }) => !Array.isArray(p_max)) : [];
    // Beside farms that have their own series, one for the whole fuel type may be their sum.
    if (takers.length === 0 && isWhole && alike.length > 0) continue;
    const [place, series] = [
      profile.frame.sheet.place,
      `the column ${quote(profile.heading.text)}`,
    ];
    if (takers.length > 0) {
      const names = firstFew(takers.map((farm) => quote(String(farm.name))));
      findings.warn(place, `${series} is read as the output on offer from ${names}`);
    } else {
      takers.push({ name, fuel_type: kind });
      farms.push(...takers);
      findings.warn(
        place,
        `${series} is read as a ${kind} source of its own, on top of the units; the demand must not be net of it`,
      );
    }
    shareOut(profile, takers, context);
  }

  items.forEach(({ row }, index) => {
    const farm = farms[index];
    if (farm.p_max !== undefined) return;
    farm.p_max = farm.capacity ?? NaN;
    if (farm.capacity === undefined)
      findings.fault(row.place(), 'expected a p_max or a capacity, found neither');
    else
      findings.warn(
        row.place('capacity'),
        'has no series, so all of it is on offer in every period. To give it one, add a column of its name beside the demand',
      );
  });
  return farms.map((farm) =>
    Object.fromEntries(Object.entries(farm).filter(([, value]) => value !== undefined)),
  );
}

function couldBePower({ heading }: Profile): boolean {
  return !heading.unit || sizeOf('power or share', heading.unit) !== undefined;
}

/** What a series is of: a whole fuel type, as `Wind` is, or one farm on a sheet named for its fuel type. */
function subjectOf(profile: Profile): { name: string; kind?: string; isWhole: boolean } {
  const { sheet, table } = profile.frame;
  const name = withoutSeriesWords(nameOf(profile)).replace(/^[\W_]+|[\s_-]+$/g, '');
  const own = kindNamed(name, RENEWABLES);
  if (own) return { name, kind: own, isWhole: true };
  const kind = table === PROFILES ? kindOfSheet(sheet, RENEWABLES) : undefined;
  const isPlain = /^(power|value|total)?$/i.test(name);
  return { name: isPlain ? withoutSeriesWords(ownTitle(sheet)) : name, kind, isWhole: isPlain };
}

function isOfKind({ name, fuel_type: fuel }: Farm, kind: string): boolean {
  const words = fuel === undefined ? String(name).split(/[\s_-]+/) : [String(fuel)];
  return words.some((word) => kindNamed(word, RENEWABLES) === kind);
}

/** Gives a series to some farms: as a share of each one's capacity, or as MW in proportion to it. */
function shareOut(
  profile: Profile,
  farms: readonly Farm[],
  { read, profiles, findings }: Context,
): void {
  profiles.unused.delete(profile);
  const { heading, frame } = profile;
  const place = `${frame.sheet.place}, column ${heading.text}`;
  const entries = entriesOf(profile);
  const column = { ...heading.column, type: 'power or share', required: true } as const;
  const series = entries.map((entry) => read.cell(entry, column) as number);
  const peak = series.reduce((most, each) => Math.max(most, each), 0);
  const sizes = farms.map(({ capacity, p_max }) => Number(capacity ?? p_max ?? NaN));
  const total = sizes.reduce((sum, size) => sum + size, 0);

  const isStated =
    CAPACITY_FACTOR.test(heading.text) ||
    entries.some((entry) => !isBlank(entry.cell) && isPercentage(entry));
  const isShare = isStated || (!heading.unit && peak > 0 && peak <= 1 && total > 1);
  if (Number.isNaN(total) && (isShare || farms.length > 1)) {
    const why = isShare ? 'is a share of a capacity' : 'is for several farms';
    findings.fault(place, `${why}, so each farm needs a row with its capacity in renewables`);
  } else if (isShare && !isStated) {
    findings.warn(
      place,
      'is never above 1, so it is read as a share of the capacity; if it is in MW, say so in its header',
    );
  } else if (peak > (isShare ? 1 : total)) {
    findings.warn(place, `goes above the capacity of ${total} MW, and is cut to that`);
  }
  farms.forEach((farm, index) => {
    const size = Number.isNaN(total) ? Infinity : sizes[index];
    const scale = isShare ? size : farms.length > 1 ? size / (total || 1) : 1;
    farm.p_max = combine([series], (each) => Math.min(size, each * scale));
  });
}
