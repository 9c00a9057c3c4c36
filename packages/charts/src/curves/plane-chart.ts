import * as Plot from '@observablehq/plot';
import type { Analysis, Point, Sample, SwitchingCurve } from '@switchcurve/switching-curves';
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
import { createLabeller } from '../frame/labeller';
import { DASHES, type Key } from '../frame/legend';
import { counted, formatNumber, shortened } from '../frame/text';
import { ALPHA_LABEL, LAMBDA_LABEL } from './axes';
import { MOST_NAMED_CURVES, type NearCurve } from './nearby';
import { curveNames, regionNumbers } from './plane-labels';
import { inView, type PlaneWindow } from './window';

/** What the plane shows. */
export interface Plane {
  readonly window: PlaneWindow;
  /** Those of the fleet's curves to draw. */
  readonly curves: readonly NearCurve[];
  /** Every curve, as it stands in this plane. */
  readonly fleet: readonly SwitchingCurve[];
  /** The analysis whose regions to number, where it is of this plane. */
  readonly regionsOf?: Analysis;
  readonly lambdaLabel?: string;
  /** A constant-load trajectory to draw. */
  readonly trajectory?: readonly Sample[];
  /** The prices to mark, and the units that are on there. The other curves are dashed. */
  readonly mark?: Point & { readonly label: string; readonly on: ReadonlySet<string> };
  /** The name of a unit whose curve should stand out. */
  readonly highlight?: string;
}

const LONGEST_NAME = 18;
const MOST_SMOOTH_CURVES = 150;
const MOST_WASHES = 12;
/** How strong the shade of the region is in which every unit is on. */
const DEEPEST_SHADE = 0.34;

/** Each unit's switching curve in the plane of λ and α. The more units on, the stronger the shade. */
export function planeChart(plane: Plane, options: ChartOptions): Chart {
  const { window, trajectory = [], mark, highlight } = plane;
  const { width = DEFAULT_WIDTH, height = 420 } = options;
  const pieces = plane.curves.length > MOST_SMOOTH_CURVES ? 10 : 48;
  const curves = plane.curves
    .map((curve) => ({ ...curve, points: inView(curve, window, pieces) }))
    .filter(({ points }) => points.length > 0);
  const chosen = curves.filter(({ name }) => name === highlight);
  const others = curves.filter(({ name }) => name !== highlight);
  const drawn = (isOn: boolean): Polyline[] =>
    curves.filter(({ name }) => (mark?.on.has(name) ?? true) === isOn).map(({ points }) => points);

  const path = pathOf(trajectory, window);
  const [across, up] = [
    width - MARGINS.left - TICK_OVERHANG,
    height - MARGINS.top - MARGINS.bottom,
  ];
  const labeller = createLabeller(
    across,
    up,
    path.slice(1).map((place, index) => [path[index], place]),
    ([lambda, alpha]) => [
      (across * (lambda - window.minLambda)) / (window.maxLambda - window.minLambda),
      (up * alpha) / window.maxAlpha,
    ],
  );
  const regions = plane.regionsOf && regionNumbers(plane.regionsOf, window, labeller);
  const isCrowded = curves.length > MOST_NAMED_CURVES;
  const names = curveNames(isCrowded ? chosen : [...chosen, ...others], window, labeller);
  const crossing = curves.filter(({ points }) => leavesAxis(points)).length;
  const pen = {
    strokeWidth: crossing > MOST_NAMED_CURVES ? Math.max(0.35, 6 / Math.sqrt(crossing)) : 1.5,
  };

  return frame(options, {
    description: 'The switching curves of the units, in the plane of the two prices',
    height,
    marginRight: TICK_OVERHANG,
    x: { label: plane.lambdaLabel ?? LAMBDA_LABEL, domain: [window.minLambda, window.maxLambda] },
    y: { label: ALPHA_LABEL, domain: [0, window.maxAlpha] },
    ruled: false,
    keys: [...keysOf(plane), ...notes(plane, curves, names.unplaced), ...(regions?.keys ?? [])],
    marks: [
      shading(plane.curves, window),
      lines(drawn(false), { ...pen, stroke: COLOURS.grey, strokeDasharray: DASHES }),
      lines(drawn(true), { ...pen, stroke: COLOURS.blue }),
      chosen.map(({ points }) => lines([points], { stroke: COLOURS.ink, strokeWidth: 2 })),
      lines([path], { stroke: COLOURS.orange, strokeWidth: 4, clip: true }),
      regions?.marks,
      names.marks,
      mark && marker(mark),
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

function keysOf({ mark, trajectory = [] }: Plane): Key[] {
  const keys: Key[] = [];
  if (mark) {
    const label = `${mark.label}: λ = ${formatNumber(mark.lambda)}, α = ${formatNumber(mark.alpha)}`;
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
  return keys;
}

/** Says what is not drawn, and what is drawn without its name. */
function notes(
  { fleet, mark, highlight }: Plane,
  drawn: readonly Pick<NearCurve, 'name' | 'alike'>[],
  unnamed: readonly string[],
): Key[] {
  const hidden = drawn.reduce((count, { alike = 0 }) => count - 1 - alike, fleet.length);
  const isDrawn = drawn.some(({ name }) => name === highlight);
  const far = isDrawn ? undefined : fleet.find(({ name }) => name === highlight);
  const threshold = far?.lambdaAt(mark?.alpha ?? 0) ?? NaN;
  return [
    hidden > 0 && `${counted(hidden, 'curve')} out of view`,
    far &&
      Number.isFinite(threshold) &&
      `${shortened(far.name, LONGEST_NAME)} runs above λ = ${formatNumber(threshold)}`,
    ...unnamed.map((name, index) => (index === 0 ? `Also drawn: ${name}` : name)),
  ].flatMap((label) => (label ? [{ label, colour: COLOURS.ink, shape: 'none' as const }] : []));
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
