import { type Prices, RESOURCE_KINDS, type ScenarioResult, type Solved } from '@switchcurve/model';

/** One series of a result, such as the output of one unit. */
export interface ResultSeries {
  /** The workbook's sheet that holds it. */
  readonly sheet: string;
  readonly name: string;
  readonly quantity: string;
  readonly values: readonly (number | string | null)[];
}

type Entries = readonly { readonly name: string }[] | undefined;

/** `flexibleLoads` as `flexible_loads`, or with another separator. */
export function inWords(field: string, separator = '_'): string {
  return field.replace(/[A-Z]/g, (letter) => separator + letter.toLowerCase());
}

/** Every series of a result. A new kind of resource needs nothing here. */
export function seriesOf(result: Solved | ScenarioResult, hullPrices?: Prices): ResultSeries[] {
  const { units, shortfalls = [], recoveries = [] } = result;
  const holders = [units, ...RESOURCE_KINDS.map(({ list }) => result[list] ?? [])].flat();
  return [
    ...named('output', units, { output: 'output' }),
    ...named('commitment', units, { on: 'on' }),
    ...RESOURCE_KINDS.flatMap(({ list, noun }) =>
      (result[list] ?? []).flatMap((entry) => {
        const fields = Object.keys(entry).filter((field) => field !== 'reserves');
        // A unit has an `output` too.
        const words = fields.map((field) => [
          field,
          field === 'output' ? `${noun} output` : inWords(field, ' '),
        ]);
        return named(inWords(list), [entry], Object.fromEntries(words));
      }),
    ),
    ...named('shed', result.shed, { load: 'load shed' }),
    ...shortfalls.flatMap((each) =>
      named('shortfalls', [each], { megawatts: `${each.kind} shortfall` }),
    ),
    ...recoveries.flatMap(({ contingency, units: responders }) =>
      named('recoveries', responders, { pickup: `pickup after ${contingency}` }),
    ),
    ...priceSeries(result.prices, ''),
    ...(hullPrices ? priceSeries(hullPrices, 'convex-hull ') : []),
    ...holders.flatMap(
      ({ name, reserves = [] }: Pick<Solved['units'][number], 'name' | 'reserves'>) =>
        reserves.map(({ name: product, held }) => ({
          sheet: 'reserves',
          name,
          quantity: `${product} held`,
          values: held,
        })),
    ),
    ...named('fuels', result.fuels, { output: 'total output' }),
    ...named('lines', result.lines, {
      flow: 'line flow',
      price: 'congestion price',
      contingency: 'binding outage',
      flowAfter: 'flow after the outage',
    }),
  ];
}

function priceSeries(prices: Prices, kind: string): ResultSeries[] {
  return [
    ...named('prices', [{ name: 'energy', ...prices }], { energy: `${kind}price` }),
    ...named('prices', prices.reserves, { price: `${kind}price per MW` }),
    ...named('prices', prices.buses, { energy: `${kind}bus price` }),
    ...named('prices', prices.areas, { energy: `${kind}area price` }),
  ];
}

/** `quantities` gives the words for each field that is wanted. */
function named(sheet: string, list: Entries, quantities: Record<string, string>): ResultSeries[] {
  return (list ?? []).flatMap((entry) =>
    Object.entries(quantities).flatMap(([field, quantity]) => {
      const values = (entry as Record<string, unknown>)[field];
      return Array.isArray(values) ? { sheet, name: entry.name, quantity, values } : [];
    }),
  );
}
