import type { Prices, Problem } from '@switchcurve/model';
import { COLOURS } from '../frame/colours';
import { type Chart, frame, lines } from '../frame/frame';
import { DASHES, type Key } from '../frame/legend';
import { formatNumber } from '../frame/text';
import { between, markPeriod, rangeByPeriod, steps, timeAxis, type TimeChartOptions } from './time';

/** What the chart of prices shows besides the marginal ones. */
export interface PriceChartOptions extends TimeChartOptions {
  /** Convex-hull prices, to draw beside the marginal ones. */
  readonly hullPrices?: Prices;
}

/** One bus at a penalty price would flatten every line, so the range stops at this multiple of the highest mean. */
const REACH_OF_RANGE = 3;
const RESERVE_COLOURS = [COLOURS.orange, COLOURS.grey, COLOURS.teal, COLOURS.magenta];

/** The price of energy, its range over the buses or areas, and each reserve that has a price. */
export function priceChart(problem: Problem, prices: Prices, options: PriceChartOptions): Chart {
  const local = prices.buses ?? prices.areas ?? [];
  const reserves = (prices.reserves ?? []).filter(({ price }) => price.some((each) => each !== 0));
  const series: (Key & { values: readonly number[] })[] = [
    {
      label: local.length > 0 ? 'Energy, weighted by demand' : 'Energy',
      colour: COLOURS.blue,
      shape: 'line',
      values: prices.energy,
    },
    ...reserves.map(({ name, price }, product) => ({
      label: reserves.length > 1 ? `Reserve: ${name}` : 'Reserve',
      colour: RESERVE_COLOURS[product % RESERVE_COLOURS.length],
      shape: 'dashed' as const,
      values: price,
    })),
  ];
  if (options.hullPrices) {
    const values = options.hullPrices.energy;
    series.push({ label: 'Convex-hull energy', colour: COLOURS.ink, shape: 'line', values });
  }

  const whole = rangeByPeriod([prices, ...local].map(({ energy }) => energy));
  const reach =
    REACH_OF_RANGE * prices.energy.reduce((most, price) => Math.max(most, Math.abs(price)), 0) ||
    Infinity;
  const [lowest, highest] = whole.map((values) =>
    steps(
      values.map((price) => Math.max(-reach, Math.min(reach, price))),
      options,
    ),
  );
  const furthest = whole.flat().reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a), 0);
  const cut = Math.abs(furthest) > reach ? `, cut short of ${formatNumber(furthest)}` : '';
  const range: Key = {
    label: `Range over the ${prices.buses ? 'buses' : 'areas'}${cut}`,
    colour: `${COLOURS.blue}38`,
    shape: 'area',
  };
  const isFlat = new Set(prices.energy).size === 1;

  return frame(options, {
    description: 'The prices of energy and reserve in each period',
    height: 200,
    x: timeAxis(problem, options),
    y: { label: 'Price (per MWh)', nice: true, zero: isFlat },
    keys: local.length > 0 ? [...series, range] : series,
    marks: [
      markPeriod(options),
      local.length > 0 ? between(lowest, highest, { fill: range.colour }) : null,
      series.map(({ values, colour, shape }) =>
        lines([steps(values, options)], {
          stroke: colour,
          strokeWidth: colour === COLOURS.ink ? 1 : 2,
          strokeDasharray: shape === 'dashed' ? DASHES : undefined,
        }),
      ),
    ],
  });
}
