import * as z from 'zod';
import { TIME_PATTERN } from '../period-labels';
import type { Problem } from '../problem';
import { amount, amounts, capacities, count, fields, located, name } from './fields';
import { nonZero, number, positive, series, seriesOf, source } from './fields';
import { unit } from './unit-schema';

const names = z.array(name);
const efficiency = seriesOf(positive.max(1));

const time = z.union([
  z.string().regex(TIME_PATTERN, 'must be an ISO 8601 time, such as "2026-07-15T00:00"'),
  amount,
]);

const reserve = fields({
  name,
  megawatts: amounts.optional(),
  shareOfDemand: amounts.optional(),
  largestUnit: z.boolean().optional(),
  area: name.optional(),
  units: names.optional(),
  shortfallPrice: amounts.optional(),
});

const renewable = fields({
  name,
  ...source,
  minOutput: series.optional(),
  maxOutput: series,
  cost: series.optional(),
  curtailmentCost: series.optional(),
});

const storage = fields({
  name,
  ...source,
  minLevel: amounts.optional(),
  maxLevel: amounts,
  initialLevel: amount.optional(),
  cyclic: z.boolean().optional(),
  minFinalLevel: amount.optional(),
  maxFinalLevel: amount.optional(),
  maxCharge: amounts,
  maxDischarge: amounts,
  minCharge: amounts.optional(),
  minDischarge: amounts.optional(),
  exclusive: seriesOf(z.boolean()).optional(),
  chargeEfficiency: efficiency.optional(),
  dischargeEfficiency: efficiency.optional(),
  lossPerHour: seriesOf(amount.max(1)).optional(),
  chargeCost: series.optional(),
  dischargeCost: series.optional(),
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
  reactance: nonZero,
  tapRatio: positive.optional(),
  phaseShiftDegrees: number.optional(),
  limit: amounts.optional(),
  emergencyLimit: amounts.nullish(),
  overflowPrice: amounts.optional(),
});

const network = fields({
  baseMva: positive.optional(),
  buses: z.array(bus).min(1),
  lines: z.array(line),
  contingencies: z
    .array(fields({ name, lines: names.optional(), units: names.optional() }))
    .optional(),
});

const tie = fields({
  name,
  from: name,
  to: name,
  limit: amounts,
  reverseLimit: amounts.optional(),
});

/** The shape of a problem. `validate` adds the checks that span fields. */
export const problemSchema: z.ZodType<Problem> = fields({
  name: z.string().optional(),
  periodMinutes: number.min(5).max(60).optional(),
  times: z.array(time).optional(),
  demand: z.array(number),
  units: z.array(unit),
  reserves: z.array(reserve).optional(),
  lossShare: seriesOf(amount.lt(1)).optional(),
  shedPrice: amounts.optional(),
  renewables: z.array(renewable).optional(),
  storage: z.array(storage).optional(),
  flexibleLoads: z
    .array(fields({ name, ...located, maxDemand: capacities, value: series }))
    .optional(),
  plants: z.array(fields({ name, maxSimultaneousStarts: count.optional() })).optional(),
  energyLimits: z.array(energyLimit).optional(),
  network: network.optional(),
  areas: z.array(fields({ name, demand: series.optional() })).optional(),
  ties: z.array(tie).optional(),
});
