import * as Plot from '@observablehq/plot';
import type {
  Analysis,
  Point,
  RelaxedOptimum,
  Sample,
  SwitchingCurve,
} from '@switchcurve/switching-curves';
import { COLOURS } from '../frame/colours';
import {
  type Chart,
  type ChartOptions,
  DEFAULT_WIDTH,
  frame,
  lines,
  MARGINS,
  type Polyline,
  TICK_OVERHANG,
} from '../frame/frame';
import { DASHES, type Key } from '../frame/legend';
import { counted, formatNumber } from '../frame/text';
import { ALPHA_LABEL, LAMBDA_LABEL } from './axes';
import { createLabeller } from './labeller';
import { curveNames, regionNumbers } from './plane-labels';
import { inView, type PlaneWindow, wholeWindow } from './window';

export interface PlaneChartOptions extends ChartOptions {
  /** Default: the whole plane. */
  readonly window?: PlaneWindow;
  /** A constant-load trajectory to draw. */
  readonly trajectory?: readonly Sample[];
  /** The prices to mark. Curves of units that are off there are dashed. */
  readonly optimum?: RelaxedOptimum;
  /** The name of a unit whose curve should stand out. */
  readonly highlight?: string;
}

const MOST_NAMED_CURVES = 24;
const MOST_SMOOTH_CURVES = 150;
const MOST_WASHES = 12;
/** How strong the shade of the region is in which every unit is on. */
const DEEPEST_SHADE = 0.34;

/** Each unit's switching curve in the plane of λ and α. The more units on, the stronger the shade. */
export function planeChart(analysis: Analysis, options: PlaneChartOptions): Chart {
  const { trajectory = [], optimum, highlight, width = DEFAULT_WIDTH, height = 420 } = options;
  const { window = wholeWindow(analysis, optimum && [optimum]) } = options;
  const pieces = analysis.curves.length > MOST_SMOOTH_CURVES ? 10 : 48;
  const curves = analysis.curves
    .map((curve) => ({ name: curve.name, points: inView(curve, window, pieces) }))
    .filter(({ points }) => points.length > 0);
  const chosen = curves.filter(({ name }) => name === highlight);
  const others = curves.filter(({ name }) => name !== highlight);
  const on =
    optimum && new Set(optimum.shares.flatMap(({ name, share }) => (share === 1 ? name : [])));
  const drawn = (isOn: boolean): Polyline[] =>
    curves.filter(({ name }) => (on?.has(name) ?? true) === isOn).map(({ points }) => points);

  const path = pathOf(trajectory, window);
  const labeller = createLabeller(
    window,
    width - MARGINS.left - TICK_OVERHANG,
    height - MARGINS.top - MARGINS.bottom,
    path,
  );
  const regions = regionNumbers(analysis, window, labeller);
  const isCrowded = curves.length > MOST_NAMED_CURVES;
  const crossing = curves.filter(({ points }) => leavesAxis(points)).length;
  const pen = {
    strokeWidth: crossing > MOST_NAMED_CURVES ? Math.max(0.35, 6 / Math.sqrt(crossing)) : 1.5,
  };

  return frame(options, {
    description: 'The switching curves of the units, in the plane of the two prices',
    height,
    marginRight: TICK_OVERHANG,
    x: { label: LAMBDA_LABEL, domain: [window.minLambda, window.maxLambda] },
    y: { label: ALPHA_LABEL, domain: [0, window.maxAlpha] },
    ruled: false,
    keys: [...keysOf(options, analysis.curves.length - curves.length), ...regions.keys],
    marks: [
      shading(analysis.curves, window),
      lines(drawn(false), { ...pen, stroke: COLOURS.grey, strokeDasharray: DASHES }),
      lines(drawn(true), { ...pen, stroke: COLOURS.blue }),
      chosen.map(({ points }) => lines([points], { stroke: COLOURS.ink, strokeWidth: 2 })),
      lines([path], { stroke: COLOURS.orange, strokeWidth: 4, clip: true }),
      regions.marks,
      curveNames(isCrowded ? chosen : [...chosen, ...others], labeller),
      optimum && marker(optimum),
    ],
  });
}

/** A unit that costs nothing to keep on has its curve along the λ axis, where it divides nothing. */
function leavesAxis(points: Polyline): boolean {
  return points.some(([, alpha]) => alpha > 0);
}

/** Once every unit is on, nothing more changes, and the path rises for ever. */
function pathOf(trajectory: readonly Sample[], { maxAlpha }: PlaneWindow): Polyline {
  const last = trajectory.at(-1);
  const rise =
    last?.partlyOn.length === 0 && last.alpha < maxAlpha ? [{ ...last, alpha: maxAlpha }] : [];
  return [...trajectory, ...rise].map(({ lambda, alpha }) => [lambda, alpha]);
}

function keysOf({ optimum, trajectory = [] }: PlaneChartOptions, outOfView: number): Key[] {
  const keys: Key[] = [];
  if (optimum) {
    const label = `Optimum: λ = ${formatNumber(optimum.lambda)}, α = ${formatNumber(optimum.alpha)}`;
    keys.push(
      { label: 'On', colour: COLOURS.blue, shape: 'line' },
      { label: 'Off or partly on', colour: COLOURS.grey, shape: 'dashed' },
      { label, colour: COLOURS.ink, shape: 'dot' },
    );
  } else {
    keys.push({ label: 'A unit runs above its curve', colour: COLOURS.blue, shape: 'line' });
  }
  if (trajectory.length > 0) {
    keys.push({ label: 'Constant load', colour: COLOURS.orange, shape: 'line' });
  }
  if (outOfView > 0) {
    const label = `${counted(outOfView, 'curve')} out of view`;
    keys.push({ label, colour: COLOURS.ink, shape: 'none' });
  }
  return keys;
}

/** A wash above each curve. Washes add up, so every region has one shade. Large fleets are sampled. */
function shading(curves: readonly SwitchingCurve[], window: PlaneWindow): Plot.Markish {
  const { minLambda, maxLambda, maxAlpha } = window;
  const outlines = curves
    .toSorted((a, b) => a.lambdaIntercept - b.lambdaIntercept)
    .map((curve) => inView(curve, window, curves.length > MOST_NAMED_CURVES ? 10 : 48))
    .filter(leavesAxis);
  const stride = Math.ceil(outlines.length / MOST_WASHES);
  const washes = outlines.filter((_, index) => index % stride === 0);
  const corners = washes.flatMap((points, wash) =>
    [
      ...points,
      [maxLambda, points[points.length - 1][1]],
      [maxLambda, maxAlpha],
      [Math.max(minLambda, points[0][0]), maxAlpha],
    ].map(([x, y]) => ({ x, y, wash })),
  );
  const fillOpacity = Math.min(0.1, 1 - (1 - DEEPEST_SHADE) ** (1 / washes.length));
  return Plot.line(corners, {
    x: 'x',
    y: 'y',
    z: 'wash',
    fill: COLOURS.blue,
    fillOpacity,
    stroke: 'none',
  });
}

function marker({ lambda, alpha }: Point): Plot.Markish {
  return Plot.dot([[lambda, alpha]], {
    r: 6.5,
    fill: COLOURS.ink,
    stroke: COLOURS.paper,
    strokeWidth: 2,
  });
}
