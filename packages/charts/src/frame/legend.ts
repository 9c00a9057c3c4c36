import { shortened, textWidth } from './text';

export interface Key {
  readonly label: string;
  readonly colour: string;
  readonly shape: 'area' | 'line' | 'dashed' | 'dot' | 'none';
  readonly startsRow?: boolean;
}

export interface Legend {
  readonly height: number;
  draw(document: Document): SVGElement;
}

const ROW_HEIGHT = 18;
const SWATCH_WIDTH = 20;
const SPACING = 12;
const LONGEST_LABEL = 52;
export const DASHES = '4 3';

/** Wraps the keys into rows. It is drawn inside the SVG, so that a saved chart keeps it. */
export function layOutLegend(keys: readonly Key[], width: number): Legend {
  let [x, y] = [0, ROW_HEIGHT / 2];
  const placed = keys.map((key, index) => {
    const label = shortened(key.label, LONGEST_LABEL);
    const indent = key.shape === 'none' ? 0 : SWATCH_WIDTH;
    const length = indent + textWidth(label);
    const isBreak = key.startsRow || x + length > width;
    if (index > 0 && isBreak) [x, y] = [0, y + ROW_HEIGHT];
    const place = `translate(${Math.round(x)},${y})`;
    x += length + SPACING;
    return { key, label, indent, place };
  });

  return {
    height: keys.length === 0 ? 0 : y + ROW_HEIGHT / 2 + 4,
    draw(document) {
      const legend = svgElement(document, 'g', { 'text-anchor': 'start', class: 'legend' });
      for (const { key, label, indent, place } of placed) {
        const entry = svgElement(document, 'g', { transform: place });
        const text = svgElement(document, 'text', { x: indent, dy: '0.32em' });
        text.textContent = label;
        if (key.shape !== 'none') entry.append(swatch(document, key));
        entry.append(text);
        legend.append(entry);
      }
      return legend;
    },
  };
}

function swatch(document: Document, { colour, shape }: Key): SVGElement {
  if (shape === 'area') {
    return svgElement(document, 'rect', {
      x: 3,
      y: -6,
      width: 12,
      height: 12,
      rx: 2,
      fill: colour,
    });
  }
  const outline = { stroke: colour, 'stroke-width': 2 };
  if (shape === 'dot') return svgElement(document, 'circle', { cx: 9, r: 5, fill: colour });
  const dashes = shape === 'dashed' ? DASHES : 'none';
  return svgElement(document, 'line', { x2: 16, 'stroke-dasharray': dashes, ...outline });
}

export function svgElement(
  document: Document,
  tag: string,
  attributes: Record<string, string | number> = {},
): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}
