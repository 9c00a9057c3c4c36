import * as Plot from '@observablehq/plot';
import type { Analysis, Point } from '@switchcurve/switching-curves';
import { COLOURS } from '../frame/colours';
import { HALO, type Polyline } from '../frame/frame';
import type { Labeller } from '../frame/labeller';
import type { Key } from '../frame/legend';
import { shortened, shortNames } from '../frame/text';
import type { PlaneWindow } from './window';

const LONGEST_NAME = 18;
const LONGEST_LIST = 48;
const MOST_UNITS_WITH_NUMBERED_REGIONS = 6;
/** Places to try for a name, as shares of the way along its curve. */
const ALONG = [0.3, 0.45, 0.15, 0.6, 0.22, 0.38, 0.52, 0.7, 0.08, 0.8, 0.9];
/** Places to try over the λ axis, as shares of the window's height. */
const ABOVE = [0.05, 0.12, 0.19];
/** Places to try for a region's number, as shares of the window's width to one side. */
const ASIDE = [0, -0.03, 0.03, -0.06, 0.06];

/** Each name on its own curve, or else in the legend. The first have the first choice. */
export function curveNames(
  curves: readonly { name: string; alike?: number; points: Polyline }[],
  { maxAlpha }: PlaneWindow,
  labeller: Labeller,
): { marks: Plot.Markish; unplaced: string[] } {
  const names = shortNames(
    curves.map(({ name }) => name),
    LONGEST_NAME,
  );
  const labels = curves.map(({ alike, points }, index) => {
    const text = alike ? `${names[index]} +${alike}` : names[index];
    const candidates = ALONG.map((share) => points[Math.round(share * (points.length - 1))]);
    // A curve along the λ axis is named just above its end, where the unit comes on.
    const above = ABOVE.map((share) => [points[points.length - 1][0], share * maxAlpha] as const);
    const [x, y] =
      labeller.place(points.some(([, alpha]) => alpha > 0) ? candidates : above, text) ?? [];
    return { text, x, y };
  });
  const placed = labels.filter(({ x }) => x !== undefined);
  return {
    marks: Plot.text(placed, { ...HALO, x: 'x', y: 'y', text: 'text', fontWeight: 600 }),
    unplaced: labels.filter(({ x }) => x === undefined).map(({ text }) => text),
  };
}

/** The units that are on, or those that are off where the first list would not fit the legend. */
function listed(on: readonly string[], { curves }: Analysis): string {
  const off = curves.map(({ name }) => name).filter((name) => !on.includes(name));
  if (on.length === 0) return 'all off';
  if (off.length === 0) return 'all on';
  const [running, resting] = [on, off].map((names) =>
    names.map((name) => shortened(name, LONGEST_NAME)).join(', '),
  );
  return running.length > LONGEST_LIST && off.length < on.length ? `all but ${resting}` : running;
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
  const regions = analysis.regions().flatMap(({ on, inside }, index) => {
    if (!isInView(inside)) return [];
    const { alpha } = inside;
    const number = String(index + 1);
    // Along a level line units only come on, so an equal count means the same region.
    const candidates = ASIDE.map(
      (share) => inside.lambda + share * (window.maxLambda - window.minLambda),
    )
      .filter((lambda) => analysis.commitmentAt({ lambda, alpha }).length === on.length)
      .map((lambda) => [lambda, alpha] as const);
    const [lambda] = labeller.place(candidates, `${number} `) ?? [inside.lambda];
    return [{ on, number, lambda, alpha }];
  });
  const at = { x: 'lambda', y: 'alpha' };
  return {
    marks: [
      Plot.dot(regions, { ...at, r: 8, fill: COLOURS.paper, stroke: COLOURS.grey, strokeWidth: 1 }),
      Plot.text(regions, { ...at, text: 'number', fontSize: 10.5, fill: COLOURS.ink }),
    ],
    keys: regions.map(({ on, number }, index) => ({
      label: `(${number}) ${listed(on, analysis)}`,
      colour: COLOURS.ink,
      shape: 'none',
      startsRow: index === 0,
    })),
  };
}
