import type { Solved, Uncertainty } from '@switchcurve/model';
import { extent, fixed, money } from '../terminal/numbers';
import { andMore } from './phrases';
import type { Finding } from './totals';

const MOST_LISTED = 12;

/** Each scenario's weight, cost and range of prices. */
export function scenarioFindings({ scenarios, cost: shared, uncertainty }: Solved): Finding[] {
  if (!scenarios) return [];
  const hidden = scenarios.length - MOST_LISTED;
  const lines = scenarios.slice(0, MOST_LISTED).map(({ name, weight, cost, prices }) => {
    const range = extent(prices.energy)
      .map((price) => fixed(price, 2))
      .join(' to ');
    return `${name}: weight ${fixed(weight, 3)}, cost ${money(cost)}, prices ${range}`;
  });
  if (hidden > 0) lines.push(andMore(hidden));
  lines.push('The cost, the bound and the chart are means over the scenarios.');
  return [
    ...lines.map((text, index): Finding => [index === 0 ? 'Scenario' : '', text]),
    ...(uncertainty ? uncertaintyFindings(uncertainty, shared) : []),
  ];
}

function uncertaintyFindings(
  { meanForecast, perfectForesight }: Uncertainty,
  shared: number,
): Finding[] {
  const against = (cost: number | null): string =>
    cost === null
      ? 'was not worked out in the time'
      : `costs ${money(cost)}, which is ${money(Math.abs(cost - shared))} ${cost < shared ? 'less' : 'more'}`;
  const { unserved } = meanForecast;
  const hidden = unserved.length - MOST_LISTED;
  const names = [...unserved.slice(0, MOST_LISTED), ...(hidden > 0 ? [andMore(hidden)] : [])].join(
    ', ',
  );
  const outcome = unserved.length > 0 ? `cannot serve ${names}` : against(meanForecast.cost);
  return [
    ['', `The mean forecast's commitment ${outcome}.`],
    ['', `Perfect foresight ${against(perfectForesight.cost)}.`],
  ];
}
