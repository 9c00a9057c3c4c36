import type { System } from '@switchcurve/model';
import type { Formulation } from '../formulation/formulate';
import { type Heading, ONE, type Variable } from '../program/program';

/** Solvers take names of up to 255 characters. */
const LONGEST_PART = 100;

export interface Names {
  readonly columns: readonly string[];
  readonly rows: readonly string[];
}

/** Names such as `on(G1,3)`, with periods from 1. Those that would be the same are numbered. */
export function namesOf(system: System, formulation: Formulation): Names {
  const { program, units, blocks, balance, reserves } = formulation;
  const columns = underHeadings(program.headings ?? [], 'column', program.cost.length);
  const rows = underHeadings(program.headings ?? [], 'row', program.rowLower.length);
  const nameSeries = (
    names: string[],
    series: readonly Variable[],
    topic: string,
    owner: string,
  ): void => series.forEach((index, period) => (names[index] = nameOf({ topic, owner, period })));

  for (const { unit, on, start, stop, above, headroom, footroom } of units) {
    for (const [topic, series] of Object.entries({
      on,
      start,
      stop,
      'above minimum': above,
      headroom,
      footroom,
    }))
      nameSeries(columns, series, topic, unit.source.name);
  }
  system.blocks.forEach(({ name, quantities, shortfall }, block) =>
    quantities.forEach((quantity, at) =>
      nameSeries(columns, blocks[block][at], shortfall ? 'shed' : quantity.name, name),
    ),
  );
  columns[ONE] = 'constant';
  balance.rows.forEach((series, island) =>
    nameSeries(
      rows,
      series,
      system.problem.network ? 'island' : 'balance',
      system.nodes[balance.islandOfBus.indexOf(island)].name,
    ),
  );
  reserves.rows.forEach((series, product) =>
    nameSeries(rows, series, 'requirement', system.reserves[product].name),
  );
  return { columns: numbered(columns), rows: numbered(rows) };
}

/** Only letters, digits and a few marks are safe in every solver's reader. */
export function plain(text: string): string {
  const unaccented = text.normalize('NFKD').replace(/\p{M}/gu, '');
  return unaccented.replace(/[^\w.-]+/g, '_').slice(0, LONGEST_PART);
}

function nameOf({ topic, owner, period }: Omit<Heading, 'row' | 'column'>): string {
  const parts = [
    ...(owner === undefined ? [] : [plain(owner)]),
    ...(period === undefined ? [] : [period + 1]),
  ];
  return plain(topic) + (parts.length > 0 ? `(${parts.join()})` : '');
}

function underHeadings(
  headings: readonly Heading[],
  axis: 'row' | 'column',
  count: number,
): string[] {
  const names = new Array<string>(count).fill(axis);
  headings.forEach((heading, index) => {
    const [from, to] = [heading[axis], headings[index + 1]?.[axis] ?? count];
    if (to > from) names.fill(nameOf(heading), from, to);
  });
  return names;
}

export function numbered(names: readonly string[]): string[] {
  const counts = new Map<string, number>();
  return names.map((name) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count > 1 ? `${name}#${count}` : name;
  });
}
