import { A, B, binds } from './binds';

// A alone leaves 20 MW of headroom. B costs 100 to have on.
const plain = [{ demand: [80], units: [A(), B({ noLoad: 100 })] }, 800] as const;

binds('reserve in MW', {
  without: plain,
  with: [{ reserves: [{ name: 'spin', megawatts: 30 }] }, 900],
  ignoring: 'reserve',
  prices: [10],
});

binds('reserve as a share of demand', {
  without: plain,
  with: [{ reserves: [{ name: 'spin', shareOfDemand: 0.3 }] }, 900],
  ignoring: 'reserve',
});

binds('reserve for the largest running unit', {
  without: plain,
  // Both on leave 120 MW for a loss of 100.
  with: [{ reserves: [{ name: 'spin', largestUnit: true }] }, 900],
  ignoring: 'reserve',
});

binds('two products, which cannot share a MW', {
  without: [{ ...plain[0], reserves: [{ name: 'fast', megawatts: 15 }] }, 800],
  with: [
    {
      reserves: [
        { name: 'fast', megawatts: 15 },
        { name: 'slow', megawatts: 15 },
      ],
    },
    900,
  ],
  ignoring: 'reserve',
});

binds('a product that only some units may hold', {
  without: plain,
  // A backs off to 70: 700 + 100 + 10·30
  with: [{ reserves: [{ name: 'fast', megawatts: 30, units: ['A'] }] }, 1100],
  ignoring: 'reserve',
  prices: [30],
});

binds('reserve within the ramp', {
  without: [{ ...plain[0], reserves: [{ name: 'spin', megawatts: 15 }] }, 800],
  // From 60 MW, A can reach only 90.
  with: [{ units: [A({ initialOutput: 60, rampUp: 30 }), B({ noLoad: 100 })] }, 900],
  ignoring: 'reserve',
});

binds('a price on reserve shortfall', {
  without: plain,
  // 10 MW short at 5 is cheaper than B, and one more MWh leaves one more MW short.
  with: [{ reserves: [{ name: 'spin', megawatts: 30, shortfallPrice: 5 }] }, 850],
  ignoring: 850,
  prices: [15],
});

binds('losses as a share of demand', {
  without: plain,
  // 120 MW: 1000 + 100 + 20·30. One more MWh of demand takes 1.5 from B.
  with: [{ lossShare: 0.5 }, 1700],
  ignoring: 'balance',
  prices: [45],
});

binds('a penalty factor', {
  without: [{ demand: [90], units: [A(), B()] }, 900],
  // A's 100 MW deliver 80: 1000 + 10·30
  with: [{ units: [A({ penaltyFactor: 1.25 }), B()] }, 1300],
  ignoring: 'balance',
  prices: [30],
});
