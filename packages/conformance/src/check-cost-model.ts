import type { CostModel } from '@switchcurve/model';
import { ConformanceError } from './conformance-error';
import type { CheckOptions } from './trials';
import { short } from './witness';

const OUTPUT_STEPS = 500;

/**
 * Throws a `ConformanceError` unless a cost model is finite between its limits, and no output
 * earns more than `bestOutput` does, at prices under, among and over its incremental costs.
 */
export function checkCostModel(
  model: CostModel,
  { tolerance = 1e-6 }: Pick<CheckOptions, 'tolerance'> = {},
): void {
  const { minOutput, maxOutput } = model;
  const span = maxOutput - minOutput;
  if (!(span >= 0 && span < Infinity)) reject(`has limits of ${minOutput} to ${maxOutput} MW`);
  const costOf = (output: number): number => {
    const cost = model.cost(output);
    return Number.isFinite(cost) ? cost : reject(`costs ${cost} at ${short(output)} MW`);
  };
  const points = Array.from({ length: OUTPUT_STEPS + 1 }, (_, step) => {
    const output = Math.min(maxOutput, minOutput + (span * step) / OUTPUT_STEPS);
    return { output, cost: costOf(output) };
  });
  const largest = Math.max(...points.map(({ cost }) => Math.abs(cost)));

  for (const price of pricesToTry(points)) {
    const best = model.bestOutput(price);
    const chose = `chose ${typeof best === 'number' ? short(best) : best} MW at a price of ${short(price)}`;
    if (!(best >= minOutput - tolerance * span && best <= maxOutput + tolerance * span))
      reject(`${chose}, outside its limits of ${minOutput} to ${maxOutput} MW`);
    const profit = price * best - costOf(best);
    const gain = ({ output, cost }: Point): number => price * output - cost - profit;
    const rival = points.reduce((most, point) => (gain(point) > gain(most) ? point : most));
    if (gain(rival) > tolerance * (largest + Math.abs(price * maxOutput)))
      reject(`${chose}, but ${short(rival.output)} MW earns ${short(gain(rival))} more`);
  }
}

interface Point {
  readonly output: number;
  readonly cost: number;
}

/** The slopes between neighbours, and an even spread that runs past them on both sides. */
function pricesToTry(points: readonly Point[]): number[] {
  const slopes = points
    .slice(1)
    .map(
      ({ output, cost }, before) => (cost - points[before].cost) / (output - points[before].output),
    )
    .filter(Number.isFinite);
  const reach = 2 * Math.max(1, ...slopes.map(Math.abs));
  const spread = points.map((_, step) => reach * ((2 * step) / OUTPUT_STEPS - 1));
  return [0, ...slopes, ...spread];
}

function reject(predicate: string): never {
  throw new ConformanceError(`The cost model ${predicate}.`);
}
