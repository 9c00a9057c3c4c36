import { type Problem, type Schedule, valueAt } from '@switchcurve/model';
import { COLOURS, SERIES_COLOURS } from '../frame/colours';
import { type Chart, frame, lines } from '../frame/frame';
import {
  between,
  largest,
  markPeriod,
  steps,
  sumByPeriod,
  timeAxis,
  type TimeChartOptions,
} from './time';

/**
 * The energy in storage at the end of each period. A few stores are drawn apart, each as a share of
 * its own size, since a reservoir would dwarf a battery. More are added up.
 */
export function storageChart(
  problem: Problem,
  { storage = [] }: Schedule,
  options: TimeChartOptions,
): Chart {
  const shared = {
    description: 'The energy in storage at the end of each period',
    height: 160,
    x: timeAxis(problem, options),
  };
  if (storage.length > 1 && storage.length <= SERIES_COLOURS.length) {
    const stores = storage.map(({ name, level }, index) => {
      const { maxLevel = level } = problem.storage?.find((store) => store.name === name) ?? {};
      const size = largest(level.map((_, period) => valueAt(maxLevel, period))) || 1;
      const percent = level.map((energy) => (100 * energy) / size);
      return { label: name, colour: SERIES_COLOURS[index], shape: 'line' as const, percent };
    });
    return frame(options, {
      ...shared,
      y: { label: 'In storage (% of full)', domain: [0, 100] },
      keys: stores,
      marks: [
        markPeriod(options),
        stores.map(({ percent, colour }) =>
          lines([steps(percent, options)], { stroke: colour, strokeWidth: 2 }),
        ),
      ],
    });
  }

  const levels = storage.map((store) => store.level);
  const level = steps(sumByPeriod(levels, problem.demand.length), options);
  const floor = level.map(([x]) => [x, 0] as const);
  return frame(options, {
    ...shared,
    y: { label: 'In storage (MWh)', nice: true, zero: true },
    marks: [
      markPeriod(options),
      between(floor, level, { fill: COLOURS.violet, fillOpacity: 0.3 }),
      lines([level], { stroke: COLOURS.violet, strokeWidth: 2 }),
    ],
  });
}
