import { compile, type Problem, type Schedule, valuesOfBlocks } from '@switchcurve/model';
import { inWords } from './phrases';
import { band, type UnitRow } from './unit-rows';

/** With more rows than this, the resources of each kind share theirs. */
const MOST_ROWS = 8;
/** MW that are only the rounding of zero. */
const NO_POWER = 1e-6;
/** What a quantity is called where it is negative. */
const OPPOSITES: Record<string, string | undefined> = { sold: 'bought' };

/** How several are counted, where the list's own name is no plural. */
const PLURALS: Record<string, string | undefined> = { storage: 'stores' };

/** A row for each way in which a resource other than a unit gives or takes power. */
export function resourceRows(problem: Problem, schedule: Schedule): UnitRow[] {
  const { blocks } = compile(problem);
  const values = valuesOfBlocks(blocks, schedule);
  const rows = blocks.flatMap(({ list, name, quantities, shortfall }, block) => {
    const ways = quantities.flatMap(({ name: quantity, min, max, injections }, index) => {
      const series = values[block][index];
      if (!series || injections.length === 0) return [];
      return [
        oneWay(shortfall ? 'shed' : quantity, series, max, 1),
        oneWay(OPPOSITES[quantity] ?? 'reverse', series, min, -1),
      ];
    });
    const possible = ways.filter(({ capacity }) => capacity[0] > 0);
    const isPlain = possible.length <= 1 && ways[0]?.label === 'output';
    return (possible.length > 0 ? possible : ways.slice(0, 1)).map((way) => {
      const words = isPlain ? '' : ` ${way.label}`;
      const kind = shortfall ? 'places' : (PLURALS[list] ?? inWords(list));
      return { ...way, label: name + words, group: kind + words };
    });
  });
  if (rows.length <= MOST_ROWS) return rows;
  return [...new Set(rows.map(({ group }) => group))].flatMap((group) => {
    const members = rows.filter((row) => row.group === group);
    return band(members, `${members.length} ${group}`);
  });
}

/** The part of a series that has this sign, against the furthest that its limit goes that way. */
function oneWay(
  label: string,
  series: readonly number[],
  limit: Float64Array,
  sign: 1 | -1,
): UnitRow {
  const peak = limit.reduce((most, each) => Math.max(most, sign * each), 0);
  return {
    label,
    on: series.map((value) => Number(sign * value > NO_POWER)),
    output: series.map((value) => Math.max(0, sign * value)),
    capacity: series.map(() => peak),
  };
}
