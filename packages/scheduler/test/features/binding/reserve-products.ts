import { unit } from '@switchcurve/testing';
import { A, B, binds } from './binds';

// A alone leaves 20 MW of headroom. B costs 100 to have on.
const day = { demand: [80], units: [A(), B({ noLoad: 100 })] };

// With A on, only 20 MW can be shed, so B runs alone.
binds('downward reserve', {
  without: [{ demand: [80], units: [unit('A', 60, 100, 10), B()] }, 800],
  with: [{ reserves: [{ name: 'down', megawatts: 30, direction: 'down' }] }, 2400],
  ignoring: 'reserve',
});

// A cannot fall below 70 MW, so of 80 MW only 10 could be shed, and 20 are short.
binds('downward reserve within a ramp', {
  without: [{ demand: [80], units: [A({ initialOutput: 90, rampDown: 20 })] }, 800],
  with: [
    { reserves: [{ name: 'down', megawatts: 30, direction: 'down', shortfallPrice: 2 }] },
    840,
  ],
  ignoring: 840,
});

// A ramps 10 MW in ten minutes, and 20 MW in twenty.
const slow = { demand: [50], units: [A({ rampUp: 60 }), B({ noLoad: 100 })] };
binds('a response time', {
  without: [{ ...slow, reserves: [{ name: 'fast', megawatts: 20 }] }, 500],
  with: [{ reserves: [{ name: 'fast', megawatts: 20, responseMinutes: 10 }] }, 600],
  ignoring: 'reserve',
});

const twenty = { name: 'twenty', megawatts: 15, responseMinutes: 20 };
binds('a ramp that a faster product also uses', {
  without: [{ ...slow, reserves: [twenty] }, 500],
  with: [{ reserves: [twenty, { name: 'ten', megawatts: 10, responseMinutes: 10 }] }, 600],
  ignoring: 'reserve',
});

const standing = { name: 'standing', megawatts: 50, offline: true };
binds('the start limit of a unit that holds reserve while off', {
  without: [{ ...day, reserves: [standing] }, 800],
  with: [{ units: [A(), B({ noLoad: 100, startLimit: 25 })] }, 900],
  ignoring: 'reserve',
});

binds('the minimum down time of a unit that holds reserve while off', {
  without: [{ ...day, reserves: [{ ...standing, shortfallPrice: 2 }] }, 800],
  with: [{ units: [A(), B({ noLoad: 100, initialHours: -1, minDownHours: 2 })] }, 860],
  ignoring: 860,
});

const [better, lesser] = [
  { name: 'better', megawatts: 15 },
  { name: 'lesser', megawatts: 20 },
];
binds('a product that no longer counts toward another', {
  without: [{ ...day, reserves: [{ ...better, countsToward: 'lesser' }, lesser] }, 800],
  with: [{ reserves: [better, lesser] }, 900],
  ignoring: 'reserve',
});

// The store's 10 MWh sustain 10 MW for an hour, but only 5 MW for two.
const store = {
  name: 'S',
  maxLevel: 10,
  initialLevel: 10,
  maxCharge: 30,
  maxDischarge: 30,
  dischargeCost: 100,
};
const stored = { name: 'spin', megawatts: 30, units: ['A', 'B', 'S'] };
binds('the energy behind a store’s reserve', {
  without: [{ ...day, storage: [store], reserves: [stored] }, 800],
  with: [{ reserves: [{ ...stored, durationHours: 2 }] }, 900],
  ignoring: 'reserve-held',
});

binds('reserve from a renewable, which is curtailed to hold it', {
  without: [{ ...day, renewables: [{ name: 'W', maxOutput: 50 }] }, 300],
  with: [{ reserves: [{ name: 'spin', megawatts: 20, units: ['W'] }] }, 500],
  ignoring: 'reserve',
});
