import { type Problem, type Solved, type UnitSchedule } from '@switchcurve/model';
import { counted, formatMoney, formatNumber } from '../frame/text';
import { periodHeading, periodNoun, sum } from '../schedule/time';
import { type Column, type Content, html, table } from './html';
import { hoursPerPeriod } from './report-outcome';

/** One unit's money over the horizon. */
export interface UnitSettlement {
  readonly name: string;
  readonly revenue: number;
  readonly cost: number;
  readonly makeWhole: number;
  readonly lostOpportunity: number;
}

/** Why a unit is on or off in a period, counted from 1. */
export type ReasonSource = (at: { unit: string; period: number }) => readonly { text: string }[];

const MOST_SWITCHES = 20;
const MOST_TABLED_PERIODS = 336;

/** The starts and stops of most MW, in order of time, each with its reason. */
export function switchTable(problem: Problem, result: Solved, reasons: ReasonSource): Content {
  const all = result.units.flatMap(({ name, on, output }) =>
    on.flatMap((state, index) => {
      if (index === 0 || state === on[index - 1]) return [];
      const size = Math.max(output[index], output[index - 1]);
      return [{ unit: name, period: index + 1, action: state ? 'starts' : 'stops', size }];
    }),
  );
  if (all.length === 0) return undefined;
  const shown = all
    .toSorted((a, b) => b.size - a.size)
    .slice(0, MOST_SWITCHES)
    .sort((a, b) => a.period - b.period);
  const which = shown.length < all.length ? `The ${shown.length} largest of ${all.length}` : 'The';
  return table(`${which} starts and stops after the first ${periodNoun(problem)}, and why`, shown, [
    { heading: periodHeading(problem), cell: ({ period }) => period, isText: true },
    { heading: 'Unit', cell: ({ unit }) => unit, isText: true },
    { heading: 'What', cell: ({ action }) => action, isText: true },
    {
      heading: 'Why',
      cell: ({ unit, period }) =>
        reasons({ unit, period })
          .map(({ text }) => text)
          .join(' '),
      isText: true,
    },
  ]);
}

export function periodTable(problem: Problem, { units, prices }: Solved): Content {
  if (problem.demand.length > MOST_TABLED_PERIODS) return undefined;
  const { reserves = [] } = prices;
  return table(
    `By ${periodNoun(problem)}`,
    [...problem.demand.keys()],
    [
      { heading: periodHeading(problem), cell: (at) => at + 1, isText: true },
      { heading: 'Demand (MW)', cell: (at) => formatNumber(problem.demand[at]) },
      { heading: 'Units on', cell: (at) => sum(units.map(({ on }) => on[at])) },
      { heading: 'Energy (per MWh)', cell: (at) => formatMoney(prices.energy[at]) },
      ...reserves.map(({ name, price }) => ({
        heading: `${reserves.length > 1 ? `Reserve: ${name}` : 'Reserve'} (per MW for an hour)`,
        cell: (at: number) => formatMoney(price[at]),
      })),
    ],
  );
}

const MONEY = [
  ['revenue', 'Revenue'],
  ['cost', 'Cost'],
  ['makeWhole', 'Make-whole'],
  ['lostOpportunity', 'Lost opportunity'],
] as const;

export function unitTable(
  problem: Problem,
  result: Solved,
  settlement: readonly UnitSettlement[] | undefined,
): Content {
  const hours = hoursPerPeriod(problem);
  const accounts = new Map(settlement?.map((account) => [account.name, account]));
  const money = MONEY.map(
    ([field, heading]): Column<UnitSchedule> => ({
      heading,
      cell: ({ name }) => formatMoney(accounts.get(name)?.[field] ?? 0),
    }),
  );
  return [
    settlement && settlementSummary(settlement),
    table(counted(result.units.length, 'unit'), result.units, [
      { heading: 'Unit', cell: ({ name }) => name, isText: true },
      { heading: 'Hours on', cell: ({ on }) => formatNumber(sum(on) * hours) },
      { heading: 'Energy (MWh)', cell: ({ output }) => formatNumber(sum(output) * hours) },
      ...(settlement ? money : []),
    ]),
  ];
}

function settlementSummary(settlement: readonly UnitSettlement[]): Content {
  const [revenue, cost, makeWhole, lost] = MONEY.map(([field]) =>
    formatMoney(sum(settlement.map((account) => account[field]))),
  );
  return html`<p>
    Together the units earn ${revenue} against costs of ${cost}. Make-whole payments, which cover
    the units that would otherwise lose money, come to <strong>${makeWhole}</strong>. The lost
    opportunity, which is what units could have gained at these prices by scheduling themselves, is
    ${lost}.
  </p>`;
}
