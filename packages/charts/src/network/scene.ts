import type { LineResult, Prices, Problem } from '@switchcurve/model';
import { boundsOf, branchesOf, type Position } from './layout';
import { lineLoading, type LineLoading } from './loading';

/** A bus or a line, by its index in the network. */
export interface MapPart {
  readonly kind: 'bus' | 'line';
  readonly index: number;
}

/** The prices and flows to draw. */
export interface NetworkState {
  readonly prices: Prices;
  readonly lines?: readonly LineResult[];
}

export interface MapView {
  readonly width: number;
  readonly height: number;
  /** Counted from 1. */
  readonly period: number;
  readonly layout: readonly Position[];
  readonly zoom?: { readonly k: number; readonly x: number; readonly y: number };
}

/** In pixels. A bus is a segment of no length, which a round pen draws as a dot. */
export interface Shape {
  readonly name: string;
  readonly ends: readonly [Position, Position];
}

/** One period of a network, in pixels. */
export interface MapScene {
  readonly buses: readonly (Shape & { readonly price: number; readonly isInView: boolean })[];
  /** A line whose flow is not known has no `loading`. */
  readonly lines: readonly (Shape & { readonly loading?: LineLoading })[];
  /** Whatever else joins two buses. */
  readonly paths: readonly (Shape & { readonly noun: string })[];
  /** Of a bus's dot, which grows as fewer are in view. */
  readonly radius: number;
}

const RADIUS = { least: 2.2, most: 8, shareOfSpacing: 0.1 } as const;
const PIXELS_BETWEEN_CIRCUITS = 5;
/** Room for the names of the outermost buses. */
const PADDING = { x: 44, y: 30 } as const;

export function mapScene(problem: Problem, state: NetworkState, view: MapView): MapScene {
  const { width, height, period } = view;
  const { buses = [], lines = [] } = problem.network ?? {};
  const points = toPixels(view);
  const isInView = points.map(([x, y]) => x >= 0 && x <= width && y >= 0 && y <= height);
  const spacing = Math.sqrt((width * height) / isInView.filter(Boolean).length);
  const radius = Math.max(RADIUS.least, Math.min(RADIUS.most, RADIUS.shareOfSpacing * spacing));

  const circuits = new Map<number, number>();
  const branches = branchesOf(problem).map(({ noun, name, source, target }) => {
    const [low, high] = source < target ? [source, target] : [target, source];
    const circuit = circuits.get(low * buses.length + high) ?? 0;
    circuits.set(low * buses.length + high, circuit + 1);
    const aside =
      (-1) ** circuit * Math.ceil(circuit / 2) * Math.min(radius, PIXELS_BETWEEN_CIRCUITS);
    return { noun, name, ends: moved(points[low], points[high], aside) };
  });
  const results = new Map(state.lines?.map((line) => [line.name, line]));

  return {
    buses: buses.map(({ name }, bus) => ({
      name,
      ends: [points[bus], points[bus]],
      price: (state.prices.buses?.[bus] ?? state.prices).energy[period - 1],
      isInView: isInView[bus],
    })),
    lines: lines.map((line, index) => {
      const result = results.get(line.name);
      return { ...branches[index], loading: result && lineLoading(line, result, period) };
    }),
    paths: branches.slice(lines.length),
    radius,
  };
}

/** Fits the layout to the frame with north up, and then zooms. */
function toPixels({ layout, width, height, zoom = { k: 1, x: 0, y: 0 } }: MapView): Position[] {
  const { left, right, bottom, top } = boundsOf(layout);
  const fit = Math.min(
    (width - 2 * PADDING.x) / (right - left),
    (height - 2 * PADDING.y) / (top - bottom),
  );
  const scale = Number.isFinite(fit) ? fit : 1;
  return layout.map(([x, y]) => [
    zoom.x + zoom.k * (width / 2 + scale * (x - (left + right) / 2)),
    zoom.y + zoom.k * (height / 2 - scale * (y - (bottom + top) / 2)),
  ]);
}

/** A segment moved to one side, so that parallel circuits show apart. */
function moved([x1, y1]: Position, [x2, y2]: Position, pixels: number): Shape['ends'] {
  const share = pixels / (Math.hypot(x2 - x1, y2 - y1) || 1);
  const [dx, dy] = [share * (y1 - y2), share * (x2 - x1)];
  return [
    [x1 + dx, y1 + dy],
    [x2 + dx, y2 + dy],
  ];
}
