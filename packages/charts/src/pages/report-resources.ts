import { type Problem, RESOURCE_KINDS, type ResourceKind, type Solved } from '@switchcurve/model';
import { capitalised, formatMoney, formatNumber, spaced } from '../frame/text';
import { hoursPerPeriod, sum } from '../schedule/time';
import { type Column, type Content, html, table } from './html';

/** The money of one unit or other resource, over the horizon. */
export interface UnitSettlement {
  readonly name: string;
  /** The list of a resource that is not a unit, such as `storage`. */
  readonly list?: string;
  readonly revenue: number;
  readonly cost: number;
  readonly makeWhole: number;
  readonly lostOpportunity: number;
}

interface Entry {
  readonly name: string;
  readonly reserves?: readonly { readonly held: readonly number[] }[];
}

const MONEY = [
  ['revenue', 'Revenue'],
  ['cost', 'Cost'],
  ['makeWhole', 'Make-whole'],
  ['lostOpportunity', 'Lost opportunity'],
] as const;

/** MW under zero that are only rounding. */
const ROUNDING = 1e-6;
/** What a series is called where it is negative. */
const REVERSES = new Map([['sold', 'Bought']]);

/** A table of the units, and one for each other kind of resource that the schedule has. */
export function resourceTables(
  problem: Problem,
  result: Solved,
  settlement: readonly UnitSettlement[] = [],
): Content {
  const hours = hoursPerPeriod(problem);
  const tableOf = <Row extends Entry>(
    list: string,
    noun: string,
    rows: readonly Row[],
    own: readonly Column<Row>[],
  ): Content =>
    rows.length > 0 &&
    table(`${capitalised(spaced(list))}: ${formatNumber(rows.length)}`, rows, [
      { heading: capitalised(noun), cell: ({ name }) => name, isText: true },
      ...own,
      ...reserveColumns(rows, hours),
      ...moneyColumns(settlement.filter((account) => (account.list ?? 'units') === list)),
    ]);

  return [
    settlementSummary(settlement.filter(({ list = 'units' }) => list === 'units')),
    tableOf('units', 'unit', result.units, [
      { heading: 'Hours on', cell: ({ on }) => formatNumber(sum(on) * hours) },
      { heading: 'Energy (MWh)', cell: ({ output }) => formatNumber(sum(output) * hours) },
    ]),
    RESOURCE_KINDS.map((kind) => {
      const entries: readonly Entry[] = result[kind.list] ?? [];
      return tableOf(kind.list, kind.noun, entries, seriesColumns(kind, entries, hours));
    }),
  ];
}

/** Each series as MWh over the horizon, with its negative part apart. A level is given at the end. */
function seriesColumns(
  kind: ResourceKind,
  entries: readonly Entry[],
  hours: number,
): Column<Entry>[] {
  return [...kind.series, ...(kind.optionalSeries ?? []), 'curtailed'].flatMap((field) => {
    const valuesOf = (entry: Entry): readonly number[] => Reflect.get(entry, field) ?? [];
    const energy = (heading: string, sign: 1 | -1): Column<Entry> => ({
      heading: `${heading} (MWh)`,
      cell: (entry) =>
        formatNumber(hours * sum(valuesOf(entry).map((each) => Math.max(0, sign * each)))),
    });
    if (!entries.some((entry) => typeof valuesOf(entry)[0] === 'number')) return [];
    if (field === 'level') {
      return {
        heading: 'Last level (MWh)',
        cell: (entry) => formatNumber(valuesOf(entry).at(-1) ?? 0),
      };
    }
    const heading = capitalised(spaced(field));
    const isSigned = entries.some((entry) => valuesOf(entry).some((each) => each < -ROUNDING));
    return [
      energy(heading, 1),
      ...(isSigned ? [energy(REVERSES.get(field) ?? `${heading} back`, -1)] : []),
    ];
  });
}

function reserveColumns(entries: readonly Entry[], hours: number): Column<Entry>[] {
  if (!entries.some(({ reserves }) => reserves?.length)) return [];
  const cell = ({ reserves = [] }: Entry): string =>
    formatNumber(hours * sum(reserves.map(({ held }) => sum(held))));
  return [{ heading: 'Reserve held (MW·h)', cell }];
}

function moneyColumns(accounts: readonly UnitSettlement[]): Column<Entry>[] {
  const accountOf = new Map(accounts.map((account) => [account.name, account]));
  return (accounts.length > 0 ? MONEY : []).map(([field, heading]) => ({
    heading,
    cell: ({ name }) => formatMoney(accountOf.get(name)?.[field] ?? 0),
  }));
}

function settlementSummary(accounts: readonly UnitSettlement[]): Content {
  if (accounts.length === 0) return undefined;
  const [revenue, cost, makeWhole, lost] = MONEY.map(([field]) =>
    formatMoney(sum(accounts.map((account) => account[field]))),
  );
  return html`<p>
    Together the units earn ${revenue} against costs of ${cost}. Make-whole payments, which cover
    the units that would otherwise lose money, come to <strong>${makeWhole}</strong>. The lost
    opportunity, which is what units could have gained at these prices by scheduling themselves, is
    ${lost}.
  </p>`;
}
