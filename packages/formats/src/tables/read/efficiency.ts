import type { Findings } from '../../findings';
import { given, type Item } from './context';
import { combine } from './values';

/** The fuel that holds a MWh of heat. */
const FUEL_PER_MWH: Readonly<Record<string, number | undefined>> = { MMBtu: 3.412142, GJ: 3.6 };

/** Beside an efficiency, a fuel's "price" for a MWh is for its heat, while its "cost" is for the output. */
export function isPriceOfHeat({ row, values }: Item): boolean {
  return 'fuel_cost' in values && /price/i.test(row.entry('fuel_cost')?.heading.text ?? '');
}

/**
 * A unit's efficiency, turned into the heat rate or the fuel cost that it implies. It applies only
 * where the header of the fuel's price says how much fuel that price is for.
 */
export function withEfficiencyApplied(unit: Item, hasPoints: boolean, findings: Findings): Item {
  const {
    row,
    values: { efficiency, ...values },
  } = unit;
  if (typeof efficiency !== 'number') return unit;
  const place = row.place('efficiency');
  const ignored = (why: string): Item => {
    findings.warn(place, `is ignored, since ${why}`);
    return { row, values };
  };
  if (hasPoints || given(unit, 'linear_cost', 'heat_rate').length > 0)
    return ignored('the unit has a cost or a heat rate of its own');

  const { fuel_cost: perMegawattHour = NaN, fuel_price: perFuel } = values;
  const heat = FUEL_PER_MWH[row.entry('fuel_price')?.heading.unit?.fuel ?? ''];
  if (perFuel === undefined ? !isPriceOfHeat(unit) : heat === undefined)
    return ignored('it needs a fuel price whose header says $/MWh, $/GJ or $/MMBtu');
  if (efficiency <= 0 || efficiency > 1) {
    findings.fault(place, 'must be above 0% and at most 100%');
    return { row, values };
  }
  if (perFuel !== undefined && heat !== undefined)
    return { row, values: { ...values, heat_rate: heat / efficiency } };
  findings.warn(
    row.place('fuel_cost'),
    'is read as the price of a MWh of heat, and divided by the efficiency. If it is for a MWh of output, rename the column to fuel_cost',
  );
  const fuelCost = combine([perMegawattHour, efficiency], (price, share) => price / share);
  return { row, values: { ...values, fuel_cost: fuelCost } };
}
