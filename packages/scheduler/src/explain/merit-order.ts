import { bestOutput, type ConvexCost } from '@switchcurve/cost-models';
import { sumOf } from '../balance';

const BISECTIONS = 60;

/** Something that can move, over the range of its cost. */
export interface Mover {
  readonly cost: ConvexCost;
  /** The MW that it delivers for each MW of its own. */
  readonly delivery: number;
  /** Per MWh: how much more energy is worth at its place than where it is wanted. */
  readonly premium: number;
}

/** The cheapest outputs that deliver some MW in all, or those that come nearest. */
export function inMeritOrder(movers: readonly Mover[], wanted: number): number[] {
  const outputsAt = (price: number): number[] =>
    movers.map(({ cost, delivery, premium }) => bestOutput(cost, (price + premium) * delivery));
  const total = (outputs: readonly number[]): number =>
    sumOf(outputs, (output, each) => movers[each].delivery * output);

  let high =
    1 +
    movers.reduce(
      (most, { cost, delivery, premium }) =>
        Math.max(most, steepestSlope(cost) / Math.abs(delivery) + Math.abs(premium)),
      0,
    );
  let low = -high;
  for (let step = 0; step < BISECTIONS; step++) {
    const price = (low + high) / 2;
    if (total(outputsAt(price)) < wanted) low = price;
    else high = price;
  }
  // Those whose cost is the price itself share what is left.
  const [under, over] = [outputsAt(low), outputsAt(high)];
  const share = Math.min(
    1,
    Math.max(0, (wanted - total(under)) / (total(over) - total(under)) || 0),
  );
  return under.map((output, each) => output + share * (over[each] - output));
}

function steepestSlope({ outputs, costs, quadratic }: ConvexCost): number {
  return outputs.slice(1).reduce((most, to, piece) => {
    const width = to - outputs[piece];
    return Math.max(most, Math.abs(costs[piece + 1] - costs[piece]) / width + quadratic * width);
  }, 0);
}
