import { quadraticCost } from '@switchcurve/cost-models';
import { shareLoad } from '@switchcurve/dispatch';

const { outputs, price } = shareLoad(
  [
    quadraticCost({ minOutput: 0, maxOutput: 200, linear: 10, quadratic: 0.01 }),
    quadraticCost({ minOutput: 0, maxOutput: 200, linear: 11, quadratic: 0.02 }),
  ],
  200,
);
console.log(outputs.map(Math.round).join(' '), price.toFixed(2)); // 150 50 13.00
