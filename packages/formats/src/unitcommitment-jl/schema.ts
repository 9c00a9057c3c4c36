import { z } from 'zod';
import { byName } from '../foreign/json';

/** The format takes `null` for a field that is left out. */
const optional = <Type extends z.ZodType>(type: Type): z.ZodType<z.output<Type> | undefined> =>
  type.nullish().transform((value) => value ?? undefined);

export const caseSchema = z.object({
  SOURCE: z.unknown().optional(),
  LICENSE: z.unknown().optional(),
  Parameters: byName,
  Buses: byName,
  Generators: byName,
  'Storage units': optional(byName),
  'Price-sensitive loads': optional(byName),
  'Transmission lines': optional(byName),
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
    }),
    bus: z.object({ 'Load (MW)': series }),
    thermal: z.object({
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
      'Provides spinning reserves?': optional(flags),
    }),
    profiled: z.object({
      Bus: z.string(),
      Type: z.string(),
      'Cost ($/MW)': series,
      'Minimum power (MW)': optional(series),
      'Maximum power (MW)': series,
    }),
    storage: z.object({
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
    contingency: z.object({
      'Affected lines': names,
      'Affected generators': names,
      'Affected units': names,
    }),
    reserve: z.object({
      Type: z.string().regex(/^(non-)?spinning$|flexiramp$/i, 'expected "spinning" or "flexiramp"'),
      'Amount (MW)': series,
      'Shortfall penalty ($/MW)': optional(series),
    }),
    reservesBeforeProducts: z.object({ 'Spinning (MW)': optional(series) }),
  };
}

export type Schemas = ReturnType<typeof sectionSchemas>;
export type Fields<Section extends keyof Schemas> = z.output<Schemas[Section]>;
export type CaseFile = z.output<typeof caseSchema>;
