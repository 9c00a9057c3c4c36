import { type Problem, RESOURCE_KINDS, type Solved } from '@switchcurve/model';
import { capitalised, formatMoney, formatNumber, formatPercent, spaced } from '../frame/text';
import { hoursPerPeriod, sum } from '../schedule/time';
import { type Column, type Content, table } from './html';

const PARTS = new Map([
  ['running', 'Running the units'],
  ['start', 'Starts'],
  ['stop', 'Stops'],
  ['markets', 'Purchases less sales'],
]);

/** A part's share of all the parts that are positive. */
function shareColumn<Row>(rows: readonly Row[], valueOf: (row: Row) => number): Column<Row> {
  const whole = sum(rows.map((row) => Math.max(0, valueOf(row))));
  return {
    heading: 'Share',
    cell: (row) => (whole > 0 ? formatPercent(valueOf(row) / whole) : ''),
  };
}

export function costTable({ costs, cost }: Solved): Content {
  if (!costs) return undefined;
  const parts = Object.entries(costs);
  return table(`The parts of ${formatMoney(cost)}`, parts, [
    {
      heading: 'Part',
      cell: ([part]) => PARTS.get(part) ?? capitalised(spaced(part)),
      isText: true,
    },
    { heading: 'Cost', cell: ([, amount]) => formatMoney(amount) },
    shareColumn(parts, ([, amount]) => amount),
  ]);
}

export function fuelTable(problem: Problem, { fuels }: Solved): Content {
  if (!fuels) return undefined;
  const rows = fuels
    .map(({ name, output }) => ({ name, energy: sum(output) * hoursPerPeriod(problem) }))
    .sort((a, b) => b.energy - a.energy);
  const isList = (name: string): boolean => RESOURCE_KINDS.some(({ list }) => list === name);
  return table('Output by fuel', rows, [
    {
      heading: 'Fuel',
      cell: ({ name }) => (isList(name) ? capitalised(spaced(name)) : name),
      isText: true,
    },
    { heading: 'Energy (MWh)', cell: ({ energy }) => formatNumber(energy) },
    shareColumn(rows, ({ energy }) => energy),
  ]);
}

export function emissionTable({ emissions: caps }: Problem, { emissions }: Solved): Content {
  if (!emissions?.length) return undefined;
  const range = (prices: readonly number[]): string => {
    const sorted = prices.toSorted((a, b) => a - b).map(formatMoney);
    return [...new Set([sorted[0], sorted.at(-1)])].join(' to ');
  };
  return table('Emissions', emissions, [
    { heading: 'Pollutant', cell: ({ name }) => name, isText: true },
    { heading: 'Total (t)', cell: ({ total }) => formatNumber(total) },
    {
      heading: 'Cap (t)',
      cell: ({ name }) => {
        const { max } = caps?.find((cap) => cap.name === name) ?? {};
        return max === undefined ? 'none' : formatNumber(max);
      },
    },
    {
      heading: 'Price, with what the cap adds (per t)',
      cell: ({ price }) => range([price].flat()),
    },
  ]);
}

/** A sentence on how much renewable output is left unused. */
export function curtailment(problem: Problem, { renewables = [] }: Solved): string | undefined {
  const [used, left] = (['output', 'curtailed'] as const).map(
    (field) => sum(renewables.map((each) => sum(each[field] ?? []))) * hoursPerPeriod(problem),
  );
  if (!renewables.some(({ curtailed }) => curtailed)) return undefined;
  if (left === 0) return 'No renewable output is curtailed.';
  return `${formatNumber(left)} MWh of renewable output is curtailed, which is ${formatPercent(left / (used + left))} of what was available.`;
}
