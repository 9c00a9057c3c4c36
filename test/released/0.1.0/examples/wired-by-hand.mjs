// The five core packages, wired together without the scheduler: cost models, dispatch, switching
// curves, branch and bound, and minimum up and down times.
//   node examples/wired-by-hand/index.mjs

import { branchAndBound } from '@switchcurve/branch-and-bound';
import { scheduleCost } from '@switchcurve/cost-models';
import { equalIncrementalCost } from '@switchcurve/dispatch';
import { minUpDown } from '@switchcurve/min-up-down';
import { compile, createControl, splitPeriods, validate, verify } from '@switchcurve/model';
import { switchingCurveBounder } from '@switchcurve/switching-curves';

const quadratic = (noLoad, linear, quadratic) => ({ kind: 'quadratic', noLoad, linear, quadratic });
const { problem } = validate({
  demand: [250, 420, 300, 450, 520, 240],
  reserves: [{ name: 'spinning', shareOfDemand: 0.1 }],
  units: [
    { name: 'coal', minOutput: 100, maxOutput: 350, cost: quadratic(500, 12, 0.004) },
    { name: 'gas', minOutput: 40, maxOutput: 180, cost: quadratic(300, 18, 0.01), minDownHours: 3 },
    { name: 'oil', minOutput: 10, maxOutput: 80, cost: quadratic(100, 35, 0.02), startCost: 150 },
  ],
});

const control = createControl();
const dispatcher = equalIncrementalCost();
const search = branchAndBound({ bounder: switchingCurveBounder(), dispatcher });

// Each hour by itself is solved exactly, and the sum of those optima bounds the day.
const hours = splitPeriods(compile(problem));
const optima = await Promise.all(hours.map((hour) => search.solve(hour, control)));
const lowerBound = optima.reduce((sum, optimum) => sum + optimum.lowerBound, 0);

// The heuristic joins the hours, and asks for one again wherever a minimum time holds a unit.
const dispatchers = await Promise.all(hours.map((hour) => dispatcher.prepare(hour, control)));
const day = await minUpDown(problem, {
  async commit(period, fixings) {
    const { incumbent } = await search.solve(hours[period], control, { fixings });
    return incumbent?.commitment;
  },
  async dispatch(period, commitment) {
    const dispatch = await dispatchers[period](commitment);
    if (dispatch === 'infeasible') return dispatch;
    return {
      cost: scheduleCost(compile(hours[period]), commitment, dispatch),
      prices: dispatch.prices,
    };
  },
});
if (!day) throw new Error('The heuristic found no schedule');

const dispatchDay = await dispatcher.prepare(problem, control);
const { output } = await dispatchDay(day.commitment);
const row = (values, unit) => hours.map((_, period) => values[unit * hours.length + period]);
const units = problem.units.map(({ name }, unit) => ({
  name,
  on: row(day.commitment, unit),
  output: row(output, unit),
}));

const { cost, violations } = verify(problem, { units });
for (const { name, on } of units) console.log(`${name}: ${on.join('')}`);
console.log(
  `cost ${cost.toFixed(2)}, bound ${lowerBound.toFixed(2)}, ${violations.length} violations`,
);
