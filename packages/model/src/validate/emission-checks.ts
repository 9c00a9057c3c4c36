import type { Problem } from '../problem';
import type { Findings } from './findings';
import { suggestion } from './wording';

/** A pollutant need not have a price or a cap, but one that has either and no source is likely a slip. */
export function checkEmissions(
  { units, emissions = [] }: Problem,
  { fault, warn }: Findings,
): void {
  const emitted = new Set<string>();
  units.forEach(({ cost, emissionRates, fuelEmissionRates = {} }, index) => {
    for (const name of Object.keys({ ...emissionRates, ...fuelEmissionRates })) emitted.add(name);
    if (!('fuel' in cost) && Object.keys(fuelEmissionRates).length > 0)
      fault(
        ['units', index, 'fuelEmissionRates'],
        'needs a heat-rate cost, which says what fuel is burnt',
      );
  });
  emissions.forEach(({ name }, index) => {
    if (!emitted.has(name))
      warn(['emissions', index], `is in no unit's emission rates${suggestion(name, emitted)}`);
  });
}
