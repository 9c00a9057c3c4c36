import type { Contingency, Line, Problem } from '@switchcurve/model';
import { A, B, binds, C } from './binds';

const line = (name: string, extras?: Partial<Line>): Line => ({
  name,
  from: 'west',
  to: 'east',
  reactance: 0.1,
  ...extras,
});
/** 90 MW of demand, all in the east. */
const corridor = (lines: Line[], contingencies?: Contingency[]) => ({
  network: { buses: [{ name: 'west' }, { name: 'east', demand: 90 }], lines, contingencies },
});
/** A, in the west, serves it all. Each MW that B must make costs 30 − 10 more. */
const fromTheWest = (rest: Partial<Problem>) =>
  [{ demand: [90], units: [A({ bus: 'west' }), B({ bus: 'east' })], ...rest }, 900] as const;

const triangle = (direct?: Partial<Line>) => ({
  network: {
    buses: [{ name: 'west' }, { name: 'east' }, { name: 'town', demand: 90 }],
    lines: [
      line('across'),
      line('around', { from: 'east', to: 'town' }),
      line('direct', { to: 'town', ...direct }),
    ],
  },
});

binds('a line limit', {
  without: fromTheWest(triangle()),
  // The direct line carries 2A/3 + B/3, so A = 60 and B = 30. One more MWh in town takes 2 from B and −1 from A.
  with: [triangle({ limit: 50 }), 1500],
  ignoring: 'line',
  prices: [10, 30, 50],
});

binds('a price on overflow', {
  without: fromTheWest(triangle()),
  // Relief costs 60 per MW, so the line runs 10 MW over at 30. Each price adds 30 times its shift factor.
  with: [triangle({ limit: 50, overflowPrice: 30 }), 1200],
  ignoring: 1200,
  prices: [10, 20, 30],
});

const nomogram = (rest?: object) => ({
  network: {
    ...triangle().network,
    interfaces: [
      { name: 'I', lines: [{ name: 'direct' }, { name: 'across', weight: 0.5 }], max: 60, ...rest },
    ],
  },
});

binds('a limit on a weighted sum of flows', {
  without: fromTheWest(triangle()),
  // The sum is (2A + B)/3 + (A − B)/6 = 15 + 2A/3, so A = 67.5. A MWh in town takes 1.25 from B and −0.25 from A.
  with: [nomogram(), 900 + 22.5 * 20],
  ignoring: 'interface',
  prices: [10, 30, 35],
});

binds("a price on an interface's overflow", {
  without: fromTheWest(triangle()),
  // Relief costs 30 per MW, so it runs 15 MW over at 12.
  with: [nomogram({ overflowPrice: 12 }), 900 + 15 * 12],
  ignoring: 900 + 15 * 12,
  prices: [10, 18, 20],
});

binds('a line of no reactance', {
  without: fromTheWest(triangle({ limit: 70 })),
  // It carries all of A and half of B, so A = 50 and B = 40.
  with: [triangle({ limit: 70, reactance: 0 }), 900 + 40 * 20],
  ignoring: 'line',
  prices: [10, 30, 50],
});

const pair = (second?: Partial<Line>) =>
  corridor([line('1', { limit: 50 }), line('2', { limit: 50, ...second })]);

binds('a tap ratio on one of two parallel lines', {
  without: fromTheWest(pair()),
  // The first line takes two thirds, so 75 MW get through.
  with: [pair({ tapRatio: 2 }), 900 + 15 * 20],
  ignoring: 'line',
  prices: [10, 30],
});

binds('a phase shifter', {
  without: fromTheWest(pair()),
  // 0.02 radians drive 10 MW around the loop, so 80 MW get through.
  with: [pair({ phaseShiftDegrees: 3.6 / Math.PI }), 900 + 10 * 20],
  ignoring: 'line',
});

binds('an island', {
  without: fromTheWest(pair()),
  with: [corridor([]), 90 * 30],
  ignoring: 'balance',
});

const three = ['1', '2', '3'].map((name) => line(name, { limit: 35, emergencyLimit: 40 }));

binds('the loss of a line', {
  without: fromTheWest(corridor(three)),
  // Two lines carry 80 MW in an emergency.
  with: [corridor(three, [{ name: 'fault', lines: ['1'] }]), 900 + 10 * 20],
  ignoring: 'contingency',
  prices: [10, 30],
});

binds('the loss of two lines at once, while one of all three is skipped', {
  without: fromTheWest(corridor(three)),
  with: [
    corridor(three, [
      { name: 'tower', lines: ['1', '2'] },
      { name: 'storm', lines: ['1', '2', '3'] },
    ]),
    900 + 50 * 20,
  ],
  ignoring: 'contingency',
});

// A is beside the load. B, in the west, costs 50 to have on, and C, in the east, 100.
const standby = [
  A({ bus: 'east' }),
  B({ bus: 'west', noLoad: 50 }),
  C({ bus: 'east', noLoad: 100 }),
];
const losing = (units: string[], limit?: number) =>
  corridor([line('1', { limit })], [{ name: 'trip', units }]);

binds('the loss of a generator', {
  without: [{ demand: [90], units: standby, ...losing(['C']) }, 900],
  with: [losing(['A']), 950],
  ignoring: 'recovery',
});

binds('the loss of two generators at once', {
  without: [{ demand: [90], units: standby, ...losing(['A']) }, 950],
  with: [losing(['A', 'B']), 1000],
  ignoring: 'recovery',
});

binds('a line limit on making up for a lost generator', {
  without: [{ demand: [90], units: standby, ...losing(['A']) }, 950],
  // Only 60 of the 90 MW could come from B, so C stands by instead.
  with: [losing(['A'], 60), 1000],
  ignoring: 'contingency',
});

const tie = (limit: number) => ({ ties: [{ name: 'link', from: 'west', to: 'east', limit }] });
const twoAreas = {
  demand: [90],
  units: [A({ area: 'west' }), B({ area: 'east', noLoad: 100 })],
  areas: [{ name: 'west' }, { name: 'east', demand: 90 }],
  ...tie(100),
};

binds('a tie between areas', {
  without: [twoAreas, 900],
  with: [tie(60), 900 + 100 + 30 * 20],
  ignoring: 'tie',
  prices: [10, 30],
});

binds("an area's own reserve", {
  without: [{ ...twoAreas, reserves: [{ name: 'spin', megawatts: 5 }] }, 900],
  with: [{ reserves: [{ name: 'spin', megawatts: 5, area: 'east' }] }, 900 + 100],
  ignoring: 'reserve',
});

const { buses, lines } = pair().network;

binds('a tie over the lines of a network', {
  without: fromTheWest({
    network: { buses: buses.map((bus) => ({ ...bus, area: bus.name })), lines },
    areas: [{ name: 'west' }, { name: 'east' }],
  }),
  with: [tie(60), 900 + 30 * 20],
  ignoring: 'tie',
  prices: [10, 30],
});
