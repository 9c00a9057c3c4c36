import { branchAndBound } from '@switchcurve/branch-and-bound';
import { equalIncrementalCost } from '@switchcurve/dispatch';
import { createControl } from '@switchcurve/model';
import { switchingCurveBounder } from '@switchcurve/switching-curves';

const unit = (name, minOutput, linear) => ({
  name,
  minOutput,
  maxOutput: 100,
  cost: { kind: 'quadratic', noLoad: 100, linear, quadratic: 0 },
});
const problem = { demand: [40], units: [unit('coal', 60, 10), unit('gas', 10, 20)] };

const search = branchAndBound({
  bounder: switchingCurveBounder(),
  dispatcher: equalIncrementalCost(),
});
const { incumbent, lowerBound } = await search.solve(problem, createControl());
console.log(incumbent.commitment.join(' '), incumbent.cost, Math.round(lowerBound)); // 0 1 900 900
