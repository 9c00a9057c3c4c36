import { z } from 'zod';
import { byName } from '../foreign/json';

const flag = z.literal([0, 1, false, true]);
const amount = z.number().nonnegative();

export const caseSchema = z.object({
  time_periods: z.int().positive(),
  demand: z.array(z.number()),
  reserves: z.array(amount).optional(),
  thermal_generators: byName,
  renewable_generators: byName.optional(),
});

export const thermalSchema = z.object({
  name: z.string().optional(),
  must_run: flag,
  power_output_minimum: amount,
  power_output_maximum: amount,
  ramp_up_limit: amount,
  ramp_down_limit: amount,
  ramp_startup_limit: amount,
  ramp_shutdown_limit: amount,
  time_up_minimum: amount,
  time_down_minimum: amount,
  power_output_t0: amount,
  unit_on_t0: flag,
  time_up_t0: amount,
  time_down_t0: amount,
  startup: z.array(z.strictObject({ lag: amount, cost: z.number() })),
  piecewise_production: z.array(z.strictObject({ mw: z.number(), cost: z.number() })).min(1),
});

export const renewableSchema = z.object({
  name: z.string().optional(),
  power_output_minimum: z.array(z.number()),
  power_output_maximum: z.array(z.number()),
});

export type Thermal = z.output<typeof thermalSchema>;

/** Stands for 0 hours on or off, which PGLib-UC can say and the sign of `initialHours` cannot. */
export const JUST_SWITCHED_HOURS = 1e-6;
