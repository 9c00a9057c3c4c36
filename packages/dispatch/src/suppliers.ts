import { type ConvexCost, mapConvexCosts } from '@switchcurve/cost-models';
import { type CompiledUnit, offerOf, type System } from '@switchcurve/model';
import type { Tranche } from './tranches';

/** A unit or a source in one period: its least output, and the tranches above that. */
export interface Supplier {
  readonly minOutput: number;
  readonly maxOutput: number;
  readonly delivery: number;
  /** Per MWh delivered at full output. */
  readonly averageCost: number;
  readonly tranches: readonly Tranche[];
}

/** The periods that `splitPeriods` cuts from a problem share their compiled units. */
const known = new WeakMap<System['units'], Supplier[][]>();

/** By unit, then by period. */
export function unitSuppliers({ units }: System): readonly (readonly Supplier[])[] {
  let suppliers = known.get(units);
  if (!suppliers) known.set(units, (suppliers = units.map(overHorizon)));
  return suppliers;
}

function overHorizon(unit: CompiledUnit, owner: number): Supplier[] {
  return mapConvexCosts(unit, (cost) => unitSupplier(cost, unit.delivery, owner));
}

function unitSupplier(cost: ConvexCost, delivery: number, owner: number): Supplier {
  const { outputs, costs, quadratic } = cost;
  const last = outputs.length - 1;
  const tranches: Tranche[] = [];
  for (let piece = 0; piece < last; piece++) {
    const width = outputs[piece + 1] - outputs[piece];
    const slope = (costs[piece + 1] - costs[piece]) / width;
    const low = slope - quadratic * width;
    const high = slope + quadratic * width;
    tranches.push({ owner, width, low, high, delivery, headroom: 1 });
  }
  const averageCost = outputs[last] > 0 ? costs[last] / (outputs[last] * delivery) : 0;
  return { minOutput: outputs[0], maxOutput: outputs[last], delivery, averageCost, tranches };
}

/** One for each of the system's linear blocks, which each make one offer. They follow the units. */
export function sourceSuppliers({ blocks, units }: System, period: number): Supplier[] {
  return blocks.map(({ quantities: [quantity] }, index) => {
    const { min: minOutput, max: maxOutput, price } = offerOf(quantity, period);
    const [owner, width] = [units.length + index, maxOutput - minOutput];
    const step = { owner, width, low: price, high: price, delivery: 1, headroom: 0 };
    const tranches = width > 0 ? [step] : [];
    return { minOutput, maxOutput, delivery: 1, averageCost: price, tranches };
  });
}
