import type { Problem } from '@switchcurve/model';
import { COLOURS } from '../frame/colours';
import { type ChartOptions, DEFAULT_WIDTH } from '../frame/frame';
import { layOutLegend, svgElement } from '../frame/legend';
import { layOutNetwork, type Position } from './layout';
import { busLayer, drawBusNames, drawStroke, fullLineLayer, type Layer, lineLayer } from './marks';
import { isCrowded, partAt } from './picking';
import { type MapPart, type MapScene, mapScene, type MapView, type NetworkState } from './scene';

/** Which period of a network to draw, and how to frame it. */
export interface NetworkMapOptions extends Omit<ChartOptions, 'marginLeft'> {
  /** Counted from 1. Default 1. */
  readonly period?: number;
  /** From `layOutNetwork`, which is slow on a large network. Default: made here. */
  readonly layout?: readonly Position[];
  /** Moves each pixel p of the whole map to `k·p + [x, y]`. Default none. */
  readonly zoom?: MapView['zoom'];
  /** A part to mark. For a line at its limit after an outage, the lines lost are marked too. */
  readonly highlight?: MapPart;
}

/** A drawn map, and the means to tell what is where in it. */
export interface NetworkMap {
  readonly chart: SVGSVGElement;
  /** The part at this pixel, or close to it. */
  partAt(x: number, y: number): MapPart | undefined;
  /** The pixel at the middle of a part. */
  pixelOf(part: MapPart): Position;
}

const DEFAULT_HEIGHT = 440;
/** With more buses in view, only the marked one is named. */
const MOST_NAMED_BUSES = 60;
const [MARKED, LOST] = [`${COLOURS.blue}55`, `${COLOURS.orange}88`];

/**
 * A network in one period: its buses coloured by price, and its lines drawn by their loading. Give
 * it the flow of every line, from `lineFlows`, since a result lists only those that reach a limit.
 */
export function networkMap(
  problem: Problem,
  state: NetworkState,
  options: NetworkMapOptions,
): NetworkMap {
  const { document, width = DEFAULT_WIDTH, height = DEFAULT_HEIGHT, period = 1 } = options;
  const { layout = layOutNetwork(problem), zoom, highlight } = options;
  const view = { width, height, period, layout, zoom };
  const scene = mapScene(problem, state, view);
  const [lines, full, buses] = [lineLayer(scene), fullLineLayer(scene), busLayer(scene)];
  const marks = highlightLayer(problem, scene, highlight);
  const layers = [marks, lines, ...(isCrowded(scene) ? [buses, full] : [full, buses])];

  const inView = scene.buses.filter(({ isInView }) => isInView);
  const named = new Set([
    ...(highlight?.kind === 'bus' ? [scene.buses[highlight.index]] : []),
    ...(inView.length <= MOST_NAMED_BUSES ? inView : []),
  ]);
  // An inner `svg` clips what a zoom moves out of the frame.
  const map = svgElement(document, 'svg', { width, height });
  map.append(
    ...layers
      .flatMap(({ strokes }) => strokes.filter(({ shapes }) => shapes.length > 0))
      .map((stroke) => drawStroke(document, stroke)),
    drawBusNames(document, [...named], scene, view),
  );

  const legend = layOutLegend(
    [buses, lines, full, marks].flatMap(({ keys }) => keys),
    width,
  );
  const keys = legend.draw(document);
  keys.setAttribute('transform', `translate(0,${height + 4})`);
  const chart = svgElement(document, 'svg', {
    class: 'switchcurve-chart',
    width,
    height: height + legend.height,
    viewBox: `0 0 ${width} ${height + legend.height}`,
    style: 'display: block; max-width: 100%; height: auto',
    fill: COLOURS.ink,
    'font-size': 12,
    role: 'img',
    'aria-label': 'A map of the network, with buses by their price and lines by their loading',
  }) as SVGSVGElement;
  chart.append(map, keys);

  return {
    chart,
    partAt: (x, y) => partAt(scene, [x, y]),
    pixelOf({ kind, index }) {
      const [[x1, y1], [x2, y2]] = scene[kind === 'bus' ? 'buses' : 'lines'][index].ends;
      return [(x1 + x2) / 2, (y1 + y2) / 2];
    },
  };
}

function highlightLayer({ network }: Problem, scene: MapScene, part: MapPart | undefined): Layer {
  if (!part) return { strokes: [], keys: [] };
  const line = part.kind === 'line' ? scene.lines[part.index] : undefined;
  const outage = network?.contingencies?.find(({ name }) => name === line?.loading?.outage?.name);
  const lost = scene.lines.filter(({ name }) => outage?.lines?.includes(name));
  return {
    strokes: [
      { shapes: lost, colour: LOST, width: 12 },
      {
        shapes: [line ?? scene.buses[part.index]],
        colour: MARKED,
        width: line ? 16 : 2 * scene.radius + 14,
      },
    ],
    keys: lost.length > 0 ? [{ label: 'lost in that outage', colour: LOST, shape: 'area' }] : [],
  };
}
