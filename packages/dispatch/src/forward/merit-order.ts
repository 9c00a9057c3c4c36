import type { System } from '@switchcurve/model';
import { type Supplier, unitSuppliers } from '../suppliers';
import { incrementalCost } from '../tranches';

/** A tranche whose incremental cost rises is offered in this many steps. */
const STEPS_PER_SLOPE = 8;

/** Output that a unit or a block's quantity can add at one price. */
export interface Step {
  /** A unit, or counted on from the units through every block's quantities in turn. */
  readonly owner: number;
  readonly island: number;
  /** The owner's supply once the step is full. */
  readonly top: number;
  /** MW delivered for each MW, and the cost of a MWh delivered. */
  readonly delivery: number;
  readonly price: number;
}

/**
 * Gives a period's steps, the units' and some others, from the cheapest. The units whose costs and
 * limits never change are sorted only once.
 */
export function meritOrder(
  system: System,
  islandOf: ArrayLike<number>,
): (period: number, others: readonly Step[]) => readonly Step[] {
  const suppliers = unitSuppliers(system);
  const stepsIn = (period: number, units: readonly number[]): Step[] =>
    units.flatMap((unit) =>
      stepsOf(suppliers[unit][period], unit, islandOf[system.units[unit].node]),
    );
  const isSteady = (unit: number): boolean => suppliers[unit][0] === suppliers[unit].at(-1);
  const all = [...suppliers.keys()];
  const varying = all.filter((unit) => !isSteady(unit));
  const steady = stepsIn(0, all.filter(isSteady)).sort(byPrice);
  return (period, others) => {
    const changing = stepsIn(period, varying).concat(others);
    return changing.length > 0 ? steady.concat(changing).sort(byPrice) : steady;
  };
}

export function byPrice(a: Step, b: Step): number {
  return a.price - b.price;
}

function stepsOf(
  { minOutput, delivery, tranches }: Supplier,
  owner: number,
  island: number,
): Step[] {
  const steps: Step[] = [];
  let bottom = minOutput;
  for (const tranche of tranches) {
    const count = tranche.high > tranche.low ? STEPS_PER_SLOPE : 1;
    const width = tranche.width / count;
    for (let step = 1; step <= count; step++) {
      const price = incrementalCost(tranche, (step - 0.5) * width) / delivery;
      steps.push({ owner, island, top: bottom + step * width, delivery, price });
    }
    bottom += tranche.width;
  }
  return steps;
}
