import { curvesSvg } from '@switchcurve/charts/node';

const cost = (noLoad, linear) => ({ kind: 'quadratic', noLoad, linear, quadratic: 0.002 });
const problem = {
  demand: [400],
  units: [
    { name: 'Coal', minOutput: 50, maxOutput: 350, cost: cost(135, 5) },
    { name: 'Gas', minOutput: 45, maxOutput: 350, cost: cost(180, 6.72) },
  ],
};

const svg = curvesSvg(problem, { period: 1 });
console.log(svg.match(/Optimum: [^<]+/)[0]); // Optimum: λ = 7.92, α = 0
