import * as Plot from '@observablehq/plot';
import type { Problem, Schedule } from '@switchcurve/model';
import { COLOURS } from '../frame/colours';
import { type Chart, frame, lines } from '../frame/frame';
import { markPeriod, steps, sumByPeriod, timeAxis, type TimeChartOptions } from './time';

/** The energy in all stores together, at the end of each period. */
export function storageChart(
  problem: Problem,
  { storage = [] }: Schedule,
  options: TimeChartOptions,
): Chart {
  const level = steps(
    sumByPeriod(
      storage.map((store) => store.level),
      problem.demand.length,
    ),
  );
  return frame(options, {
    description: 'The energy in storage at the end of each period',
    height: 160,
    x: timeAxis(problem, options),
    y: { label: 'In storage (MWh)', nice: true, zero: true },
    marks: [
      markPeriod(options),
      Plot.areaY(level, {
        x: ([x]) => x,
        y1: 0,
        y2: ([, y]) => y,
        fill: COLOURS.violet,
        fillOpacity: 0.3,
      }),
      lines([level], { stroke: COLOURS.violet, strokeWidth: 2 }),
    ],
  });
}
