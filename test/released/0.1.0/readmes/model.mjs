import { featuresOf, validate, verify } from '@switchcurve/model';

const cost = { kind: 'quadratic', noLoad: 100, linear: 10, quadratic: 0 };
const { problem } = validate({
  demand: [40, 70],
  units: [{ name: 'G1', minOutput: 10, maxOutput: 100, rampUp: 20, cost }],
});
console.log(featuresOf(problem)); // [ 'ramps' ]

const verdict = verify(problem, { units: [{ name: 'G1', on: [1, 1], output: [40, 70] }] });
const [{ message }] = verdict.violations;
console.log(verdict.cost); // 1300
console.log(message); // unit "G1" rises by 30 MW, over its limit of 20 MW in period 2
