import * as Plot from '@observablehq/plot';
import type { Sample } from '@switchcurve/switching-curves';
import { COLOURS } from '../frame/colours';
import { type Chart, type ChartOptions, frame, TICK_OVERHANG } from '../frame/frame';
import { DASHES, type Key } from '../frame/legend';

export interface ReserveCostChartOptions extends ChartOptions {
  /** The reserve required, in MW, to mark. */
  readonly required?: number;
}

const MOST_DOTS = 120;

/** The least cost of one load against the reserve held, and the whole commitments that reach it. */
export function reserveCostChart(
  trajectory: readonly Sample[],
  options: ReserveCostChartOptions,
): Chart {
  const { required } = options;
  const whole = trajectory.filter(({ partlyOn }) => partlyOn.length === 0);
  const dots = whole.length <= MOST_DOTS ? whole : [];
  const at = { x: 'reserve', y: 'cost' };
  const keys: Key[] = [{ label: 'Units partly on allowed', colour: COLOURS.blue, shape: 'line' }];
  if (dots.length > 0) keys.push({ label: 'Whole units', colour: COLOURS.orange, shape: 'dot' });
  if (required !== undefined)
    keys.push({ label: 'Required', colour: COLOURS.ink, shape: 'dashed' });

  return frame(options, {
    description: 'The least cost of serving the load against the reserve held',
    height: 300,
    marginLeft: 78,
    marginRight: TICK_OVERHANG,
    x: { label: 'Reserve (MW)', nice: true },
    y: { label: 'Cost (per hour)', nice: true },
    keys,
    marks: [
      Plot.ruleX(required === undefined ? [] : [required], { strokeDasharray: DASHES }),
      Plot.line(trajectory, { ...at, stroke: COLOURS.blue, strokeWidth: 2 }),
      Plot.dot(dots, { ...at, r: dots.length > 20 ? 2.5 : 4.5, fill: COLOURS.orange }),
    ],
  });
}
