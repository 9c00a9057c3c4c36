import type { Problem } from '@switchcurve/model';
import { COLOURS } from '../frame/colours';
import { type Chart, frame, lines } from '../frame/frame';
import { between, rangeByPeriod, steps, sum, timeAxis, type TimeChartOptions } from './time';

interface SpreadOptions extends TimeChartOptions {
  /** In words, for a screen reader. */
  readonly quantity: string;
  /** Of the axis, with its unit. */
  readonly label: string;
}

const RANGE_COLOUR = `${COLOURS.blue}38`;

/** One series in several scenarios: its range, and its weighted mean. */
export function spreadChart(
  problem: Problem,
  scenarios: readonly { readonly weight: number; readonly values: readonly number[] }[],
  options: SpreadOptions,
): Chart {
  const all = scenarios.map(({ values }) => values);
  const mean = problem.demand.map((_, period) =>
    sum(scenarios.map(({ weight, values }) => weight * values[period])),
  );
  const [lowest, highest] = rangeByPeriod(all).map((values) => steps(values, options));
  return frame(options, {
    description: `The range and the mean of ${options.quantity} over the scenarios, in each period`,
    height: 220,
    x: timeAxis(problem, options),
    y: { label: options.label, nice: true, zero: new Set(all.flat()).size === 1 },
    keys: [
      { label: 'Weighted mean', colour: COLOURS.blue, shape: 'line' },
      { label: 'Range over the scenarios', colour: RANGE_COLOUR, shape: 'area' },
    ],
    marks: [
      between(lowest, highest, { fill: RANGE_COLOUR }),
      lines([steps(mean, options)], { stroke: COLOURS.blue, strokeWidth: 2 }),
    ],
  });
}
