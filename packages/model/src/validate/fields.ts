import * as z from 'zod';
import { quoted, suggestion } from './wording';

/** An object with these fields and no others. A stray one is answered with the nearest known. */
export function fields<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<Shape, z.core.$strict> {
  const unknown = (key: string): string =>
    `an unknown field ${quoted(key)}${suggestion(key, Object.keys(shape))}`;
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `has ${issue.keys.slice(0, 5).map(unknown).join(', and ')}`
        : undefined,
  });
}

export function seriesOf<Value extends z.ZodType>(
  value: Value,
): z.ZodUnion<[Value, z.ZodArray<Value>]> {
  return z.union([value, z.array(value)]);
}

export const name = z.string().min(1);
export const number = z.number();
export const amount = z.number().min(0);
export const positive = z.number().positive();
export const count = z.int().min(0);
export const nonZero = z.number().refine((value) => value !== 0, 'must not be 0');
export const series = seriesOf(number);
export const amounts = seriesOf(amount);

/** Past this, a range is so wide that rounding swallows the differences between real outputs. */
const MOST_MEGAWATTS = 1e9;
export const capacities = seriesOf(amount.max(MOST_MEGAWATTS));

export const located = { bus: name.optional(), area: name.optional() };
export const source = { ...located, fuelType: name.optional() };
