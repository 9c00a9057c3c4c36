import * as z from 'zod';
import type { Unit } from '../unit';
import { amount, amounts, capacities, count, fields, source, name } from './fields';
import { nonZero, number, positive, series } from './fields';

const quadratic = fields({
  kind: z.literal('quadratic'),
  noLoad: number,
  linear: number,
  quadratic: amount,
});

const piecewise = fields({
  kind: z.literal('piecewise'),
  points: z.array(z.tuple([number, number])).min(1),
});

const curve = z.discriminatedUnion('kind', [quadratic, piecewise]);

const heatRate = fields({
  kind: z.literal('heat-rate'),
  fuel: curve,
  fuelPrice: series,
  variableCost: number.optional(),
});

export const runningCost: z.ZodType<Unit['cost']> = z.union([
  z.discriminatedUnion('kind', [quadratic, piecewise, heatRate]),
  z.array(curve),
]);

const startCost = z.discriminatedUnion('kind', [
  fields({
    kind: z.literal('stepped'),
    steps: z.array(fields({ afterHours: amount, cost: amount })).min(1),
  }),
  fields({
    kind: z.literal('cooling'),
    fixed: amount,
    cold: amount,
    timeConstantHours: positive,
    bankingPerHour: amount.optional(),
  }),
  fields({ kind: z.literal('banking'), fixed: amount, perHour: amount }),
]);

export const unit: z.ZodType<Unit> = fields({
  name,
  ...source,
  minOutput: amounts,
  maxOutput: capacities,
  cost: runningCost,
  startCost: z.union([amount, z.array(amount), startCost]).optional(),
  stopCost: amount.optional(),
  minUpHours: amount.optional(),
  minDownHours: amount.optional(),
  initialHours: nonZero.optional(),
  initialOutput: amount.optional(),
  rampUp: amount.optional(),
  rampDown: amount.optional(),
  startLimit: amount.optional(),
  stopLimit: amount.optional(),
  stopCeiling: amount.optional(),
  startTrajectory: z.array(amount).optional(),
  stopTrajectory: z.array(amount).optional(),
  initialStartPeriods: count.optional(),
  available: amounts.optional(),
  mustRun: z.boolean().optional(),
  status: z.array(z.boolean().nullable()).optional(),
  fixedOutput: z.array(amount.nullable()).optional(),
  maxStarts: count.optional(),
  maxStops: count.optional(),
  maxEnergy: amount.optional(),
  emissionRates: z.record(name, amount).optional(),
  fuelEmissionRates: z.record(name, amount).optional(),
  quickStart: z.boolean().optional(),
  plant: name.optional(),
  penaltyFactor: positive.optional(),
});
