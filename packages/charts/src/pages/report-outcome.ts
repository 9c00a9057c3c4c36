import {
  type Infeasible,
  periodLabels,
  type Problem,
  type Shortfall,
  type Solved,
  type Unknown,
} from '@switchcurve/model';
import { counted, formatMoney, formatNumber, formatPercent } from '../frame/text';
import { hoursPerPeriod, largest, periodHeading, sum } from '../schedule/time';
import { type Content, html, section, table } from './html';

export function solvedOutcome(problem: Problem, result: Solved): Content {
  const { cost, lowerBound, gap, shortfalls = [] } = result;
  const hours = problem.demand.length * hoursPerPeriod(problem);
  const energy = sum(problem.demand) * hoursPerPeriod(problem);
  const peak = largest(problem.demand);
  const used = result.units.filter(({ on }) => on.includes(1)).length;
  const average =
    result.scenarios && ` on average over ${counted(result.scenarios.length, 'scenario')}`;
  const figures = [
    ['Cost', formatMoney(cost)],
    ['Lower bound', lowerBound === null ? 'none proved' : formatMoney(lowerBound)],
    ['Gap', gap === null ? 'unknown' : result.status === 'optimal' ? '0%' : formatPercent(gap)],
    ['Solve time', `${formatNumber(Number(result.seconds.toPrecision(2)))} s`],
  ];
  return [
    html`<p class="outcome">
      This schedule costs <strong>${formatMoney(cost)}</strong>${average}. It runs ${used} of
      ${counted(problem.units.length, 'unit')} over ${formatNumber(hours)}
      ${hours === 1 ? 'hour' : 'hours'}, for a demand of ${formatNumber(energy)} MWh that peaks at
      ${formatNumber(peak)} MW. ${quality(result)}
    </p>`,
    shortfalls.length > 0 &&
      html`<p class="notice">
        <strong>Not every requirement is met.</strong> The shortfalls are listed below, and their
        price is part of the cost.
      </p>`,
    html`<dl>
      ${figures.map(
        ([term, value]) =>
          html`<div>
            <dt>${term}</dt>
            <dd>${value}</dd>
          </div>`,
      )}
    </dl>`,
    shortfalls.length > 0 && section('Shortfalls', shortfallTable(problem, shortfalls)),
  ];
}

function quality({ status, cost, lowerBound, modules }: Solved): string {
  const stopped = status === 'stopped' ? 'The search stopped short of the gap asked for. ' : '';
  if (lowerBound === null) return 'How far it is from the cheapest possible is not known.';
  const claim =
    status === 'optimal'
      ? 'It is proved that no schedule costs less.'
      : `It is proved that no other schedule could save more than ${formatMoney(cost - lowerBound)}.`;
  const proviso = modules.boundRestsOn
    ? ` That proof rests on the module ${modules.boundRestsOn}.`
    : '';
  return stopped + claim + proviso;
}

const SHORT_OF = { load: 'Load not served', reserve: 'Reserve not held', line: 'Overload' };

function shortfallTable(problem: Problem, shortfalls: readonly Shortfall[]): Content {
  return table(counted(shortfalls.length, 'shortfall'), shortfalls, [
    ...(shortfalls.some(({ scenario }) => scenario)
      ? [{ heading: 'Scenario', cell: ({ scenario = '' }: Shortfall) => scenario, isText: true }]
      : []),
    { heading: 'What', cell: ({ kind, name }) => `${SHORT_OF[kind]} (${name})`, isText: true },
    {
      heading: `${periodHeading(problem)}s`,
      cell: ({ megawatts }) => spans(problem, megawatts),
      isText: true,
    },
    {
      heading: 'Worst (MW)',
      cell: ({ megawatts }) => formatNumber(largest(megawatts)),
    },
    {
      heading: 'Total (MWh)',
      cell: ({ megawatts }) => formatNumber(sum(megawatts) * hoursPerPeriod(problem)),
    },
  ]);
}

/** The periods with a positive value, as `1–3, 7`. */
function spans(problem: Problem, values: readonly number[]): string {
  const { label } = periodLabels(problem);
  const dash = periodHeading(problem) === 'Time' ? ' to ' : '–';
  const isIn = (index: number): boolean => values[index] > 0;
  const pieces = values.map((_, index) => {
    if (!isIn(index)) return '';
    if (!isIn(index - 1)) return `, ${label(index)}`;
    return isIn(index + 1) ? '' : `${dash}${label(index)}`;
  });
  return pieces.join('').slice(2);
}

export function infeasibleOutcome(problem: Problem, { causes }: Infeasible): Content {
  return [
    html`<p class="outcome notice">
      <strong>No schedule can meet every requirement.</strong> That is proved, so more solving time
      would not help. Remove the causes below, or put a price on unserved load and reserve to get
      the nearest schedule.
    </p>`,
    section(
      'Causes',
      table(counted(causes.length, 'cause'), causes, [
        {
          heading: periodHeading(problem),
          cell: ({ period }) => periodLabels(problem).label(period - 1),
          isText: true,
        },
        { heading: 'Cause', cell: ({ message }) => message, isText: true },
        {
          heading: 'Shortfall (MW)',
          cell: ({ shortfall }) => (shortfall === null ? '' : formatNumber(shortfall)),
        },
      ]),
    ),
  ];
}

export function unknownOutcome({ lowerBound }: Unknown): Content {
  return html`<p class="outcome notice">
    <strong>The search stopped before it found a schedule.</strong> There may still be one, so try a
    longer time limit.
    ${lowerBound !== null && `None can cost less than ${formatMoney(lowerBound)}.`}
  </p>`;
}
