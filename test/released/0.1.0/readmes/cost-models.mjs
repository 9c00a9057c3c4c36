import { quadraticCost, startCostAfter, tabulate } from '@switchcurve/cost-models';

const coal = quadraticCost({ minOutput: 50, maxOutput: 200, linear: 10, quadratic: 0.025 });
console.log(coal.cost(100)); // 1250
console.log(coal.bestOutput(16)); // 120

// Any cost of your own becomes points, which a problem can hold as a unit's `cost`.
const kinked = { minOutput: 0, maxOutput: 100, cost: (output) => Math.max(500, 10 * output) };
console.log(tabulate(kinked).points.join(' ')); // 0,500 50,500 100,1000

console.log(startCostAfter({ kind: 'banking', fixed: 200, perHour: 30 }, 4)); // 320
