import { type Findings, quote } from '../../findings';
import type { Item } from './context';

/** The column that holds each of a unit's fields. */
export const RATE_COLUMNS = new Map<PropertyKey, string>([
  ['emissionRates', 'rate'],
  ['fuelEmissionRates', 'fuel_rate'],
]);

/** The fields of a unit, from its rows in `emission_rates`. */
export function readEmissionRates(
  rates: readonly Item[],
  findings: Findings,
): Record<string, unknown> {
  const seen = new Set<unknown>();
  for (const { row, values } of rates) {
    if (seen.has(values.pollutant))
      findings.fault(
        row.place('pollutant'),
        `${quote(String(values.pollutant))} is repeated for this unit`,
      );
    if (!('rate' in values || 'fuel_rate' in values))
      findings.fault(row.place(), 'expected a rate or a fuel_rate');
    seen.add(values.pollutant);
  }
  const fields = [...RATE_COLUMNS].flatMap(([field, column]) => {
    const given = rates.flatMap(({ values }) =>
      column in values ? [[values.pollutant, values[column]]] : [],
    );
    return given.length > 0 ? [[field, Object.fromEntries(given)]] : [];
  });
  return Object.fromEntries(fields);
}
