import * as Plot from '@observablehq/plot';
import { type Problem, type Schedule, valueAt } from '@switchcurve/model';
import { COLOURS } from '../frame/colours';
import { type Chart, frame, lines } from '../frame/frame';
import { DASHES, type Key } from '../frame/legend';
import { visible } from '../frame/text';
import { type Band, extraLoadBands, supplyBands } from './bands';
import { markPeriod, steps, sumByPeriod, timeAxis, type TimeChartOptions } from './time';

export interface DispatchChartOptions extends TimeChartOptions {
  /** MW that the axis reaches at least, which holds it still while the demand is edited. */
  readonly reach?: number;
}

/**
 * Each unit's output, stacked from cheap to dear under the demand. A large fleet is grouped by its
 * cost at full output. With no schedule, it shows the demand against all that the fleet could give.
 */
export function dispatchChart(
  problem: Problem,
  schedule: Schedule | undefined,
  options: DispatchChartOptions,
): Chart {
  const supply = schedule ? supplyBands(problem, schedule) : [];
  const extraLoad = schedule ? extraLoadBands(problem, schedule) : [];
  const load = problem.demand.map(
    (demand, at) => demand * (1 + valueAt(problem.lossShare ?? 0, at)),
  );
  const ceiling = capacity(problem, schedule);
  const totals = [supply, extraLoad].map((bands) =>
    sumByPeriod(
      bands.map((band) => band.megawatts),
      load.length,
    ),
  );
  const extremes = [0, ...load, ...ceiling, ...totals[0], ...totals[1].map((drawn) => -drawn)];
  const lowest = extremes.reduce((a, b) => Math.min(a, b));
  const highest =
    Math.max(options.reach ?? 0, 1.03 * extremes.reduce((a, b) => Math.max(a, b))) || 1;

  const keys: Key[] = [
    {
      label: problem.lossShare ? 'Demand and losses' : 'Demand',
      colour: COLOURS.ink,
      shape: 'line',
    },
    {
      label: schedule ? 'Capacity on' : 'Capacity available',
      colour: COLOURS.grey,
      shape: 'dashed',
    },
    ...[...supply, ...extraLoad].map(
      ({ label, colour }): Key => ({ label, colour, shape: 'area' }),
    ),
  ];
  return frame(options, {
    description: 'The output of the units in each period, stacked under the demand',
    height: 300,
    x: timeAxis(problem, options),
    y: { label: 'Power (MW)', domain: [lowest, highest] },
    keys,
    marks: [
      stack(supply, 1),
      stack(extraLoad, -1),
      markPeriod(options),
      lines([steps(ceiling)], { stroke: COLOURS.grey, strokeDasharray: DASHES, clip: true }),
      lines([steps(load)], { stroke: COLOURS.ink, strokeWidth: 2 }),
    ],
  });
}

function stack(bands: readonly Band[], direction: 1 | -1): Plot.Markish[] {
  let floor: readonly number[] = bands[0]?.megawatts.map(() => 0) ?? [];
  return bands.map(({ label, colour, megawatts }) => {
    const below = steps(floor);
    floor = floor.map((level, period) => level + direction * megawatts[period]);
    return Plot.areaY(steps(floor), {
      x: ([x]) => x,
      y1: (_, corner) => below[corner][1],
      y2: ([, y]) => y,
      z: null,
      fill: colour,
      stroke: COLOURS.paper,
      strokeWidth: megawatts.length > 200 ? 0 : 0.6,
      title: () => visible(label),
    });
  });
}

/** What the running units could deliver, on top of what the other sources do. */
function capacity(problem: Problem, schedule: Schedule | undefined): number[] {
  const commitment = new Map(schedule?.units.map(({ name, on }) => [name, on]));
  const units = problem.units.map(({ name, minOutput, maxOutput, available, penaltyFactor = 1 }) =>
    problem.demand.map((_, period) => {
      const most = Math.min(valueAt(maxOutput, period), valueAt(available ?? Infinity, period));
      const isOff = most < valueAt(minOutput, period) || commitment.get(name)?.[period] === 0;
      return isOff ? 0 : most / penaltyFactor;
    }),
  );
  const others = schedule
    ? [
        ...(schedule.renewables ?? []).map((each) => each.output),
        ...(schedule.storage ?? []).map((each) => each.discharge),
      ]
    : [
        ...(problem.renewables ?? []).map((each) => each.maxOutput),
        ...(problem.storage ?? []).map((each) => each.maxDischarge),
      ].map((limit) => problem.demand.map((_, period) => valueAt(limit, period)));
  return sumByPeriod([...units, ...others], problem.demand.length);
}
