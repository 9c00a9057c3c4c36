import * as Plot from '@observablehq/plot';
import type { Progress } from '@switchcurve/model';
import { COLOURS } from '../frame/colours';
import { type Chart, type ChartOptions, frame } from '../frame/frame';
import { DASHES } from '../frame/legend';

/** The axis spans this many of the latest gap, since the first guesses would flatten the rest. */
const GAPS_IN_VIEW = 6;

/** The best cost and the bound, closing in on each other as a solve goes on. */
export function progressChart(history: readonly Progress[], options: ChartOptions): Chart {
  const seen = history.flatMap((each) => [each.cost, each.lowerBound]).filter(Number.isFinite);
  const { cost = Infinity, lowerBound = -Infinity } = history.at(-1) ?? {};
  const reach = Number.isFinite(cost - lowerBound) ? GAPS_IN_VIEW * (cost - lowerBound) : Infinity;
  const inView = seen.filter((value) => value >= lowerBound - reach && value <= cost + reach);
  const [low, high] = [Math.min(...inView), Math.max(...inView)];
  const margin = (high - low) / 10 || Math.abs(high) / 100 || 1;
  const line = { x: 'seconds', curve: 'step-after', strokeWidth: 2, clip: true } as const;

  return frame(options, {
    description: 'The best cost and the lower bound against the time spent',
    height: 170,
    marginLeft: 84,
    x: { label: 'Time (seconds)', zero: true },
    y: { label: 'Total cost', domain: inView.length > 0 ? [low - margin, high + margin] : [0, 1] },
    keys: [
      { label: 'Best schedule', colour: COLOURS.blue, shape: 'line' },
      { label: 'Lower bound', colour: COLOURS.orange, shape: 'dashed' },
    ],
    marks: [
      Plot.line(history, { ...line, y: 'cost', stroke: COLOURS.blue }),
      Plot.line(history, {
        ...line,
        y: 'lowerBound',
        stroke: COLOURS.orange,
        strokeDasharray: DASHES,
      }),
    ],
  });
}
