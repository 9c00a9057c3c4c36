import { formatNumber, formatPercent, lineLoading } from '@switchcurve/charts';
import { type LineResult, type Network, type Problem, valueAt } from '@switchcurve/model';
import type { JSX } from 'preact';
import { select } from '../../state/changes';
import { withLine } from '../../state/edits';
import type { Viewed } from '../../state/scenarios';
import { Fields, plainFields } from '../editing/fields';
import { during, money } from '../words';

const MOST_UNITS_LISTED = 8;

const megawatts = (value: number): string => `${formatNumber(Math.abs(value))} MW`;

export function BusDetails(props: { shown: Viewed; index: number; period: number }): JSX.Element {
  const { shown, index, period } = props;
  const { problem } = shown;
  const { name = '', demand = 0 } = problem.network?.buses[index] ?? {};
  const { prices, units } = shown.result;
  const here = [...units.keys()].filter((unit) => problem.units[unit].bus === name);
  return (
    <>
      <h3>Bus {name}</h3>
      <p>
        Its price {during(problem, period)} is{' '}
        <strong>{money((prices.buses?.[index] ?? prices).energy[period])}</strong> per MWh, against{' '}
        {money(prices.energy[period])} for the system. Its demand is{' '}
        {formatNumber(valueAt(demand, period))} MW.
      </p>
      <ul class="ranking">
        {here.slice(0, MOST_UNITS_LISTED).map((unit) => (
          <li key={unit}>
            <button onClick={() => select({ unit })}>
              <span>{units[unit].name}</span>{' '}
              {units[unit].on[period] ? megawatts(units[unit].output[period]) : 'off'}
            </button>
          </li>
        ))}
      </ul>
      {here.length > MOST_UNITS_LISTED && (
        <p>It has {here.length - MOST_UNITS_LISTED} more units.</p>
      )}
    </>
  );
}

interface LineProps {
  /** As edited, and as it was when the flows were found. */
  readonly problem: Problem;
  readonly network: Network;
  readonly index: number;
  readonly flows: LineResult;
  readonly period: number;
}

export function LineDetails({ problem, network, index, flows, period }: LineProps): JSX.Element {
  const line = network.lines[index];
  const { flow, limit, share, price, outage } = lineLoading(line, flows, period + 1);
  const [from, to] = flow < 0 ? [line.to, line.from] : [line.from, line.to];
  const { lines = [], units = [] } =
    network.contingencies?.find(({ name }) => name === outage?.name) ?? {};
  const lost = [...lines, ...units].join(' and ');
  const use =
    limit === Infinity
      ? 'It has no limit.'
      : `That is ${formatPercent(share)} of its limit of ${megawatts(limit)}.`;
  const fields = plainFields(problem.network?.lines[index] ?? line, [
    ['limit', 'Limit (MW)', 'none'],
    ['emergencyLimit', 'After an outage (MW)', 'the same'],
    ['reactance', 'Reactance (pu)'],
  ]);
  return (
    <>
      <h3>Line {line.name}</h3>
      <p>
        It carries {megawatts(flow)} from {from} to {to} {during(problem, period)}.{' '}
        {outage && (
          <>
            After the outage <strong>{outage.name}</strong>
            {lost !== outage.name && `, which loses ${lost},`} it would carry{' '}
            {megawatts(outage.flow)}.{' '}
          </>
        )}
        {use} {price > 0 && `One more MW would save ${money(price)} an hour.`}
      </p>
      <Fields
        owner={line.name}
        fields={fields}
        apply={(change) => withLine(problem, index, change)}
      />
    </>
  );
}
