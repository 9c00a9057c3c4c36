import type { Curve } from '@switchcurve/model';
import { A, B, binds } from './binds';

// A alone: 160 MWh at 10.
const flat = [{ demand: [80, 80], units: [A(), B()] }, 1600] as const;
const linear = (price: number): Curve => ({
  kind: 'quadratic',
  noLoad: 0,
  linear: price,
  quadratic: 0,
});

binds('a maximum that varies by period', {
  without: flat,
  // 800 + (50·10 + 30·30)
  with: [{ units: [A({ maxOutput: [100, 50] }), B()] }, 2200],
  ignoring: 'output',
});

binds('a minimum that varies by period', {
  without: flat,
  // A cannot run as low as 80: 800 + 80·30
  with: [{ units: [A({ minOutput: [0, 90] }), B()] }, 3200],
  ignoring: 'output',
});

binds('a fuel price that varies by period', {
  without: flat,
  // A's second hour is at 40, so B takes it: 800 + 80·30
  with: [
    { units: [A({ cost: { kind: 'heat-rate', fuel: linear(10), fuelPrice: [1, 4] } }), B()] },
    3200,
  ],
  ignoring: 800 + 80 * 40,
});

binds('a cost curve for each period', {
  without: flat,
  // 80·10 + 80·20
  with: [{ units: [A({ cost: [linear(10), linear(20)] }), B()] }, 2400],
  ignoring: 2400,
});

binds('an outage, which beats the minimum up time, the ramp and the stop cap', {
  without: flat,
  // 800 + 80·30
  with: [
    {
      units: [
        A({
          available: [100, 0],
          initialHours: 1,
          initialOutput: 80,
          minUpHours: 5,
          rampDown: 5,
          stopLimit: 10,
        }),
        B(),
      ],
    },
    3200,
  ],
  ignoring: 'outage',
});

binds('a derating that arrives faster than the unit can ramp', {
  without: flat,
  // A stays at 80, and then drops to 40: 800 + (400 + 40·30)
  with: [{ units: [A({ available: [100, 40], rampDown: 5 }), B()] }, 2400],
  ignoring: 'output',
});

binds('a must-run unit', {
  without: [{ demand: [80, 80], units: [A(), B({ minOutput: 20 })] }, 1600],
  // 2·(60·10 + 20·30)
  with: [{ units: [A(), B({ minOutput: 20, mustRun: true })] }, 2400],
  ignoring: 'must-run',
});

binds('a fixed status', {
  without: flat,
  // 800 + 80·30
  with: [{ units: [A({ status: [null, false] }), B()] }, 3200],
  ignoring: 'fixed-status',
});

binds('a fixed output', {
  without: flat,
  // 800 + (25·10 + 55·30)
  with: [{ units: [A({ fixedOutput: [null, 25] }), B()] }, 2700],
  ignoring: 'fixed-output',
});

// B runs only at the peaks: 2·800 + 2·(1000 + 50·30). An idle hour at its minimum adds 20·(30 − 10).
const peaker = { minOutput: 20, initialHours: -1 };

binds('the most starts', {
  without: [{ demand: [80, 150, 80, 150], units: [A(), B(peaker)] }, 6600],
  with: [{ units: [A(), B({ ...peaker, maxStarts: 1 })] }, 6600 + 400],
  ignoring: 'max-starts',
});

binds('the most stops', {
  without: [{ demand: [150, 80, 150, 80], units: [A(), B(peaker)] }, 6600],
  with: [{ units: [A(), B({ ...peaker, maxStops: 0 })] }, 6600 + 2 * 400],
  ignoring: 'max-stops',
});

binds('a non-convex cost', {
  // A is at 25 per MWh on the hull of its curve, but at 60 MW it really costs 2100, and B 1800.
  without: [{ demand: [60], units: [A({ cost: linear(25) }), B()] }, 1500],
  with: [
    {
      units: [
        A({
          cost: {
            kind: 'piecewise',
            points: [
              [0, 0],
              [50, 2000],
              [100, 2500],
            ],
          },
        }),
        B(),
      ],
    },
    1800,
  ],
  ignoring: 2100,
});

binds('a ramp in periods of 15 minutes', {
  without: [{ demand: [40, 80], units: [A({ rampUp: 60 }), B()] }, 1200],
  // A rises by 15 MW: (400 + 55·10 + 25·30) / 4
  with: [{ periodMinutes: 15 }, 425],
  ignoring: 'ramp-up',
});

binds('a minimum up time that rounds up to periods of 5 minutes', {
  // B is on in the first period only, which costs 100·10 + 60·30 for an hour.
  without: [
    { periodMinutes: 5, demand: [160, 80, 80, 80, 80, 80], units: [A(), B(peaker)] },
    (2800 + 5 * 800) / 12,
  ],
  // 0.35 hours is 4.2 periods, so B idles through four more.
  with: [{ units: [A(), B({ ...peaker, minUpHours: 0.35 })] }, 700],
  ignoring: 'minimum-up',
});

binds('a start cost that varies by period', {
  // B starts when it is needed: 150·10 + 50·30 + 100
  without: [
    { demand: [50, 150], units: [A(), B({ minOutput: 10, initialHours: -4, startCost: 100 })] },
    3100,
  ],
  // It starts early, while that is cheap, and makes 10 MWh in A's place.
  with: [
    { units: [A(), B({ minOutput: 10, initialHours: -4, startCost: [100, 900] })] },
    3100 + 10 * 20,
  ],
  ignoring: 3900,
});
