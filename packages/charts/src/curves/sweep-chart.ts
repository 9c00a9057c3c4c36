import * as Plot from '@observablehq/plot';
import type { Sample } from '@switchcurve/switching-curves';
import { COLOURS } from '../frame/colours';
import { type Chart, type ChartOptions, frame, lines, TICK_OVERHANG } from '../frame/frame';
import { DASHES, type Key } from '../frame/legend';
import { ALPHA_LABEL, LAMBDA_LABEL } from './axes';

export interface SweepChartOptions extends ChartOptions {
  /** The price that varies. */
  readonly against: 'lambda' | 'alpha';
  /** Default both. */
  readonly show?: readonly ('load' | 'reserve')[];
  /** The span of that price to show. Default: all of the samples. */
  readonly domain?: readonly [number, number];
  /** A period's own price and MW, to mark. */
  readonly mark?: Pick<Sample, 'lambda' | 'alpha' | 'load' | 'reserve'>;
}

const KEYS = {
  load: { label: 'Load served', colour: COLOURS.blue, shape: 'line' },
  reserve: { label: 'Reserve', colour: COLOURS.orange, shape: 'dashed' },
} as const;

/** Load and reserve along a line through the plane: a sweep of λ or of α, or a trajectory. */
export function sweepChart(samples: readonly Sample[], options: SweepChartOptions): Chart {
  const { against, show = ['load', 'reserve'], domain, mark } = options;
  const shown = domain ? within(samples, against, domain) : samples;
  const keys: Key[] = show.map((quantity) => KEYS[quantity]);
  if (mark) keys.push({ label: 'Required', colour: COLOURS.ink, shape: 'dot' });

  return frame(options, {
    description: `The ${show.join(' and ')} against the price ${against}`,
    height: 300,
    marginRight: TICK_OVERHANG,
    x: { label: against === 'lambda' ? LAMBDA_LABEL : ALPHA_LABEL, domain },
    y: { label: 'Power (MW)', zero: true, nice: true },
    keys,
    marks: show.map((quantity) => [
      lines([shown.map((sample) => [sample[against], sample[quantity]])], {
        stroke: KEYS[quantity].colour,
        strokeWidth: 2,
        strokeDasharray: quantity === 'reserve' ? DASHES : undefined,
        clip: true,
      }),
      mark && Plot.dot([[mark[against], mark[quantity]]], { r: 5, fill: COLOURS.ink }),
    ]),
  });
}

/** With one neighbour on each side, so that the line runs to the edge. */
function within(
  samples: readonly Sample[],
  against: 'lambda' | 'alpha',
  [from, to]: readonly [number, number],
): Sample[] {
  return samples.filter((sample, index) => {
    const near = [samples[index - 1] ?? sample, sample, samples[index + 1] ?? sample];
    return near.some((each) => each[against] >= from) && near.some((each) => each[against] <= to);
  });
}
