import { convexCost, runningCurve } from '@switchcurve/cost-models';
import {
  type CompiledUnit,
  type Module,
  offerOf,
  type Problem,
  type Reserve,
  type System,
  type Unit,
} from '@switchcurve/model';
import { plainUnit, quadraticUnder } from './plain-unit';

/** A product with no other field is firm, and only the headroom of running units can serve it. */
const SPINNING_FIELDS: readonly string[] = [
  'name',
  'megawatts',
  'shareOfDemand',
  'largestUnit',
  'area',
] satisfies (keyof Reserve)[];

/** An hour of any schedule costs at least `constant` plus the least cost of `problem`. */
export interface RelaxedPeriod {
  /** The case's units come first. The rest stand for its other resources, and are to be fixed on. */
  readonly problem: Problem;
  readonly constant: number;
}

/**
 * One period on one bus, with no rule that joins it to another, and with costs that never pass the
 * true ones. Power is in MW delivered.
 */
export function relaxPeriod(system: System, module: Module, period: number): RelaxedPeriod {
  const { least, constant, widthAtPrice } = supplyOfBlocks(system, period);
  const taken = new Set(system.units.map(({ source }) => source.name));
  const others = [...widthAtPrice].map(([linear, maxOutput], index): Unit => {
    let name = `other supply ${index + 1}`;
    while (taken.has(name)) name += '′';
    const cost = { kind: 'quadratic', noLoad: 0, linear, quadratic: 0 } as const;
    return { name, minOutput: 0, maxOutput, cost };
  });
  const megawatts = module.features.includes('reserve') ? spinningReserve(system, period) : 0;
  const problem = {
    demand: [Math.max(0, system.load[period] - least)],
    units: [...system.units.map((unit) => relaxUnit(unit, module, period)), ...others],
    ...(megawatts > 0 && { reserves: [{ name: 'spinning', megawatts }] }),
  };
  return { problem, constant };
}

function relaxUnit(unit: CompiledUnit, { features }: Module, period: number): Unit {
  const { delivery } = unit;
  const [min, max] = [unit.minOutput[period], unit.maxOutput[period]];
  const limits = { minOutput: delivery * min, maxOutput: delivery * max };
  const curve = runningCurve(unit.source.cost, period);
  if (curve.kind === 'piecewise' && features.includes('piecewise-costs')) {
    const { outputs, costs } = convexCost(curve, min, max);
    const points = outputs.map((output, point) => [delivery * output, costs[point]] as const);
    return plainUnit(unit, { ...limits, cost: { kind: 'piecewise', points } });
  }
  const { kind, noLoad, linear, quadratic } = quadraticUnder(unit, period);
  const cost = { kind, noLoad, linear: linear / delivery, quadratic: quadratic / delivery ** 2 };
  return plainUnit(unit, { ...limits, cost });
}

/** With its block's own rows set aside, each quantity offers MW above its least, at one price. Trajectories are free. */
function supplyOfBlocks(
  { blocks, units }: System,
  period: number,
): { least: number; constant: number; widthAtPrice: Map<number, number> } {
  const widthAtPrice = new Map<number, number>();
  let [least, constant] = [0, 0];
  for (const { quantities, fixedCost } of blocks) {
    constant += fixedCost[period];
    for (const quantity of quantities) {
      const { min, max, price, fixedCost: ofQuantity } = offerOf(quantity, period);
      least += min;
      constant += ofQuantity + price * min;
      const width = max - min;
      if (width > 0) widthAtPrice.set(price, (widthAtPrice.get(price) ?? 0) + width);
    }
  }
  for (const { trajectory, delivery } of units) {
    const width = delivery * (trajectory?.most[period] ?? 0);
    if (width > 0) widthAtPrice.set(0, (widthAtPrice.get(0) ?? 0) + width);
  }
  return { least, constant, widthAtPrice };
}

/** Reserve is not scaled by a penalty factor, so in MW delivered it would ask for too much. */
function spinningReserve({ problem, reserves, units }: System, period: number): number {
  if (units.some(({ delivery }) => delivery < 1)) return 0;
  const { reserves: products = [] } = problem;
  const isSpinning = (product: number): boolean =>
    Object.entries(products[product]).every(
      ([field, value]) => value === undefined || SPINNING_FIELDS.includes(field),
    ) && !products.some(({ countsToward }) => countsToward === products[product].name);
  return reserves.reduce(
    (sum, { requirement }, product) => sum + (isSpinning(product) ? requirement[period] : 0),
    0,
  );
}
