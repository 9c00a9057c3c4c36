const TONNES_PER_POUND = 0.45359237e-3;

/** Each measure's units, in the spelling of `parseUnit`, with their size in the first of them. */
const MEASURES = {
  power: { mw: 1, kw: 1e-3, gw: 1e3, w: 1e-6, 'mwh/h': 1 },
  'power or share': { mw: 1, kw: 1e-3, gw: 1e3, w: 1e-6, 'mwh/h': 1, '%': 0.01, pu: 1 },
  energy: { mwh: 1, kwh: 1e-3, gwh: 1e3 },
  'energy or fuel': { mwh: 1, kwh: 1e-3, gwh: 1e3, fuel: 1 },
  ramp: {
    'mw/h': 1,
    'mw/min': 60,
    'mw/s': 3600,
    'kw/h': 1e-3,
    'kw/min': 0.06,
    'gw/h': 1e3,
    '/h': 1,
    '/min': 60,
  },
  time: { h: 1, min: 1 / 60, d: 24 },
  minutes: { min: 1, h: 60 },
  money: { $: 1, k$: 1e3, '$/event': 1 },
  'hourly cost': { '$/h': 1, $: 1, 'k$/h': 1e3, k$: 1e3, '/h': 1 },
  price: { '$/mwh': 1, '$/kwh': 1e3, '/mwh': 1, '$/mw': 1, $: 1 },
  'reserve price': { '$/mwh': 1, '$/mw': 1, '$/mw/h': 1, $: 1 },
  'quadratic cost': { '$/mw2h': 1, '$/mw2/h': 1, '$/mw2': 1, '$/mwh2': 1, '$/h/mw2': 1, $: 1 },
  'hourly fuel': { 'fuel/h': 1, fuel: 1 },
  'heat rate': { 'fuel/mwh': 1, 'microfuel/kwh': 1e-3 },
  'quadratic fuel': { 'fuel/mw2h': 1, 'fuel/mw2': 1 },
  'fuel price': { '$/fuel': 1, $: 1 },
  mass: { t: 1, kg: 1e-3, kt: 1e3 },
  'emission price': { '$/t': 1, '$/kg': 1e3, $: 1 },
  'emission rate': { 't/mwh': 1, 'kg/mwh': 1e-3, 'g/kwh': 1e-3, 'lb/mwh': TONNES_PER_POUND },
  'fuel emission rate': { 't/fuel': 1, 'kg/fuel': 1e-3, 'lb/fuel': TONNES_PER_POUND },
  share: { share: 1, '%': 0.01, pu: 1, '%/h': 0.01 },
  'per unit': { pu: 1, '%': 0.01 },
  angle: { degrees: 1, rad: 180 / Math.PI },
  position: { degrees: 1, km: 1, m: 1e-3 },
  count: { number: 1, pu: 1, mva: 1 },
} as const;

export type Measure = keyof typeof MEASURES;

const CURRENCY =
  /(?:us|au|ca|nz|[acr])?\p{Sc}|(?<![a-jl-z])(?:usd|euros?|eur|gbp|chf|cad|aud|nzd|inr|jpy|cny|sek|nok|dkk|pln|zar|brl|dollars?|kr|zł)(?![a-z])/u;
const CURRENCY_SIGNS = new Map([
  ['eur', '€'],
  ['euro', '€'],
  ['euros', '€'],
  ['gbp', '£'],
  ['inr', '₹'],
  ['jpy', '¥'],
  ['cny', '¥'],
]);
/** A millionth of a fuel unit per kWh is the usual way to state a heat rate. */
const FUELS: readonly (readonly [pattern: RegExp, spelling: string, fuel: string])[] = [
  [/\bmm?btu\b/, 'fuel', 'MMBtu'],
  [/\bbtu\b/, 'microfuel', 'MMBtu'],
  [/\bgj\b/, 'fuel', 'GJ'],
  [/\bkj\b/, 'microfuel', 'GJ'],
];
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^in /, ''],
  [/ ?co2(e|-?eq)?\b/, ''],
  [/\b(tonnes?|metric tons?)\b/, 't'],
  [/\blbs\b/, 'lb'],
  [/\bper unit\b|\bp\.u\.?/, 'pu'],
  [/\b(percent|pct)\b/, '%'],
  [/% ?(of )?(load|demand|p ?max|max|capacity|nameplate|rating)/, '%'],
  [/\bper\b/g, '/'],
  [/\btonnes?\b/, 't'],
  [/\blbs\b/, 'lb'],
  [/\b(hours?|hrs?)\b/g, 'h'],
  [/\b(minutes?|mins)\b/g, 'min'],
  [/\b(seconds?|sec)\b/g, 's'],
  [/\bdays?\b/g, 'd'],
  [/\b(start|stop)(-?up)?\b/, 'event'],
  [/\bdeg(ree)?\b|°/, 'degrees'],
  [/\bmegawatts?\b/, 'mw'],
  [/^(#|count|-)$/, 'number'],
  [/[\s^·*().-]/g, ''],
];

/** A unit of measure as a header or a cell states it. */
export interface StatedUnit {
  readonly text: string;
  readonly spelling: string;
  /** Neither is ever converted, so a case must keep to one of each. */
  readonly currency?: string;
  readonly fuel?: string;
}

export function parseUnit(text: string): StatedUnit {
  let spelling = text.normalize('NFKC').toLowerCase().replaceAll('_', ' ').trim();
  const money = CURRENCY.exec(spelling)?.[0];
  if (money) spelling = spelling.replace(money, () => '$');
  const fuel = FUELS.find(([pattern]) => pattern.test(spelling));
  if (fuel) spelling = spelling.replace(fuel[0], fuel[1]);
  for (const [pattern, standard] of SPELLINGS) spelling = spelling.replace(pattern, standard);
  return { text, spelling, currency: money && currencyOf(money), fuel: fuel?.[2] };
}

function currencyOf(money: string): string {
  if (/\$|d$|dollar/.test(money)) return '$';
  return CURRENCY_SIGNS.get(money) ?? (/^(.ek|nok|dkk)$/.test(money) ? 'kr' : money);
}

export function isMeasure(type: string): type is Measure {
  return Object.hasOwn(MEASURES, type);
}

/** Whether any measure has this unit. */
export function isKnownUnit({ spelling }: StatedUnit): boolean {
  return Object.values(MEASURES).some((units) => Object.hasOwn(units, spelling));
}

/** The size of the unit in the measure's own, or `undefined` where it is not one of that measure. */
export function sizeOf(measure: Measure, { spelling }: StatedUnit): number | undefined {
  const units: Readonly<Record<string, number>> = MEASURES[measure];
  return Object.hasOwn(units, spelling) ? units[spelling] : undefined;
}

/** The measure's units as a person writes them, its own first. */
export function unitsOf(measure: Measure): string[] {
  return Object.keys(MEASURES[measure])
    .filter((unit) => !unit.startsWith('/'))
    .map((unit) =>
      unit
        .replace(/[mg]?w/g, (watts) => watts.toUpperCase())
        .replace('2', '²')
        .replace('microfuel', 'Btu')
        .replace('fuel', 'MMBtu'),
    );
}
