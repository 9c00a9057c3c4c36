import { type CompiledUnit, type Curve, valueAt } from '@switchcurve/model';
import { curveValue, runningCurve } from './curve';

/**
 * The convex hull of a running cost between a unit's limits, which is all that prices can see.
 * Between breakpoints a and b, an hour costs `chord(P) + quadratic·(P − a)(P − b)`.
 */
export interface ConvexCost {
  /** Rising, from the minimum output to the maximum. Just one where those are equal. */
  readonly outputs: readonly number[];
  /** At each of `outputs`. */
  readonly costs: readonly number[];
  readonly quadratic: number;
}

/** The greatest convex cost that nowhere exceeds a curve between a unit's limits. */
export function convexCost(curve: Curve, minOutput: number, maxOutput: number): ConvexCost {
  const outputs = [minOutput];
  const costs = [curveValue(curve, minOutput)];
  const extend = (output: number, cost: number): void => {
    if (output <= outputs[outputs.length - 1]) return;
    // Drop each breakpoint that lies on or above the chord from the one before it to the new one.
    for (let last = outputs.length - 1; last > 0; last--) {
      const from = outputs[last - 1];
      const fromCost = costs[last - 1];
      if ((costs[last] - fromCost) * (output - from) < (cost - fromCost) * (outputs[last] - from))
        break;
      outputs.pop();
      costs.pop();
    }
    outputs.push(output);
    costs.push(cost);
  };
  if (curve.kind === 'piecewise') {
    for (const [output, cost] of curve.points) if (output < maxOutput) extend(output, cost);
  }
  extend(maxOutput, curveValue(curve, maxOutput));
  return { outputs, costs, quadratic: curve.kind === 'quadratic' ? curve.quadratic : 0 };
}

/** Every stage of a solve asks for them. */
const known = new WeakMap<CompiledUnit, ConvexCost[]>();

/** One for each period, read-only. Successive periods with the same cost and limits share one object. */
export function convexCosts(unit: CompiledUnit): ConvexCost[] {
  let costs = known.get(unit);
  if (!costs) known.set(unit, (costs = hullsOf(unit)));
  return costs;
}

/** What `convert` makes of each period's convex cost. It is called once for the periods that share one. */
export function mapConvexCosts<Form>(
  unit: CompiledUnit,
  convert: (cost: ConvexCost) => Form,
): Form[] {
  const costs = convexCosts(unit);
  const forms = new Array<Form>(costs.length);
  for (let from = 0, to = 0; from < costs.length; from = to) {
    if (costs[from] === costs[costs.length - 1]) to = costs.length;
    while (costs[to] === costs[from]) to++;
    forms.fill(convert(costs[from]), from, to);
  }
  return forms;
}

function hullsOf({ source, minOutput, maxOutput }: CompiledUnit): ConvexCost[] {
  const { cost } = source;
  const sameCost = (period: number): boolean =>
    'kind' in cost
      ? cost.kind !== 'heat-rate' ||
        valueAt(cost.fuelPrice, period) === valueAt(cost.fuelPrice, period - 1)
      : cost[period] === cost[period - 1];

  const costs: ConvexCost[] = [];
  for (let period = 0; period < minOutput.length; period++) {
    const unchanged =
      period > 0 &&
      minOutput[period] === minOutput[period - 1] &&
      maxOutput[period] === maxOutput[period - 1] &&
      sameCost(period);
    costs.push(
      unchanged
        ? costs[period - 1]
        : convexCost(runningCurve(cost, period), minOutput[period], maxOutput[period]),
    );
  }
  return costs;
}

/** The cost of an hour at an output between the limits. */
export function costAt({ outputs, costs, quadratic }: ConvexCost, output: number): number {
  if (outputs.length === 1) return costs[0];
  let piece = 1;
  while (piece < outputs.length - 1 && output > outputs[piece]) piece++;
  const from = outputs[piece - 1];
  const to = outputs[piece];
  const slope = (costs[piece] - costs[piece - 1]) / (to - from);
  return costs[piece - 1] + (output - from) * (slope + quadratic * (output - to));
}

/** The least output that minimises `cost − price·output`. */
export function bestOutput({ outputs, costs, quadratic }: ConvexCost, price: number): number {
  for (let piece = 1; piece < outputs.length; piece++) {
    const from = outputs[piece - 1];
    const width = outputs[piece] - from;
    // The incremental cost runs from slope − quadratic·width to slope + quadratic·width.
    const lowest = (costs[piece] - costs[piece - 1]) / width - quadratic * width;
    if (price <= lowest) return from;
    if (price < lowest + 2 * quadratic * width) return from + (price - lowest) / (2 * quadratic);
  }
  return outputs[outputs.length - 1];
}
