// A dispatcher that bisects on the price until the running units meet the demand.
//   switchcurve solve CASE --dispatcher ./examples/bisection-dispatcher/index.mjs

/** @import { Dispatcher, Problem, Unit } from '@switchcurve/model' */

const MEGAWATT_ROUNDING = 1e-7;
const BISECTIONS = 80;

/** @type {Dispatcher} */
export default {
  name: 'bisection',

  // Apart from reserve, these bear only on which units run, and that is settled before a dispatch.
  features: [
    'reserve',
    'fixed-status',
    'minimum-times',
    'start-costs',
    'start-limits',
    'short-periods',
  ],

  prepare(problem) {
    const { units, demand, reserves = [] } = problem;
    const periods = demand.length;

    return (commitment) => {
      const output = new Float64Array(commitment.length);
      const energy = [];
      for (let period = 0; period < periods; period++) {
        const running = [...units.keys()].filter((unit) => commitment[unit * periods + period]);
        const fleet = running.map((unit) => units[unit]);
        const hour = dispatchPeriod(fleet, demand[period], reserveNeeded(problem, period));
        if (!hour) return 'infeasible';
        running.forEach((unit, rank) => (output[unit * periods + period] = hour.outputs[rank]));
        energy.push(hour.price);
      }
      // Without ramps, the commitment alone fixes the headroom, so reserve costs nothing more.
      const free = reserves.map(({ name }) => ({ name, price: demand.map(() => 0) }));
      return { output, prices: { energy, ...(free.length > 0 && { reserves: free }) } };
    };
  },
};

/** @type {(fleet: Unit[], demand: number, reserve: number) => { outputs: number[], price: number } | undefined} */
function dispatchPeriod(fleet, demand, reserve) {
  const least = sum(fleet.map((unit) => unit.minOutput));
  const most = sum(fleet.map((unit) => unit.maxOutput));
  if (least > demand + MEGAWATT_ROUNDING || most < demand + reserve - MEGAWATT_ROUNDING) return;
  if (fleet.length === 0) return { outputs: [], price: 0 };

  let low = Math.min(...fleet.map((unit) => incrementalCost(unit, unit.minOutput)));
  let high = Math.max(...fleet.map((unit) => incrementalCost(unit, unit.maxOutput)));
  let under = fleet.map((unit) => unit.minOutput);
  let over = fleet.map((unit) => unit.maxOutput);
  for (let step = 0; step < BISECTIONS; step++) {
    const price = (low + high) / 2;
    const outputs = fleet.map((unit) => outputAt(unit, price));
    if (sum(outputs) <= demand) [low, under] = [price, outputs];
    else [high, over] = [price, outputs];
  }

  // A linear cost makes the supply jump at one price. Units that tie there share what is left.
  const jump = sum(over) - sum(under);
  const along = jump > 0 ? Math.min(1, Math.max(0, (demand - sum(under)) / jump)) : 0;
  return { outputs: under.map((from, rank) => from + along * (over[rank] - from)), price: high };
}

function incrementalCost({ cost }, output) {
  return cost.linear + 2 * cost.quadratic * output;
}

function outputAt({ cost, minOutput, maxOutput }, price) {
  if (price <= cost.linear) return minOutput;
  return Math.min(maxOutput, Math.max(minOutput, (price - cost.linear) / (2 * cost.quadratic)));
}

/** @type {(problem: Problem, period: number) => number} */
function reserveNeeded({ reserves = [], demand }, period) {
  const now = (series = 0) => (typeof series === 'number' ? series : series[period]);
  return sum(
    reserves.map((each) => now(each.megawatts) + now(each.shareOfDemand) * demand[period]),
  );
}

function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}
