/**
 * Mid tones that show on both a light and a dark page. Meaning rests on blue against orange, on
 * lightness and on line style, and never on red against green.
 */
export const COLOURS = {
  blue: '#3d7fd9',
  orange: '#e8781e',
  grey: '#8792a2',
  teal: '#86d0c2',
  violet: '#b08ae0',
  magenta: '#d6409f',
  ink: 'currentColor',
  paper: 'var(--plot-background)',
} as const;

const CHEAP_TO_DEAR = [
  [40, 78, 150],
  [61, 127, 217],
  [150, 194, 238],
  [245, 214, 140],
  [236, 150, 62],
] as const;

/** From deep blue at 0, for the cheapest, to amber at 1. */
export function meritColour(rank: number): string {
  const position = rank * (CHEAP_TO_DEAR.length - 1);
  const stop = Math.min(Math.floor(position), CHEAP_TO_DEAR.length - 2);
  const [from, to] = [CHEAP_TO_DEAR[stop], CHEAP_TO_DEAR[stop + 1]];
  const mixed = from.map((start, hue) => Math.round(start + (to[hue] - start) * (position - stop)));
  return `rgb(${mixed.join(',')})`;
}
