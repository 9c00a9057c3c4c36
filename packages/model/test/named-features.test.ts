import { featuresOf, type Problem, type Unit } from '@switchcurve/model';
import { expect, it } from 'vitest';
import { unit } from './fixtures';

const store = { name: 'S', area: 'A', maxLevel: 10, maxCharge: 5, maxDischarge: 5 };
const fleet = (fields?: Partial<Unit>) => [
  unit({ area: 'A', startCost: 5, emissionRates: { CO2: 1 }, ...fields }),
];
const plain: Problem = {
  demand: [0, 0],
  units: fleet(),
  storage: [store],
  areas: [{ name: 'A' }, { name: 'B' }],
};

// A module that was written for the plain problem must never be given one of these unawares.
it.each<[string, Partial<Problem>]>([
  ['markets', { markets: [{ name: 'M', area: 'A', price: 1, maxSale: 1 }] }],
  ['storage-inflow', { storage: [{ ...store, inflow: [0, 1] }] }],
  ['storage-final-value', { storage: [{ ...store, finalValue: 1 }] }],
  ['links', { links: [{ name: 'K', from: 'A', to: 'B', limit: 1 }] }],
  ['long-periods', { periodMinutes: 120 }],
  ['varying-start-costs', { units: fleet({ startCost: [5, 5] }) }],
  ['emission-prices', { emissions: [{ name: 'CO2', price: 1 }] }],
  ['emission-caps', { emissions: [{ name: 'CO2', max: 1 }] }],
])('names %s as a feature of its own', (feature, fields) => {
  expect(featuresOf(plain)).toEqual(['start-costs', 'storage', 'areas']);
  expect(featuresOf({ ...plain, ...fields })).toEqual([...featuresOf(plain), feature]);
});

it('takes a pollutant that is named like a method of every object as one that no unit emits', () => {
  const emissions = [{ name: 'constructor', price: 1, max: 1 }];
  expect(featuresOf({ ...plain, emissions })).toEqual(featuresOf(plain));
});
