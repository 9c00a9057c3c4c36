// A bounder that loads the units in merit order, and lets the last one be partly on.
//   switchcurve solve CASE --bounder ./examples/merit-order-bounder/index.mjs
//
// With a price on energy, a unit is worth running once the price passes its best average cost. A
// payment for capacity moves large units up that order, until the reserve is met. Any two prices
// prove a bound, so a search for them that falls short loses strength, and never truth.

/** @import { Bounder } from '@switchcurve/model' */

const FREE = -1;
const MEGAWATT_ROUNDING = 1e-7;
const DOUBLINGS = 24;
const BISECTIONS = 40;

/** @type {Bounder} */
export default {
  name: 'merit-order',

  // It models reserve and short periods. It ignores the rest, which can only raise the true cost.
  features: [
    'reserve',
    'short-periods',
    'minimum-times',
    'start-costs',
    'ramps',
    'start-limits',
    'energy-limits',
    'fixed-status',
  ],

  prepare({ units, demand, reserves = [], periodMinutes = 60 }) {
    const periods = demand.length;
    const capacityNeeded = demand.map((load, period) => {
      const valueOf = (series = 0) => (Array.isArray(series) ? series[period] : series);
      const add = (total, each) =>
        total + valueOf(each.megawatts) + load * valueOf(each.shareOfDemand);
      return reserves.reduce(add, load);
    });

    return (fixings) => {
      const share = new Float64Array(fixings.length);
      let lowerBound = 0;
      for (let period = 0; period < periods; period++) {
        const states = units.map((_, unit) => fixings[unit * periods + period]);
        const plan = boundPeriod(units, states, demand[period], capacityNeeded[period]);
        if (!plan) return 'infeasible';
        lowerBound += (plan.bound * periodMinutes) / 60;
        plan.shares.forEach((on, unit) => (share[unit * periods + period] = on));
      }
      return { lowerBound, share };
    };
  },
};

function boundPeriod(units, states, load, capacity) {
  let [least, most] = [0, 0];
  units.forEach(({ minOutput, maxOutput }, unit) => {
    if (states[unit] === 1) least += minOutput;
    if (states[unit] !== 0) most += maxOutput;
  });
  if (least > load + MEGAWATT_ROUNDING || most < capacity - MEGAWATT_ROUNDING) return undefined;

  // bound = energyPrice·load + capacityPrice·capacity − Σ profit of the units that run
  const planAt = (energyPrice, capacityPrice) => {
    const plan = { bound: energyPrice * load + capacityPrice * capacity, output: 0, capacity: 0 };
    plan.shares = units.map((unit, index) => {
      const { output, cost } = bestPoint(unit, energyPrice);
      const profit = energyPrice * output + capacityPrice * unit.maxOutput - cost;
      if (states[index] === FREE ? profit <= 0 : states[index] === 0) return 0;
      plan.bound -= profit;
      plan.output += output;
      plan.capacity += unit.maxOutput;
      return 1;
    });
    return plan;
  };
  const meetLoad = (capacityPrice) =>
    raisePrice((price) => planAt(price, capacityPrice), 'output', load, -1);
  return raisePrice(meetLoad, 'capacity', capacity, 0);
}

function bestPoint({ minOutput, maxOutput, cost: { noLoad, linear, quadratic } }, price) {
  const wanted = price > linear ? (price - linear) / (2 * quadratic) : 0;
  const output = Math.max(minOutput, Math.min(maxOutput, wanted));
  return { output, cost: noLoad + (linear + quadratic * output) * output };
}

/** Mixes the plans on either side of the price at which a quantity reaches its target. */
function raisePrice(planAt, quantity, target, floor) {
  const isShort = (plan) => plan[quantity] < target - MEGAWATT_ROUNDING;
  const isOver = (plan) => plan[quantity] > target + MEGAWATT_ROUNDING;
  let [low, high] = [floor, 1];
  let under = planAt(low);
  for (let step = 0; low < 0 && step < DOUBLINGS && isOver(under); step++)
    under = planAt((low *= 2));
  if (!isShort(under)) return under;
  let over = planAt(high);
  for (let step = 0; step < DOUBLINGS && isShort(over); step++) over = planAt((high *= 2));
  if (isShort(over)) return over;

  for (let step = 0; step < BISECTIONS; step++) {
    const price = (low + high) / 2;
    const plan = planAt(price);
    if (isShort(plan)) [low, under] = [price, plan];
    else [high, over] = [price, plan];
  }
  const along = Math.min(1, (target - under[quantity]) / (over[quantity] - under[quantity]));
  const mix = (from, to) => from + along * (to - from);
  return {
    bound: Math.max(under.bound, over.bound),
    output: mix(under.output, over.output),
    capacity: mix(under.capacity, over.capacity),
    shares: under.shares.map((on, unit) => mix(on, over.shares[unit])),
  };
}
