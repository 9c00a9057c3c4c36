import * as Plot from '@observablehq/plot';
import type { Analysis, Point } from '@switchcurve/switching-curves';
import { COLOURS } from '../frame/colours';
import { HALO, type Polyline } from '../frame/frame';
import type { Key } from '../frame/legend';
import { shortened, textWidth } from '../frame/text';
import type { PlaneWindow } from './window';

/** Finds room on the plane for labels, none over another. */
export interface Labeller {
  /** Takes the first of these places that is free for this text. */
  place(candidates: Polyline, text: string): Polyline[number] | undefined;
}

const LINE_HEIGHT = 16;
const LONGEST_NAME = 14;
const MOST_UNITS_WITH_NUMBERED_REGIONS = 6;
/** Places to try for a name, as shares of the way along its curve. */
const ALONG = [0.3, 0.45, 0.15, 0.6, 0.22, 0.38, 0.52, 0.7, 0.08, 0.8, 0.9];

export function createLabeller(window: PlaneWindow, width: number, height: number): Labeller {
  const taken: { x: number; y: number; half: number }[] = [];
  return {
    place(candidates, text) {
      const half = textWidth(text) / 2 + 4;
      return candidates.find(([lambda, alpha]) => {
        const x = (width * (lambda - window.minLambda)) / (window.maxLambda - window.minLambda);
        const y = (height * alpha) / window.maxAlpha;
        const isInside = x > half && x < width - half && y > 7 && y < height - 7;
        const isClear = taken.every(
          (box) => Math.abs(box.x - x) > box.half + half || Math.abs(box.y - y) > LINE_HEIGHT,
        );
        return isInside && isClear && taken.push({ x, y, half }) > 0;
      });
    },
  };
}

/** Each name on its own curve, where there is room. The first have the first choice. */
export function curveNames(
  curves: readonly { name: string; points: Polyline }[],
  labeller: Labeller,
): Plot.Markish {
  const labels = curves.flatMap(({ name, points }) => {
    const text = shortened(name, LONGEST_NAME);
    const candidates = ALONG.map((share) => points[Math.round(share * (points.length - 1))]);
    const at = labeller.place(candidates, text);
    return at ? [{ text, x: at[0], y: at[1] }] : [];
  });
  return Plot.text(labels, { ...HALO, x: 'x', y: 'y', text: 'text', fontWeight: 600 });
}

/** For a few units: a number in each region, and a key that says which units are on there. */
export function regionNumbers(
  analysis: Analysis,
  window: PlaneWindow,
  labeller: Labeller,
): { marks: Plot.Markish; keys: Key[] } {
  if (analysis.curves.length > MOST_UNITS_WITH_NUMBERED_REGIONS) return { marks: null, keys: [] };
  const isInView = ({ lambda, alpha }: Point): boolean =>
    lambda >= window.minLambda && lambda <= window.maxLambda && alpha <= window.maxAlpha;
  const regions = analysis
    .regions()
    .map(({ on, inside }, index) => ({ on, ...inside, number: String(index + 1) }))
    .filter(isInView);
  for (const { lambda, alpha, number } of regions) labeller.place([[lambda, alpha]], `(${number})`);
  const at = { x: 'lambda', y: 'alpha' };
  return {
    marks: [
      Plot.dot(regions, { ...at, r: 8, fill: COLOURS.paper, stroke: COLOURS.grey, strokeWidth: 1 }),
      Plot.text(regions, { ...at, text: 'number', fontSize: 10.5, fill: COLOURS.ink }),
    ],
    keys: regions.map(({ on, number }, index) => ({
      label: `(${number}) ${on.map((name) => shortened(name, LONGEST_NAME)).join(' ') || 'all off'}`,
      colour: COLOURS.ink,
      shape: 'none',
      startsRow: index === 0,
    })),
  };
}
