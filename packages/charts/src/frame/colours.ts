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
  rose: '#f0a3b8',
  olive: '#9aa846',
  pine: '#35797f',
  sand: '#d8c9a3',
  ink: 'currentColor',
  paper: 'var(--plot-background)',
} as const;

/** For a few lines that have no order. */
export const SERIES_COLOURS = [
  COLOURS.violet,
  COLOURS.blue,
  COLOURS.orange,
  COLOURS.teal,
  COLOURS.grey,
];

type Gradient = readonly (readonly [red: number, green: number, blue: number])[];

const CHEAP_TO_DEAR: Gradient = [
  [40, 78, 150],
  [61, 127, 217],
  [150, 194, 238],
  [245, 214, 140],
  [236, 150, 62],
];
const LOW_TO_HIGH: Gradient = [
  [36, 92, 196],
  [126, 176, 236],
  [226, 226, 220],
  [246, 180, 92],
  [214, 88, 12],
];

/** From deep blue at 0, for the cheapest, to amber at 1. */
export function meritColour(rank: number): string {
  return along(CHEAP_TO_DEAR, rank);
}

/** From blue at 0, for the lowest price, through a pale grey to orange at 1. */
export function priceColour(rank: number): string {
  return along(LOW_TO_HIGH, rank);
}

function along(gradient: Gradient, rank: number): string {
  const position = rank * (gradient.length - 1);
  const stop = Math.min(Math.floor(position), gradient.length - 2);
  const [from, to] = [gradient[stop], gradient[stop + 1]];
  const mixed = from.map((start, hue) => Math.round(start + (to[hue] - start) * (position - stop)));
  return `rgb(${mixed.join(',')})`;
}

/** The colours that the field expects, with further shades for a case that has several of a kind. */
const FUEL_SHADES: readonly (readonly [fuel: RegExp, shades: readonly string[]])[] = [
  [/nuclear|uranium/i, ['#c96a8d']],
  [/lignite|brown/i, ['#9c7a5b']],
  [/coal/i, ['#6b7280', '#969daa']],
  [/bio|wood|waste/i, ['#7aa85c', '#a9c98c']],
  [/gas|[co]cgt|^l?ng$/i, ['#ec963e', '#f5bd7d', '#c9731c']],
  [/oil|diesel|distillate/i, ['#b5533c', '#d98570']],
  [/batter|storage|pump|^phs$/i, [COLOURS.violet, '#8560c4']],
  [/hydro(?!gen)|water|river|^ror$/i, [COLOURS.blue, '#7fb0ee', '#2a5aa8']],
  [/wind/i, [COLOURS.teal, '#4aa897']],
  [/solar|pv|sun|csp/i, ['#f4d35e', '#fae9a6', '#d9b122']],
];
const SPARE_SHADES = ['#5b8c85', '#b8a1c9', '#a3b1c6', '#c7a76c', '#7c83c7', '#d1a39b'];

/** A colour for each fuel. It does not depend on their order, so it stays as prices change. */
export function fuelColours(fuels: readonly string[]): Map<string, string> {
  const colours = new Map<string, string>();
  for (const fuel of [...new Set(fuels)].sort()) {
    const [, own = []] = FUEL_SHADES.find(([pattern]) => pattern.test(fuel)) ?? [];
    const taken = new Set(colours.values());
    const free = [...own, ...SPARE_SHADES].find((shade) => !taken.has(shade));
    colours.set(fuel, free ?? SPARE_SHADES[colours.size % SPARE_SHADES.length]);
  }
  return colours;
}
