import { type Unit, type UnitSchedule, valueAt } from '@switchcurve/model';
import { fullLoadCost } from '../../state/fuels';

type SortKey = (unit: Unit, schedule: UnitSchedule | undefined) => number | string;

const total = (values: readonly number[] = []): number => values.reduce((a, b) => a + b, 0);

/** The ways to sort the grid. Units that tie stay as listed. */
export const ORDERS = {
  'As listed': () => 0,
  Name: ({ name }) => name,
  Fuel: ({ fuelType = '' }) => fuelType,
  Cheapest: fullLoadCost,
  Largest: ({ maxOutput }) => -valueAt(maxOutput, 0),
  'Most time on': (_, schedule) => -total(schedule?.on),
  'Most energy': (_, schedule) => -total(schedule?.output),
} satisfies Record<string, SortKey>;

export type Order = keyof typeof ORDERS;

/** G2 comes before G10. */
const collator = new Intl.Collator(undefined, { numeric: true });

/** The units' indices, in an order. */
export function sorted(
  units: readonly Unit[],
  schedules: readonly UnitSchedule[] = [],
  order: Order,
): number[] {
  const keyOf: SortKey = ORDERS[order];
  const keys = units.map((unit, index) => keyOf(unit, schedules[index]));
  return [...keys.keys()].sort((a, b) =>
    typeof keys[a] === 'number'
      ? keys[a] - Number(keys[b])
      : collator.compare(keys[a], String(keys[b])),
  );
}
