import * as z from 'zod';
import { TIME_PATTERN } from '../period-labels';
import type { Problem } from '../problem';
import { SCHEMAS } from '../resources/kinds';
import { amount, amounts, count, fields, name } from './fields';
import { number, positive, series, seriesOf } from './fields';
import { scenario } from './scenario-schema';
import { unit } from './unit-schema';

const names = z.array(name);

const time = z.union([
  z.string().regex(TIME_PATTERN, 'must be an ISO 8601 time, such as "2026-07-15T00:00"'),
  amount,
]);

const reserve = fields({
  name,
  megawatts: amounts.optional(),
  shareOfDemand: amounts.optional(),
  largestUnit: z.boolean().optional(),
  direction: z.enum(['up', 'down']).optional(),
  responseMinutes: positive.optional(),
  offline: z.boolean().optional(),
  countsToward: name.optional(),
  durationHours: positive.optional(),
  area: name.optional(),
  units: names.optional(),
  shortfallPrice: amounts.optional(),
});

const energyLimit = fields({
  name,
  units: names.min(1),
  measure: z.enum(['energy', 'fuel']).optional(),
  min: number.optional(),
  max: number.optional(),
});

const bus = fields({
  name,
  demand: series.optional(),
  area: name.optional(),
  x: number.optional(),
  y: number.optional(),
});

const line = fields({
  name,
  from: name,
  to: name,
  reactance: number,
  tapRatio: positive.optional(),
  phaseShiftDegrees: number.optional(),
  limit: amounts.optional(),
  emergencyLimit: amounts.nullish(),
  overflowPrice: amounts.optional(),
});

const lineInterface = fields({
  name,
  lines: z.array(fields({ name, weight: number.optional() })).min(1),
  min: series.optional(),
  max: series.optional(),
  overflowPrice: amounts.optional(),
});

const network = fields({
  baseMva: positive.optional(),
  buses: z.array(bus).min(1),
  lines: z.array(line),
  contingencies: z
    .array(fields({ name, lines: names.optional(), units: names.optional() }))
    .optional(),
  interfaces: z.array(lineInterface).optional(),
});

/** The shape of a problem. `validate` adds the checks that span fields. */
export const problemSchema: z.ZodType<Problem> = fields({
  name: z.string().optional(),
  periodMinutes: number
    .min(5)
    .max(24 * 60)
    .optional(),
  times: z.array(time).optional(),
  demand: z.array(number),
  units: z.array(unit),
  reserves: z.array(reserve).optional(),
  lossShare: seriesOf(amount.lt(1)).optional(),
  shedPrice: amounts.optional(),
  plants: z.array(fields({ name, maxSimultaneousStarts: count.optional() })).optional(),
  energyLimits: z.array(energyLimit).optional(),
  emissions: z
    .array(fields({ name, price: amounts.optional(), max: amount.optional() }))
    .optional(),
  network: network.optional(),
  areas: z.array(fields({ name, demand: series.optional() })).optional(),
  ...Object.fromEntries(
    Object.entries(SCHEMAS).map(([list, schema]) => [list, z.array(schema()).optional()]),
  ),
  scenarios: z.array(scenario).min(1).optional(),
});
