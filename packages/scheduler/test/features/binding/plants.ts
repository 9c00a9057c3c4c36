import type { Curve, HeatRateCost } from '@switchcurve/model';
import { A, B, binds, C } from './binds';

const burning = (fuel: Curve, fuelPrice: number): HeatRateCost => ({
  kind: 'heat-rate',
  fuel,
  fuelPrice,
});
const polynomial = (linear: number, quadratic = 0): Curve => ({
  kind: 'quadratic',
  noLoad: 0,
  linear,
  quadratic,
});
// A alone: 160 MWh at 10.
const flat = [{ demand: [80, 80], units: [A(), B(), C()] }, 1600] as const;
const atPlant = { plant: 'P', minOutput: 20, initialHours: -1 };

binds('the crew limit', {
  // 800 + (1000 + 3000 + 50·40)
  without: [
    { demand: [80, 250], units: [A(), B(atPlant), C(atPlant)], plants: [{ name: 'P' }] },
    6800,
  ],
  // B starts an hour early, and idles at 20 MW for 20·(30 − 10).
  with: [{ plants: [{ name: 'P', maxSimultaneousStarts: 1 }] }, 7200],
  ignoring: 'crew',
});

binds("one unit's energy limit", {
  without: flat,
  // 100·10 + 60·30, and one more MWh comes from B.
  with: [{ units: [A({ maxEnergy: 100 }), B(), C()] }, 2800],
  ignoring: 'energy',
});

binds("a group's energy limit", {
  without: flat,
  // 130·10 + 30·40
  with: [{ energyLimits: [{ name: 'dam', units: ['A', 'B'], max: 130 }] }, 2500],
  ignoring: 'energy',
});

binds('an energy limit in half hours', {
  without: [{ ...flat[0], periodMinutes: 30 }, 800],
  // 50·10 + 30·30
  with: [{ energyLimits: [{ name: 'dam', units: ['A'], max: 50 }] }, 1400],
  ignoring: 'energy',
});

binds('a must-produce amount', {
  without: flat,
  // 110·10 + 50·30
  with: [{ energyLimits: [{ name: 'contract', units: ['B', 'C'], min: 50 }] }, 2600],
  ignoring: 'energy',
});

binds('a fuel limit', {
  without: [{ demand: [80, 80], units: [A({ cost: burning(polynomial(2), 5) }), B()] }, 1600],
  // The fuel makes 100 MWh: 100·10 + 60·30
  with: [{ energyLimits: [{ name: 'gas', units: ['A'], measure: 'fuel', max: 200 }] }, 2800],
  ignoring: 'fuel',
});

binds('a limit on fuel that is quadratic in output', {
  // 2·0.1·80²
  without: [{ demand: [80, 80], units: [A({ cost: burning(polynomial(0, 0.1), 1) }), B()] }, 1280],
  // The fuel goes furthest at 50 MW in each hour: 500 + 60·30
  with: [{ energyLimits: [{ name: 'gas', units: ['A'], measure: 'fuel', max: 500 }] }, 2300],
  ignoring: 'fuel',
  prices: [30],
});

const kinked: Curve = {
  kind: 'piecewise',
  points: [
    [0, 0],
    [50, 50],
    [100, 200],
  ],
};

binds('a must-burn amount on a piecewise fuel curve', {
  without: [{ demand: [80], units: [A(), B({ cost: burning(kinked, 30) })] }, 800],
  // B burns 80 at 60 MW, and not at the 27 MW that its steep piece alone would need: 80·30 + 20·10
  with: [{ energyLimits: [{ name: 'coal', units: ['B'], measure: 'fuel', min: 80 }] }, 2600],
  ignoring: 'fuel',
});
