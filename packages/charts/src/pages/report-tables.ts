import { periodLabels, type Problem, type Solved } from '@switchcurve/model';
import { formatMoney, formatNumber } from '../frame/text';
import { periodHeading, sum } from '../schedule/time';
import { type Content, table } from './html';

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
  const { label } = periodLabels(problem);
  const which = shown.length < all.length ? `The ${shown.length} largest of ${all.length}` : 'The';
  return table(`${which} starts and stops after the first period, and why`, shown, [
    { heading: periodHeading(problem), cell: ({ period }) => label(period - 1), isText: true },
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
    `By ${periodHeading(problem).toLowerCase()}`,
    [...problem.demand.keys()],
    [
      { heading: periodHeading(problem), cell: periodLabels(problem).label, isText: true },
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
