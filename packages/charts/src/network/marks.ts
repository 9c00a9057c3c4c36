import { COLOURS } from '../frame/colours';
import { createLabeller } from '../frame/labeller';
import { DASHES, type Key, svgElement } from '../frame/legend';
import { capitalised, formatNumber, shortened, textWidth } from '../frame/text';
import type { Position } from './layout';
import { AT_LIMIT, type LineLoading } from './loading';
import { priceScale } from './price-scale';
import type { MapScene, MapView, Shape } from './scene';

/** Any number of shapes in one path, which keeps thousands of them small and quick. */
export interface Stroke {
  readonly shapes: readonly Shape[];
  readonly colour: string;
  readonly width: number;
  readonly dashes?: string;
}

export interface Layer {
  readonly strokes: readonly Stroke[];
  readonly keys: readonly Key[];
}

type Pen = readonly [label: string, colour: string, width: number, least: number];

/** A line takes the last whose share of its limit it reaches. */
const PENS: readonly Pen[] = [
  ['under 50%', `${COLOURS.grey}99`, 1, 0],
  ['50–80%', COLOURS.grey, 1.8, 0.5],
  ['over 80%', COLOURS.ink, 2.2, 0.8],
];
const FULL_WIDTH = 4.5;
const LONGEST_NAME = 18;

const isFull = (loading: LineLoading | undefined): boolean => (loading?.share ?? 0) >= AT_LIMIT;

/** The lines that have room left, and whatever else joins two buses. */
export function lineLayer({ lines, paths, radius }: MapScene): Layer {
  const weight = 0.35 + radius / 7;
  const pens = lines.map(({ loading }) =>
    isFull(loading) ? undefined : PENS.findLast(([, , , least]) => (loading?.share ?? 0) >= least),
  );
  const known = lines.every(({ loading }) => loading) ? PENS : [];
  return {
    strokes: [
      { shapes: paths, colour: COLOURS.olive, width: 2.2 * weight, dashes: DASHES },
      ...PENS.map((pen) => ({
        shapes: lines.filter((_, line) => pens[line] === pen),
        colour: pen[1],
        width: pen[2] * weight,
      })),
    ],
    keys: [
      ...[...new Set(paths.map(({ noun }) => capitalised(noun)))].map(
        (label): Key => ({ label, colour: COLOURS.olive, shape: 'dashed' }),
      ),
      { label: 'Loading:', colour: 'none', shape: 'none', startsRow: true },
      ...known.map(([label, colour]): Key => ({ label, colour, shape: 'line' })),
    ],
  };
}

export function fullLineLayer({ lines }: MapScene): Layer {
  const look = { colour: COLOURS.magenta, width: FULL_WIDTH };
  const full = lines.filter(({ loading }) => isFull(loading));
  const afterOutage = full.filter(({ loading }) => loading?.outage);
  return {
    strokes: [
      { ...look, shapes: full.filter(({ loading }) => !loading?.outage) },
      { ...look, shapes: afterOutage, dashes: '8 2' },
    ],
    keys: [
      { label: 'at its limit', colour: look.colour, shape: 'line' },
      { label: 'at its limit after an outage', colour: look.colour, shape: 'dashed' },
    ],
  };
}

/** The unusual prices are drawn last, so that they show in a crowd. */
export function busLayer({ buses, radius }: MapScene): Layer {
  const { shadeOf, colourOf, keys } = priceScale(buses.map(({ price }) => price));
  const shown = buses.filter(({ isInView }) => isInView);
  const shades = shown.map(({ price }) => shadeOf(price));
  return {
    strokes: [
      { shapes: shown, colour: COLOURS.grey, width: 2 * radius + Math.min(2, radius / 2) },
      ...[...new Set(shades)]
        .sort((a, b) => Math.abs(a) - Math.abs(b))
        .map((shade) => ({
          shapes: shown.filter((_, bus) => shades[bus] === shade),
          colour: colourOf(shade),
          width: 2 * radius,
        })),
    ],
    keys,
  };
}

export function drawStroke(
  document: Document,
  { shapes, colour, width, dashes }: Stroke,
): SVGElement {
  const pixel = ([x, y]: Position): string =>
    `${Math.round(10 * x) / 10},${Math.round(10 * y) / 10}`;
  return svgElement(document, 'path', {
    d: shapes.map(({ ends: [from, to] }) => `M${pixel(from)}L${pixel(to)}`).join(''),
    fill: 'none',
    stroke: colour,
    'stroke-width': width.toFixed(1),
    ...(dashes ? { 'stroke-dasharray': dashes } : { 'stroke-linecap': 'round' }),
  });
}

/** Each bus's name and price beside it, where there is room. The first have the first choice. */
export function drawBusNames(
  document: Document,
  named: MapScene['buses'],
  { radius }: MapScene,
  { width, height }: MapView,
): SVGElement {
  const dots = named.map(({ ends: [[x, y]] }): Position[] => [
    [x - radius, y - radius],
    [x + radius, y + radius],
  ]);
  const labeller = createLabeller(width, height, dots);
  const group = svgElement(document, 'g', {
    'text-anchor': 'middle',
    'paint-order': 'stroke',
    'stroke-linejoin': 'round',
    'stroke-width': 3.5,
    style: `stroke: ${COLOURS.paper}`,
  });
  for (const { name, price, ends } of named) {
    const text = `${shortened(name, LONGEST_NAME)}: ${formatNumber(price)}`;
    const [[x, y], across, up] = [ends[0], textWidth(text) / 2 + radius + 4, radius + 10];
    const places: Position[] = [
      [x, y - up],
      [x, y + up],
      [x + across, y],
      [x - across, y],
    ];
    const at = labeller.place(places, text);
    if (!at) continue;
    const label = svgElement(document, 'text', { x: Math.round(at[0]), y: Math.round(at[1]) + 4 });
    label.textContent = text;
    group.append(label);
  }
  return group;
}
