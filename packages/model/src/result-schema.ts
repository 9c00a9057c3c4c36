import * as z from 'zod';
import { RESOURCE_KINDS } from './resources/kinds';
import type { Result } from './result';

const name = z.string();
const numbers = z.array(z.number());
const bound = z.number().nullable();

/** A result may gain fields, so a reader keeps those that it does not know. */
const object = z.looseObject;

function namedList<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodArray<z.ZodObject<{ name: z.ZodString } & Shape, z.core.$loose>> {
  return z.array(object({ name, ...shape }));
}

const byRole = object({ dispatcher: z.number(), bounder: z.number() }).optional();

const run = {
  times: z.array(z.union([z.string(), z.number()])).optional(),
  seconds: z.number(),
  modules: object({
    engine: name,
    dispatcher: name,
    bounder: name,
    boundRestsOn: name.optional(),
    calls: byRole,
    seconds: byRole,
  }),
  warnings: z.array(z.string()).optional(),
};

const resources = RESOURCE_KINDS.map(({ list, series, optionalSeries = [] }) => {
  const fields = [
    ...series.map((field) => [field, numbers] as const),
    ...optionalSeries.map((field) => [field, numbers.optional()] as const),
    ['reserves', namedList({ held: numbers }).optional()] as const,
  ];
  return [list, namedList(Object.fromEntries<z.ZodType>(fields)).optional()] as const;
});

const schedule = {
  units: namedList({
    on: numbers,
    output: numbers,
    reserves: namedList({ held: numbers }).optional(),
  }),
  ...Object.fromEntries(resources),
  shed: namedList({ load: numbers }).optional(),
  recoveries: z
    .array(object({ contingency: name, units: namedList({ pickup: numbers }) }))
    .optional(),
};

const prices = object({
  energy: numbers,
  reserves: namedList({ price: numbers }).optional(),
  buses: namedList({ energy: numbers }).optional(),
  areas: namedList({ energy: numbers }).optional(),
  limits: namedList({ line: name.optional(), price: numbers }).optional(),
  caps: namedList({ price: numbers }).optional(),
});

const solved = object({
  status: z.enum(['optimal', 'within-gap', 'stopped']),
  cost: z.number(),
  lowerBound: bound,
  gap: bound,
  ...run,
  ...schedule,
  prices,
  boundPrices: object({
    energy: numbers,
    reserves: namedList({ price: numbers }).optional(),
  }).optional(),
  costs: z.object({ running: z.number(), start: z.number() }).catchall(z.number()).optional(),
  emissions: namedList({ total: z.number(), price: z.union([z.number(), numbers]) }).optional(),
  fuels: namedList({ output: numbers }).optional(),
  lines: namedList({
    flow: numbers,
    price: numbers,
    contingency: z.array(name.nullable()).optional(),
    flowAfter: z.array(bound).optional(),
  }).optional(),
  shortfalls: namedList({
    kind: z.enum(['load', 'reserve', 'line']),
    megawatts: numbers,
    scenario: name.optional(),
  }).optional(),
  scenarios: namedList({ weight: z.number(), cost: z.number(), ...schedule, prices }).optional(),
  uncertainty: object({
    meanForecast: object({ cost: bound, unserved: z.array(name) }),
    perfectForesight: object({ cost: bound, lowerBound: bound }),
  }).optional(),
  stages: namedList({
    engine: z.string().optional(),
    cost: z.number().optional(),
    lowerBound: z.number().optional(),
    changes: z.number().optional(),
  }).optional(),
});

const cause = object({
  period: z.int().min(1),
  message: z.string(),
  constraint: z.string(),
  units: z.array(name),
  shortfall: z.number().nullable(),
});

/** The shape of a result. Whether its schedule is feasible is for `verify` to say. */
export const resultSchema: z.ZodType<Result> = z.discriminatedUnion('status', [
  solved,
  object({ status: z.literal('infeasible'), ...run, causes: z.array(cause) }),
  object({ status: z.literal('unknown'), ...run, lowerBound: bound }),
]);
