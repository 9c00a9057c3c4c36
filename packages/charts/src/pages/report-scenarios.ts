import { type Problem, scenarioProblems, type Solved, type Uncertainty } from '@switchcurve/model';
import type { ChartOptions } from '../frame/frame';
import { counted, formatMoney, formatNumber, formatPercent } from '../frame/text';
import { spreadChart } from '../schedule/spread-chart';
import { hoursPerPeriod, largest, sum } from '../schedule/time';
import { type Content, figure, html, section, table } from './html';

/** The spread of demand, price and cost over the scenarios, and what the uncertainty costs. */
export function scenarioSection(problem: Problem, result: Solved, size: ChartOptions): Content {
  const { scenarios, uncertainty, cost } = result;
  if (!scenarios) return undefined;
  const demands = new Map(
    scenarioProblems(problem).map((each) => [each.name, each.problem.demand]),
  );
  const rows = scenarios
    .map((each) => ({ ...each, demand: demands.get(each.name) ?? problem.demand }))
    .sort((a, b) => a.cost - b.cost);
  const spreadOf = (
    quantity: string,
    label: string,
    pick: (row: (typeof rows)[number]) => readonly number[],
  ): Element =>
    spreadChart(
      problem,
      rows.map((row) => ({ weight: row.weight, values: pick(row) })),
      { ...size, quantity, label },
    );

  return section(
    'Scenarios',
    html`<p>
      One commitment serves every scenario, at a cost from ${formatMoney(rows[0].cost)} to
      ${formatMoney(rows[rows.length - 1].cost)}. The sections after this one show weighted means.
      ${uncertainty && uncertaintyInWords(uncertainty, cost)}
    </p>`,
    figure(
      spreadOf('demand', 'Demand (MW)', ({ demand }) => demand),
      'The demand in each period, over all scenarios.',
    ),
    figure(
      spreadOf('the price of energy', 'Price (per MWh)', ({ prices }) => prices.energy),
      'The cost of one more MWh in each scenario, with the same units running.',
    ),
    table(`${counted(rows.length, 'scenario')}, from the cheapest to the dearest`, rows, [
      { heading: 'Scenario', cell: ({ name }) => name, isText: true },
      { heading: 'Weight', cell: ({ weight }) => formatPercent(weight) },
      {
        heading: 'Demand (MWh)',
        cell: ({ demand }) => formatNumber(sum(demand) * hoursPerPeriod(problem)),
      },
      { heading: 'Peak (MW)', cell: ({ demand }) => formatNumber(largest(demand)) },
      { heading: 'Highest price', cell: ({ prices }) => formatMoney(largest(prices.energy)) },
      { heading: 'Cost', cell: (row) => formatMoney(row.cost) },
      { heading: 'Above the mean', cell: (row) => formatMoney(row.cost - cost) },
    ]),
  );
}

function uncertaintyInWords(
  { meanForecast, perfectForesight }: Uncertainty,
  shared: number,
): string {
  const against = (cost: number | null): string =>
    cost === null
      ? 'was not worked out in the time'
      : `would cost ${formatMoney(Math.abs(cost - shared))} ${cost < shared ? 'less' : 'more'} on average`;
  const { unserved } = meanForecast;
  const outcome =
    unserved.length > 0
      ? `would leave no schedule in ${unserved.join(', ')}`
      : against(meanForecast.cost);
  return `Committing for the mean forecast ${outcome}. Perfect foresight ${against(perfectForesight.cost)}.`;
}
