import { type CostModel, InputError } from '@switchcurve/model';

/** The cheapest way to share one load among the running units. */
export interface SharedLoad {
  /** MW, in the order of the units. */
  readonly outputs: number[];
  /** The cost of one more MWh or, where no unit can rise, of the last. */
  readonly price: number;
  /** For an hour. */
  readonly cost: number;
}

/** MW that count as none, as a share of the load. */
const POWER_TOLERANCE = 1e-12;
/** How far above its chord a cost may lie, as a share of its size, and still count as convex. */
const CONVEXITY_TOLERANCE = 1e-6;
/** Far above any real price, and far enough under overflow for a model to multiply by it. */
const PRICE_LIMIT = 1e30;

/**
 * Shares a load among running units at equal incremental cost. It asks only for each unit's best
 * output at a price, so any convex cost model will do.
 */
export function shareLoad(units: readonly CostModel[], load: number): SharedLoad | 'infeasible' {
  if (!Number.isFinite(load)) throw new InputError(`load: expected a number of MW, got ${load}`);
  const tolerance = POWER_TOLERANCE * Math.abs(load);
  const least = sum(units.map((unit) => unit.minOutput));
  const most = sum(units.map((unit) => unit.maxOutput));
  if (load < least - tolerance || load > most + tolerance) return 'infeasible';
  const costOf = (outputs: number[]): number => sum(units.map((unit, k) => unit.cost(outputs[k])));
  if (most - least <= 2 * tolerance) {
    const outputs = units.map((unit) => unit.minOutput);
    return { outputs, price: load > 0 ? costOf(outputs) / load : 0, cost: costOf(outputs) };
  }

  const outputsAt = (price: number): number[] => units.map((unit) => unit.bestOutput(price));
  const enough = Math.min(Math.max(load, least) + tolerance, most - POWER_TOLERANCE * most);
  const [below, price] = priceWhere((each) => sum(outputsAt(each)) > enough);
  const [from, to] = [outputsAt(below), outputsAt(price)];
  const along = Math.min(1, Math.max(0, (load - sum(from)) / (sum(to) - sum(from))));
  const between = (a: number, b: number): number => a + along * (b - a);
  const outputs = units.map((unit, index) => {
    const output = between(from[index], to[index]);
    const [low, high] = [unit.cost(from[index]), unit.cost(to[index])];
    const excess = unit.cost(output) - between(low, high);
    if (excess <= CONVEXITY_TOLERANCE * (Math.abs(low) + Math.abs(high))) return output;
    throw new InputError(
      `unit ${index + 1}: its cost is not convex between ${from[index]} and ${to[index]} MW`,
    );
  });
  return { outputs, price, cost: costOf(outputs) };
}

/** The two neighbouring prices between which a test turns true. */
function priceWhere(exceeds: (price: number) => boolean): [number, number] {
  let [below, above] = [-PRICE_LIMIT, PRICE_LIMIT];
  if (exceeds(below) || !exceeds(above)) {
    throw new InputError("a cost model's bestOutput must run from its minimum to its maximum");
  }
  for (let middle = 0; below < middle && middle < above; middle = (below + above) / 2) {
    if (exceeds(middle)) above = middle;
    else below = middle;
  }
  return [below, above];
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
