import {
  bestOutput,
  type ConvexCost,
  convexCost,
  costAt,
  curveValue,
  runningCurve,
} from '@switchcurve/cost-models';
import { type Offer, offerOf, valuesOfBlocks } from '@switchcurve/model';
import { sumOf } from '../balance';
import { figure } from '../words';
import { pricesInWords, profit } from './economics';
import type { Reasoner, Situation } from './situation';

const BISECTIONS = 60;
/** Of the period's cost: a rise this small is rounding. */
const COST_ROUNDING = 1e-7;

interface Supplier {
  readonly cost: ConvexCost;
  readonly delivery: number;
}

/** Marginal prices misjudge a whole unit: the rest would cost more to move than those prices say. */
export const redispatch: Reasoner = (situation) => {
  const { system, runs, period, on } = situation;
  if (system.blocks.some(({ rows }) => rows.length > 0)) return undefined;
  const now =
    sumOf(system.units, ({ source }, unit) =>
      runs[unit].on[period]
        ? curveValue(runningCurve(source.cost, period), runs[unit].output[period])
        : 0,
    ) + sourceCost(situation);
  const rise = leastCost(suppliersIfReversed(situation), system.load[period]) - now;
  if (!(rise > COST_ROUNDING * Math.abs(now))) return undefined;

  const made = figure(Math.abs(profit(situation, period)));
  const more = `would raise this period's running cost by at least ${figure(rise * system.periodHours)}`;
  const text = on
    ? `It loses ${made} at ${pricesInWords(situation)}, but handing its output to what else is running ${more}.`
    : `It could make a profit of ${made} at ${pricesInWords(situation)}, but that price would fall as it displaced cheaper output: running it ${more}.`;
  return { kind: 'redispatch', text };
};

/** The cost of an hour of the linear blocks. */
function sourceCost({ system: { blocks }, result, period }: Situation): number {
  const values = valuesOfBlocks(blocks, result);
  return sumOf(blocks, ({ quantities }, block) =>
    sumOf(quantities, ({ cost }, each) => cost[period] * (values[block][each]?.[period] ?? 0)),
  );
}

function suppliersIfReversed({ system, runs, index, period }: Situation): Supplier[] {
  const units = system.units
    .filter((_, unit) => (runs[unit].on[period] === 1) !== (unit === index))
    .map(({ source, minOutput, maxOutput, delivery }) => ({
      cost: convexCost(runningCurve(source.cost, period), minOutput[period], maxOutput[period]),
      delivery,
    }));
  const sources = system.blocks.flatMap(({ quantities }) =>
    quantities.map((quantity) => supplierOf(offerOf(quantity, period))),
  );
  return [...units, ...sources];
}

function supplierOf({ min, max, price, fixedCost }: Offer): Supplier {
  return {
    cost: convexCost(
      { kind: 'quadratic', noLoad: fixedCost, linear: price, quadratic: 0 },
      min,
      max,
    ),
    delivery: 1,
  };
}

/** A bound on the cost of serving a load: λ·load + Σ min (C(P) − λ·delivered), near its best λ. */
function leastCost(suppliers: readonly Supplier[], load: number): number {
  const steepest = suppliers.reduce(
    (most, { cost, delivery }) => Math.max(most, steepestSlope(cost) / delivery),
    0,
  );
  let [low, high] = [-steepest, steepest];
  for (let step = 0; step < BISECTIONS; step++) {
    const price = (low + high) / 2;
    const supplied = sumOf(
      suppliers,
      ({ cost, delivery }) => delivery * bestOutput(cost, price * delivery),
    );
    if (supplied < load) low = price;
    else high = price;
  }
  const net = ({ cost, delivery }: Supplier): number => {
    const output = bestOutput(cost, high * delivery);
    return costAt(cost, output) - high * delivery * output;
  };
  return high * load + sumOf(suppliers, net);
}

function steepestSlope({ outputs, costs, quadratic }: ConvexCost): number {
  return outputs.slice(1).reduce((most, to, piece) => {
    const width = to - outputs[piece];
    return Math.max(most, Math.abs(costs[piece + 1] - costs[piece]) / width + quadratic * width);
  }, 0);
}
