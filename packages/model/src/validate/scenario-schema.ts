import * as z from 'zod';
import {
  type Scenario,
  UNCERTAIN_FIELDS,
  UNCERTAIN_LISTS,
  type UncertainList,
} from '../scenarios/scenario';
import { fields, name, number, positive, series } from './fields';
import { runningCost } from './unit-schema';

function changes(list: UncertainList): z.ZodType {
  const values = UNCERTAIN_FIELDS[list].map((field) => [
    field,
    (list === 'units' && field === 'cost' ? runningCost : series).optional(),
  ]);
  return z.array(fields({ name, ...Object.fromEntries(values) })).optional();
}

/** The range of each value is checked once the scenario has been made a problem. */
export const scenario: z.ZodType<Scenario> = fields({
  name,
  weight: positive.optional(),
  demand: z.array(number).optional(),
  ...Object.fromEntries(UNCERTAIN_LISTS.map((list) => [list, changes(list)])),
});
