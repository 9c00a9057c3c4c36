import { branchAndBound } from '@switchcurve/branch-and-bound';
import { equalIncrementalCost } from '@switchcurve/dispatch';
import { minUpDown } from '@switchcurve/min-up-down';
import { compile, createControl, splitPeriods } from '@switchcurve/model';
import { switchingCurveBounder } from '@switchcurve/switching-curves';

const unit = (name, linear) => ({
  name,
  minOutput: 10,
  maxOutput: 100,
  minDownHours: 2,
  cost: { kind: 'quadratic', noLoad: 50, linear, quadratic: 0 },
});
const problem = { demand: [150, 50, 150, 50], units: [unit('base', 10), unit('peak', 20)] };

const hours = splitPeriods(compile(problem));
const search = branchAndBound({
  bounder: switchingCurveBounder(),
  dispatcher: equalIncrementalCost(),
});
const best = async (period, fixings) =>
  (await search.solve(hours[period], createControl(), { fixings })).incumbent;

const day = await minUpDown(problem, {
  commit: async (period, fixings) => (await best(period, fixings))?.commitment,
  async dispatch(period, commitment) {
    const found = await best(period, Int8Array.from(commitment));
    return found ? { cost: found.cost, prices: found.dispatch.prices } : 'infeasible';
  },
});
console.log(day.commitment.slice(4).join(' '), day.cost); // 1 1 1 0 5450
