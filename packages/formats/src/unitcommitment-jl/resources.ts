import type { FlexibleLoad, Renewable, Storage } from '@switchcurve/model';
import { defined } from '../foreign/findings';
import { readSection } from '../foreign/json';
import { mapSeries } from '../foreign/series';
import type { Context } from './context';

export function readProfiled(
  entries: readonly [string, unknown][],
  { schemas, findings, perHour }: Context,
): Renewable[] {
  return readSection(schemas.profiled, entries, 'generator', findings).map(({ name, fields }) =>
    defined({
      name,
      bus: fields.Bus,
      minOutput: fields['Minimum power (MW)'],
      maxOutput: fields['Maximum power (MW)'],
      cost: perHour(fields['Cost ($/MW)']),
    }),
  );
}

export function readPriceSensitiveLoads(context: Context): FlexibleLoad[] {
  const { file, schemas, findings, perHour } = context;
  const entries = Object.entries(file['Price-sensitive loads'] ?? {});
  return readSection(schemas.load, entries, 'price-sensitive load', findings).map(
    ({ name, fields }) => ({
      name,
      bus: fields.Bus,
      maxDemand: fields['Demand (MW)'],
      value: perHour(fields['Revenue ($/MW)']),
    }),
  );
}

export function readStorage(context: Context): Storage[] {
  const { file, schemas, findings, perHour, periodsPerHour } = context;
  // The loss factor is a period's: 1 − lossPerHour = (1 − factor)^periodsPerHour.
  const hourlyLoss = (factor: number): number =>
    periodsPerHour === 1 ? factor : 1 - (1 - factor) ** periodsPerHour;

  const entries = Object.entries(file['Storage units'] ?? {});
  return readSection(schemas.storage, entries, 'storage unit', findings).map(({ name, fields }) => {
    const both = fields['Allow simultaneous charging and discharging'] ?? true;
    const loss = fields['Loss factor'];
    return defined<Storage>({
      name,
      bus: fields.Bus,
      minLevel: fields['Minimum level (MWh)'],
      maxLevel: fields['Maximum level (MWh)'],
      initialLevel: fields['Initial level (MWh)'],
      minFinalLevel: fields['Last period minimum level (MWh)'],
      maxFinalLevel: fields['Last period maximum level (MWh)'],
      minCharge: fields['Minimum charge rate (MW)'],
      maxCharge: fields['Maximum charge rate (MW)'],
      minDischarge: fields['Minimum discharge rate (MW)'],
      maxDischarge: fields['Maximum discharge rate (MW)'],
      exclusive: Array.isArray(both) ? both.map((allowed) => !allowed) : !both || undefined,
      chargeEfficiency: fields['Charge efficiency'],
      dischargeEfficiency: fields['Discharge efficiency'],
      lossPerHour: loss && mapSeries(loss, hourlyLoss),
      chargeCost: perHour(fields['Charge cost ($/MW)']),
      dischargeCost: perHour(fields['Discharge cost ($/MW)']),
    });
  });
}
