import type { Market, Storage } from '@switchcurve/model';
import { unit } from '../../fleet';
import { A, B, binds } from './binds';

const units = [A(), B()];

binds("a renewable's limit and cost", {
  // 50·2 + 30·10
  without: [{ demand: [80], units, renewables: [{ name: 'wind', maxOutput: 50, cost: 2 }] }, 400],
  // 30·2 + 50·10
  with: [{ renewables: [{ name: 'wind', maxOutput: 30, cost: 2 }] }, 560],
  ignoring: 'renewable',
});

binds('a cost of curtailment', {
  without: [{ demand: [80], units, renewables: [{ name: 'wind', maxOutput: 50, cost: 15 }] }, 800],
  // Wind now costs 7 more to use than to spill, which beats A: 50·15 + 30·10
  with: [{ renewables: [{ name: 'wind', maxOutput: 50, cost: 15, curtailmentCost: 8 }] }, 1050],
  ignoring: 800 + 50 * 8,
});

binds('price-sensitive load', {
  // It is worth A's spare 20 MW, and none of B's: 1000 − 20·20
  without: [
    { demand: [80], units, flexibleLoads: [{ name: 'smelter', maxDemand: 50, value: 20 }] },
    600,
  ],
  // 900 − 10·20
  with: [{ flexibleLoads: [{ name: 'smelter', maxDemand: 10, value: 20 }] }, 700],
  ignoring: 'flexible-load',
  prices: [10],
});

binds('load shedding, only where it has a price', {
  // 1000 + 50·20
  without: [{ demand: [150], units, shedPrice: 20 }, 2000],
  // 1000 + 50·30
  with: [{ shedPrice: undefined }, 2500],
  ignoring: 'shedding',
});

const battery = (extras?: Partial<Storage>) => ({
  storage: [{ name: 'battery', maxLevel: 50, maxCharge: 50, maxDischarge: 50, ...extras }],
});
// The battery moves 50 MWh to the peak, so A makes all 200. Each MWh less costs 30 − 10.
const shifted = [{ demand: [50, 150], units, ...battery() }, 2000] as const;

binds("a store's size", {
  without: shifted,
  with: [battery({ maxLevel: 20 }), 2000 + 30 * 20],
  ignoring: 'storage-level',
});

binds("a store's rate", {
  without: shifted,
  with: [battery({ maxDischarge: 40 }), 2000 + 10 * 20],
  ignoring: 'storage-rate',
});

binds("a store's efficiency and leakage", {
  without: shifted,
  // 50 MWh in give 50·0.8·0.9 = 36 out, and B makes the other 14.
  with: [battery({ chargeEfficiency: 0.8, lossPerHour: 0.1 }), 2000 + 14 * 30],
  ignoring: 'storage-balance',
});

binds("a store's final level", {
  without: shifted,
  // B makes the 10 MWh that stay in the store.
  with: [battery({ minFinalLevel: 10 }), 2000 + 10 * 30],
  ignoring: 'storage-level',
});

binds('a cyclic store', {
  // It starts full and ends empty: 1000 + 500
  without: [
    { demand: [150, 50], units, ...battery({ initialLevel: 50, maxDischarge: [50, 0] }) },
    1500,
  ],
  // It must be filled again: 1000 + 1000
  with: [battery({ cyclic: true, maxDischarge: [50, 0] }), 2000],
  ignoring: 'storage-balance',
});

binds("a store's minimum rate", {
  without: [{ ...shifted[0], ...battery({ maxLevel: 20, exclusive: true }) }, 2600],
  // It never holds enough to discharge: 500 + 1000 + 50·30
  with: [battery({ maxLevel: 20, exclusive: true, minDischarge: 30 }), 3000],
  ignoring: 'storage-rate',
});

const wasteful = { maxLevel: 0, maxCharge: 40, chargeEfficiency: 0.5 };

binds('a store that may not charge and discharge at once', {
  // At a negative price it pays to take in 40 MW and give back 20: 70·(−10)
  without: [{ demand: [50], units: [unit('paid', 0, 100, -10)], ...battery(wasteful) }, -700],
  with: [battery({ ...wasteful, exclusive: true }), -500],
  ignoring: 'storage-exclusive',
});

const market = (limits: Omit<Market, 'name' | 'price'>) => ({
  markets: [{ name: 'exchange', price: 20, ...limits }],
});

binds("a market's limit on sales", {
  // A sells its spare 20 MW, and B none: 1000 − 20·20
  without: [{ demand: [80], units, ...market({ maxSale: 50 }) }, 600],
  // 850 − 5·20
  with: [market({ maxSale: 5 }), 750],
  ignoring: 'market',
  prices: [10],
});

binds("a market's limit on purchases", {
  // 1000 + 50·20
  without: [{ demand: [150], units, ...market({ maxPurchase: 80 }) }, 2000],
  // 1000 + 10·20 + 40·30
  with: [market({ maxPurchase: 10 }), 2400],
  ignoring: 'market',
  prices: [30],
});

binds('the prices of a fleet that has no demand, and runs for profit', {
  // B runs in the second hour alone: 100·(10 − 20) + 100·(10 − 60) + 100·(30 − 60) + 500
  without: [
    {
      demand: [0, 0],
      units: [A(), B({ startCost: 500, initialHours: -5 })],
      markets: [{ name: 'exchange', price: [20, 60], maxSale: 500 }],
    },
    -8500,
  ],
  // B would earn 300, which does not pay for its start: 100·(10 − 20) + 100·(10 − 33)
  with: [{ markets: [{ name: 'exchange', price: [20, 33], maxSale: 500 }] }, -3300],
  ignoring: -3100,
  prices: [20],
});

const reservoir = (extras?: Partial<Storage>) => ({
  storage: [
    { name: 'lake', maxLevel: 50, maxCharge: 0, maxDischarge: 50, inflow: [40, 0], ...extras },
  ],
});
// The lake keeps its 40 MWh for the peak: 150·10 + 10·30
const kept = [{ demand: [50, 150], units, ...reservoir() }, 1800] as const;

binds("a store's inflow", {
  without: kept,
  with: [reservoir({ inflow: [10, 0] }), 1500 + 40 * 30],
  ignoring: 'storage-balance',
});

binds('a cost of spilling', {
  // Of 150 MWh, 50 are made at once, 50 are kept and 50 are spilt. A makes 100.
  without: [{ demand: [50, 150], units, ...reservoir({ inflow: [150, 0] }) }, 1000],
  with: [reservoir({ inflow: [150, 0], spillCost: 3 }), 1000 + 50 * 3],
  ignoring: 1150,
});

binds('spilling no more than arrives', {
  without: [{ demand: [50, 150], units, ...reservoir({ inflow: [150, 0] }) }, 1000],
  // Nothing is spilt: the lake gives 45 MW in each period.
  with: [reservoir({ inflow: [45, 45], maxDischarge: 45 }), 105 * 10 + 5 * 30],
  ignoring: 'storage-spill',
});

binds('the value of what a store leaves', {
  without: kept,
  // The water is worth more than B's 30, so it stays: 1500 + 50·30 − 40·35
  with: [reservoir({ finalValue: 35 }), 1600],
  ignoring: 1800,
});

binds('periods of two hours', {
  without: [{ demand: [50, 150], units, ...battery() }, 2000],
  // The same 50 MWh are now 25 MW: 2·(175·10 + 25·30). Prices are still per MWh.
  with: [{ periodMinutes: 120 }, 5000],
  ignoring: 'storage-balance',
  prices: [10],
});
