import * as Plot from '@observablehq/plot';
import { COLOURS } from './colours';
import { type Key, layOutLegend } from './legend';

/** What every chart takes. */
export interface ChartOptions {
  /** A browser's, or any DOM's that can make SVG elements. */
  readonly document: Document;
  /** Pixels. Default 720. */
  readonly width?: number;
  /** Pixels, without the legend. Each chart has its own default. */
  readonly height?: number;
  /** Pixels to the left of the plot, for lining it up with something else. Default 64, or what its labels need. */
  readonly marginLeft?: number;
}

/** An SVG element. Its `scale('x')` and `scale('y')` turn values into pixels and back. */
export type Chart = SVGSVGElement & Pick<Plot.Plot, 'scale'>;

export const DEFAULT_WIDTH = 720;
/** Shared by all charts, so that those over time line up. */
export const MARGINS = { left: 64, right: 12, top: 26, bottom: 38 } as const;
/** A right margin that holds half of a long label on the last tick. */
export const TICK_OVERHANG = 24;
/** Left to itself, Plot takes a figure near 2,000 for a year. */
const TICK_FORMAT = ',f';
const PIXELS_PER_TICK = { x: 80, y: 48 } as const;

export interface Axis extends Pick<Plot.ScaleOptions, 'domain' | 'zero' | 'nice'> {
  /** With its unit. */
  readonly label: string;
  readonly ticks?: readonly number[];
  readonly tickFormat?: (value: number) => string;
}

interface Drawing {
  /** What a screen reader says. It never holds a name from the problem. */
  readonly description: string;
  readonly height: number;
  readonly marginLeft?: number;
  readonly marginRight?: number;
  readonly x: Axis;
  readonly y: Axis;
  /** Whether to rule a line across at each tick of y. Default true. */
  readonly ruled?: boolean;
  readonly keys?: readonly Key[];
  readonly marks: readonly Plot.Markish[];
}

/** The look that every chart shares. Its ink is `currentColor`, and its paper `--plot-background`. */
export function frame(options: ChartOptions, drawing: Drawing): Chart {
  const { document, width = DEFAULT_WIDTH, height = drawing.height } = options;
  const { x, y, ruled = true, keys = [] } = drawing;
  const { marginLeft = drawing.marginLeft ?? MARGINS.left } = options;
  const legend = layOutLegend(keys, width);
  const quiet = { tickSize: 0, tickPadding: 6, label: null, fillOpacity: 0.75 };
  const xTicks = x.ticks ?? Math.max(3, width / PIXELS_PER_TICK.x);
  const yTicks = y.ticks ?? Math.max(3, height / PIXELS_PER_TICK.y);
  const title = { fontWeight: 600, fillOpacity: 0.85 };

  const chart = Plot.plot({
    document,
    className: 'switchcurve-chart',
    width,
    height: height + legend.height,
    marginLeft,
    marginRight: drawing.marginRight ?? MARGINS.right,
    marginTop: MARGINS.top + legend.height,
    marginBottom: MARGINS.bottom,
    x: { type: 'linear', domain: x.domain, zero: x.zero, nice: x.nice },
    y: { type: 'linear', domain: y.domain, zero: y.zero, nice: y.nice },
    color: { type: 'identity' },
    opacity: { type: 'identity' },
    marks: [
      ruled ? Plot.gridY({ ticks: yTicks, strokeOpacity: 0.1 }) : null,
      Plot.axisX({ ...quiet, tickSize: 3, ticks: xTicks, tickFormat: x.tickFormat ?? TICK_FORMAT }),
      Plot.axisY({ ...quiet, ticks: yTicks, tickFormat: y.tickFormat ?? TICK_FORMAT }),
      Plot.text([x.label], { ...title, frameAnchor: 'bottom-right', dy: MARGINS.bottom - 3 }),
      Plot.text([y.label], { ...title, frameAnchor: 'top-left', dx: -marginLeft, dy: -22 }),
      Plot.frame({ anchor: 'bottom', strokeOpacity: 0.35 }),
      ...drawing.marks,
    ],
  }) as Chart;

  chart.append(legend.draw(document));
  chart.setAttribute('font-size', '12');
  chart.setAttribute('role', 'img');
  chart.setAttribute('aria-label', drawing.description);
  // Plot labels each group of marks, which is not allowed on an element that has no role.
  for (const group of chart.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
  return chart;
}

/** Keeps text legible over lines. */
export const HALO = { fill: COLOURS.ink, stroke: COLOURS.paper, strokeWidth: 4 } as const;

export type Polyline = readonly (readonly [x: number, y: number])[];

/** Any number of lines as one path, which keeps a thousand of them small and quick. */
export function lines(polylines: readonly Polyline[], options: Plot.LineOptions): Plot.Markish {
  if (polylines.length === 0) return null;
  return Plot.line(
    polylines.flatMap((points) => [...points, [NaN, NaN]]),
    options,
  );
}
