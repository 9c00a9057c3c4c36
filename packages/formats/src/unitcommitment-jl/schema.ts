import { z } from 'zod';
import { byName } from '../foreign/json';

/** The format takes `null` for a field that is left out. */
const optional = <Type extends z.ZodType>(type: Type): z.ZodType<z.output<Type> | undefined> =>
  type.nullish().transform((value) => value ?? undefined);

/** The fields of version 0.5 that only an AC power flow reads. */
const AC_FIELDS = {
  bus: ['Load (MVAr)', 'Minimum voltage (p.u.)', 'Maximum voltage (p.u.)', 'Bus type'],
  source: [
    'Minimum reactive power (MVAr)',
    'Maximum reactive power (MVAr)',
    'Apparent power limit (MVA)',
  ],
  branch: ['Shunt conductance (p.u.)', 'Shunt susceptance (p.u.)'],
  shunt: ['Susceptance (p.u.)'],
};
const passedOver = (fields: readonly string[]): object =>
  Object.fromEntries(fields.map((field) => [field, z.unknown().optional()]));

const notCandidate = {
  'Investment cost ($)': optional(
    z
      .unknown()
      .refine(
        (cost) => [cost].flat().every((each) => each === 0),
        'expected 0, since investment is not modelled',
      ),
  ),
};
const source = { ...passedOver(AC_FIELDS.source), ...notCandidate };

export const caseSchema = z.object({
  SOURCE: z.unknown().optional(),
  LICENSE: z.unknown().optional(),
  Parameters: byName,
  Buses: byName,
  Generators: byName,
  'Storage units': optional(byName),
  'Price-sensitive loads': optional(byName),
  'Transmission lines': optional(byName),
  Branches: optional(byName),
  'Shunt devices': optional(byName),
  Interfaces: optional(byName),
  'Virtual transactions': optional(byName),
  Contingencies: optional(byName),
  Reserves: optional(byName),
});

export const clockSchema = z.object({
  'Time (h)': optional(z.number().positive()),
  'Time horizon (h)': optional(z.number().positive()),
  'Time horizon (min)': optional(z.number().positive()),
  'Time step (min)': optional(z.literal([5, 6, 10, 12, 15, 20, 30, 60])),
});

/** The schemas of the sections, in which a time series has one value for each of `periods`. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- zod infers it
export function sectionSchemas(periods: number) {
  const seriesOf = <Value>(value: z.ZodType<Value>, what: string): z.ZodType<Value | Value[]> => {
    const error = `expected ${what} or a list of ${periods} of them`;
    return z.union([value, z.array(value).length(periods, { error })], { error });
  };
  const series = seriesOf(z.number(), 'a number');
  const flags = seriesOf(z.boolean(), 'true or false,');
  const amount = optional(z.number().nonnegative());
  const names = optional(z.array(z.string()));

  return {
    parameters: clockSchema.extend({
      Version: optional(z.union([z.string(), z.number()])),
      'Power balance penalty ($/MW)': optional(series),
      'Reserve shortfall penalty ($/MW)': optional(series),
      'Scenario name': optional(z.string()),
      'Scenario weight': amount,
      'Base MVA': optional(z.number().positive()),
      'Investment cost weight': amount,
    }),
    bus: z.object({
      ...passedOver(AC_FIELDS.bus),
      'Load (MW)': series,
      Longitude: optional(z.number()),
      Latitude: optional(z.number()),
    }),
    thermal: z.object({
      ...source,
      Bus: z.string(),
      Type: optional(z.string().regex(/^thermal$/i, 'expected "Thermal" or "Profiled"')),
      'Production cost curve (MW)': z.array(series).min(1),
      'Production cost curve ($)': z.array(series).min(1),
      'Startup costs ($)': optional(z.array(z.number())),
      'Startup delays (h)': optional(z.array(z.number().nonnegative())),
      'Shutdown cost ($)': optional(z.number()),
      'Minimum uptime (h)': amount,
      'Minimum downtime (h)': amount,
      'Ramp up limit (MW)': amount,
      'Ramp down limit (MW)': amount,
      'Startup limit (MW)': amount,
      'Shutdown limit (MW)': amount,
      'Initial status (h)': optional(z.number().refine((hours) => hours !== 0, 'must not be 0')),
      'Initial power (MW)': optional(z.number()),
      'Must run?': optional(flags),
      'Commitment status': optional(seriesOf(z.boolean().nullable(), 'true, false or null,')),
      'Reserve eligibility': names,
      'Non-spinning reserve capacity (MW)': amount,
      'Provides spinning reserves?': optional(flags),
    }),
    profiled: z.object({
      ...source,
      Bus: z.string(),
      Type: z.string(),
      'Cost ($/MW)': series,
      'Minimum power (MW)': optional(series),
      'Maximum power (MW)': series,
    }),
    storage: z.object({
      ...source,
      Bus: z.string(),
      'Minimum level (MWh)': optional(series),
      'Maximum level (MWh)': series,
      'Allow simultaneous charging and discharging': optional(flags),
      'Charge cost ($/MW)': series,
      'Discharge cost ($/MW)': series,
      'Charge efficiency': optional(series),
      'Discharge efficiency': optional(series),
      'Loss factor': optional(seriesOf(z.number().min(0).max(1), 'a number from 0 to 1')),
      'Minimum charge rate (MW)': optional(series),
      'Maximum charge rate (MW)': series,
      'Minimum discharge rate (MW)': optional(series),
      'Maximum discharge rate (MW)': series,
      'Initial level (MWh)': amount,
      'Last period minimum level (MWh)': amount,
      'Last period maximum level (MWh)': amount,
    }),
    load: z.object({ Bus: z.string(), 'Revenue ($/MW)': series, 'Demand (MW)': series }),
    line: z.object({
      'Source bus': z.string(),
      'Target bus': z.string(),
      /** Flows follow from the susceptance alone, in that tool too. */
      'Reactance (ohms)': optional(z.number()),
      'Susceptance (S)': z.number().refine((siemens) => siemens !== 0, 'must not be 0'),
      'Normal flow limit (MW)': optional(series),
      'Emergency flow limit (MW)': optional(series),
      'Flow limit penalty ($/MW)': optional(series),
    }),
    branch: z.object({
      ...passedOver(AC_FIELDS.branch),
      ...notCandidate,
      'Source bus': z.string(),
      'Target bus': z.string(),
      'Resistance (p.u.)': optional(z.number()),
      'Reactance (p.u.)': z.number(),
      'Tap ratio (p.u.)': optional(z.number()),
      'Phase shift (rad)': optional(z.number()),
      'Normal flow limit (MVA)': optional(series),
      'Emergency flow limit (MVA)': optional(series),
      'Flow limit penalty ($/MW)': optional(series),
      'Maximum parallel circuits': amount,
    }),
    shunt: z.object({
      ...passedOver(AC_FIELDS.shunt),
      Bus: z.string(),
      'Conductance (p.u.)': optional(z.number()),
      Status: optional(flags),
    }),
    interface: z.object({
      Branches: optional(
        byName.refine(
          (weights) => Object.values(weights).every(Number.isFinite),
          'expected a number for each branch',
        ),
      ),
      'Net flow upper limit (MW)': optional(series),
      'Net flow lower limit (MW)': optional(series),
      'Flow limit penalty ($/MW)': optional(series),
    }),
    virtual: z.object({
      Type: z.string().regex(/^(inc|dec|utc)$/i, 'expected "INC", "DEC" or "UTC"'),
      Bus: optional(z.string()),
      'Source bus': optional(z.string()),
      'Sink bus': optional(z.string()),
      'Offer price ($/MW)': optional(series),
      'Bid price ($/MW)': optional(series),
      'Maximum quantity (MW)': series,
    }),
    contingency: z.object({
      'Affected branches': names,
      'Affected lines': names,
      'Affected generators': names,
      'Affected units': names,
    }),
    reserve: z.object({
      Type: z.string().regex(/^(non-)?spinning$|flexiramp$/i, 'expected "spinning" or "flexiramp"'),
      'Amount (MW)': series,
      'Shortfall penalty ($/MW)': optional(series),
      Parent: optional(z.string()),
    }),
    reservesBeforeProducts: z.object({ 'Spinning (MW)': optional(series) }),
  };
}

export type Schemas = ReturnType<typeof sectionSchemas>;
export type Fields<Section extends keyof Schemas> = z.output<Schemas[Section]>;
export type CaseFile = z.output<typeof caseSchema>;
