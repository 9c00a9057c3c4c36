import { periodLabels, type Problem, type Solved } from '@switchcurve/model';
import type { HullPrices, Settlement } from '@switchcurve/scheduler';
import { section, table, wrap } from '../terminal/layout';
import { count, fixed, money, percent, sum } from '../terminal/numbers';
import type { Line, Size } from '../terminal/output';
import { andMore } from './phrases';

/** What `--settlement` adds to a result. */
export interface Settled {
  /** At the marginal prices. */
  readonly settlement?: readonly Settlement[];
  readonly hullPrices?: HullPrices;
  /** At the convex-hull prices. */
  readonly hullSettlement?: readonly Settlement[];
}

const MOST_UNITS = 20;
const MOST_PERIODS = 48;
const AMOUNTS = ['revenue', 'cost', 'makeWhole', 'lostOpportunity'] as const;

export function settlementView(
  problem: Problem,
  result: Solved & Settled,
  { columns }: Size,
): Line[] {
  const { settlement, hullPrices, hullSettlement } = result;
  if (!settlement) return [];
  const lines = section('Settlement at marginal prices', settlementTable(settlement));
  if (!hullPrices || !hullSettlement) return lines;

  const { energy } = result.prices;
  const rows = energy
    .slice(0, MOST_PERIODS)
    .map((price, period) => [
      periodLabels(problem).label(period),
      money(price),
      money(hullPrices.prices.energy[period]),
    ]);
  const { lowerBound, tolerance } = hullPrices;
  const within = Number.isFinite(tolerance)
    ? `, which is within ${percent(tolerance)} of the highest that any prices prove`
    : '';
  const unlisted = energy.length - rows.length;
  return [
    ...lines,
    ...section('Settlement at convex-hull prices', settlementTable(hullSettlement)),
    ...section('Prices per MWh', table(['Period', 'Marginal', 'Convex hull'], rows)),
    ...(unlisted > 0 ? [andMore(unlisted)] : []),
    ...wrap(`The convex-hull prices prove a bound of ${money(lowerBound)}${within}.`, columns),
  ];
}

/** In a large fleet, only those that the prices serve worst have a row of their own. */
function settlementTable(accounts: readonly Settlement[]): Line[] {
  const row = (label: string, members: readonly Settlement[]): string[] => [
    label,
    ...AMOUNTS.map((amount) => fixed(sum(members.map((account) => account[amount])))),
  ];
  const ranked =
    accounts.length <= MOST_UNITS
      ? accounts
      : accounts.toSorted((a, b) => b.lostOpportunity - a.lostOpportunity);
  const others = ranked.slice(MOST_UNITS);
  return table(
    ['Name', 'Revenue', 'Cost', 'Make-whole', 'Lost opportunity'],
    [
      ...ranked.slice(0, MOST_UNITS).map((account) => row(account.name, [account])),
      ...(others.length > 0 ? [row(count(others.length, 'other'), others)] : []),
      row('Total', accounts),
    ],
  );
}
