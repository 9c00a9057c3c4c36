import type { Markish } from '@observablehq/plot';
import { compile, type Problem, type Schedule, supplyRange, type System } from '@switchcurve/model';
import { COLOURS } from '../frame/colours';
import { type Chart, frame, lines } from '../frame/frame';
import { DASHES, type Key } from '../frame/legend';
import { visible } from '../frame/text';
import { type Band, bandsOf } from './bands';
import { between, markPeriod, steps, sumByPeriod, timeAxis, type TimeChartOptions } from './time';

/** How the dispatch is stacked and scaled. */
export interface DispatchChartOptions extends TimeChartOptions {
  /** MW that the axis reaches at least, which holds it still while the demand is edited. */
  readonly reach?: number;
  /** What makes one band. Default `fuel`, which is by unit where no unit has a fuel type. */
  readonly stack?: 'fuel' | 'unit';
}

/**
 * The output, stacked from cheap to dear under the demand. A large fleet with no fuel types is grouped
 * by its cost at full output. With no schedule, it shows the demand against all that could meet it.
 */
export function dispatchChart(
  problem: Problem,
  schedule: Schedule | undefined,
  options: DispatchChartOptions,
): Chart {
  // Shed load is read from the schedule, since a solve's options may have priced it.
  const system = compile({ ...problem, shedPrice: undefined });
  const bands = schedule && bandsOf(system, schedule, options.stack !== 'unit');
  const { supply = [], extraLoad = [] } = bands ?? {};
  const load = [...system.load];
  const ceiling = unitCapacity(system, schedule).map(
    (megawatts, at) => megawatts + (bands?.fromResources[at] ?? supplyRange(system.blocks, at)[1]),
  );
  const totals = [supply, extraLoad].map((side) =>
    sumByPeriod(
      side.map((band) => band.megawatts),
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
      stack(supply, 1, options),
      stack(extraLoad, -1, options),
      markPeriod(options),
      lines([steps(ceiling, options)], {
        stroke: COLOURS.grey,
        strokeDasharray: DASHES,
        clip: true,
      }),
      lines([steps(load, options)], { stroke: COLOURS.ink, strokeWidth: 2 }),
    ],
  });
}

function stack(bands: readonly Band[], direction: 1 | -1, options: TimeChartOptions): Markish[] {
  let floor: readonly number[] = bands[0]?.megawatts.map(() => 0) ?? [];
  return bands.map(({ label, colour, megawatts }) => {
    const below = steps(floor, options);
    floor = floor.map((level, period) => level + direction * megawatts[period]);
    return between(below, steps(floor, options), {
      fill: colour,
      stroke: COLOURS.paper,
      strokeWidth: below.length > 400 ? 0 : 0.6,
      title: () => visible(label),
    });
  });
}

/** What the units that are on could deliver or, with no schedule, all those that are not out. */
function unitCapacity(
  { problem, units, periods }: System,
  schedule: Schedule | undefined,
): number[] {
  const commitment = new Map(schedule?.units.map(({ name, on }) => [name, on]));
  const byUnit = units.map(({ source, capacity, outage, delivery }) =>
    problem.demand.map((_, period) => {
      const isOn = schedule ? commitment.get(source.name)?.[period] : !outage[period];
      return isOn ? delivery * capacity[period] : 0;
    }),
  );
  return sumByPeriod(byUnit, periods);
}
