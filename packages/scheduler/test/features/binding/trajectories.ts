import { unit } from '@switchcurve/testing';
import { B, binds } from './binds';

const slow = (extras = {}) => unit('Slow', 40, 100, 10, extras);

binds('a start trajectory', {
  without: [{ demand: [50, 50, 50], units: [slow({ initialHours: -9 }), B()] }, 1500],
  // It gives 10 and 25 MW on its way, and B the rest: (40 + 25)·30 + 50·10
  with: [{ units: [slow({ initialHours: -9, startTrajectory: [10, 25] }), B()] }, 2450],
  ignoring: 'trajectory',
});

binds('a start trajectory that is under way', {
  without: [{ demand: [50, 50], units: [slow({ initialHours: -9 }), B()] }, 1000],
  with: [
    { units: [slow({ initialHours: -9, startTrajectory: [10, 25], initialStartPeriods: 1 }), B()] },
    25 * 30 + 500,
  ],
  ignoring: 'trajectory',
});

binds('a stop trajectory', {
  // It stops when the load falls under its minimum: 100·10 + 15·30
  without: [{ demand: [50, 50, 15], units: [slow({ initialHours: 9 }), B()] }, 1450],
  // It has to stop a period sooner, to be down to 10 MW by then: 50·10 + (20 + 5)·30
  with: [{ units: [slow({ initialHours: 9, stopTrajectory: [30, 10] }), B()] }, 1250],
  ignoring: 'trajectory',
});

binds('a start trajectory after an outage', {
  without: [
    { demand: [50, 50, 50], units: [slow({ available: [0, 100, 100], mustRun: true }), B()] },
    2500,
  ],
  with: [
    { units: [slow({ available: [0, 100, 100], mustRun: true, startTrajectory: [20] }), B()] },
    (50 + 30) * 30 + 500,
  ],
  ignoring: 'trajectory',
});
