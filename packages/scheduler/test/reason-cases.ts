import type { Problem } from '@switchcurve/model';
import type { Reason } from '../src/index';
import { cheap, dear, twoBuses, unit } from './fleet';

/** The unit that every case asks about. */
export const asked = (extras?: Parameters<typeof cheap>[0]) =>
  unit('X', 20, 100, 20, { noLoad: 100, ...extras });
export const off = { initialHours: -9 };
export const backup = dear({ mustRun: true });

export const CASES: [Reason['kind'], Problem, period: number, words: RegExp][] = [
  [
    'pays',
    { demand: [250], units: [cheap(), asked(), backup] },
    1,
    /at 50 per MWh, running at 100 MW earns 5,000 and costs 2,100/,
  ],
  [
    'does-not-pay',
    { demand: [50], units: [cheap(), asked()] },
    1,
    /at 10 per MWh, it would lose 300/,
  ],
  ['capacity', { demand: [130], units: [cheap(), asked()] }, 1, /can supply 100 MW, 30 MW short/],
  [
    'reserve',
    { demand: [90], reserves: [{ name: 'spin', megawatts: 30 }], units: [cheap(), asked()] },
    1,
    /at most 10 MW of the 30 MW/,
  ],
  [
    'minimum-output',
    { demand: [15], units: [cheap(), asked()] },
    1,
    /minimum of 20 MW.* leaves 5 MW/,
  ],
  [
    'minimum-up',
    { demand: [130, 50, 50, 50], units: [cheap(), asked({ minUpHours: 3, ...off })] },
    2,
    /started in period 1.* 3 hours holds it on through period 3/,
  ],
  [
    'minimum-down',
    { demand: [150, 150], units: [cheap(), asked({ minDownHours: 3, initialHours: -1 }), backup] },
    1,
    /off for 1 hour before period 1.* through period 2/,
  ],
  [
    'minimum-down',
    { demand: [250, 50, 250], units: [cheap(), asked({ minDownHours: 2 }), backup] },
    2,
    /loses 300 in period 2.* pays again in period 3/,
  ],
  [
    'minimum-up',
    { demand: [130, 15], units: [cheap(), asked({ minUpHours: 2, ...off }), backup] },
    1,
    /A start would keep it on/,
  ],
  [
    'cheaper-to-stay-on',
    { demand: [250, 50, 250], units: [cheap(), asked({ startCost: 400 }), backup] },
    2,
    /loses 300 in period 2.* starting again would cost 400/,
  ],
  [
    'cheaper-to-stop',
    { demand: [250, 50, 250], units: [cheap(), asked({ startCost: 200 }), backup] },
    2,
    /lose at least 300.* costs 200/,
  ],
  [
    'start-cost',
    { demand: [150], units: [cheap(), asked({ startCost: 5000, ...off }), backup] },
    1,
    /at most 2,900 in period 1.* starting would cost 5,000/,
  ],
  [
    'ramp',
    { demand: [90], units: [cheap(), asked({ initialOutput: 80, stopLimit: 30 })] },
    1,
    /was at 80 MW.* down to 30 MW/,
  ],
  [
    'ramp',
    { demand: [50, 180], units: [cheap(), asked({ startLimit: 30, ...off })] },
    1,
    /reach 80 MW in period 2.* at most 30 MW/,
  ],
  [
    'energy-limit',
    {
      demand: [50],
      units: [cheap(), asked()],
      energyLimits: [{ name: 'Contract', units: ['X'], min: 30 }],
    },
    1,
    /Without its 30 MWh .* under the 30 MWh that the limit Contract requires/,
  ],
  ['must-run', { demand: [50], units: [cheap(), asked({ mustRun: true })] }, 1, /must-run.* 20 MW/],
  [
    'fixed-status',
    { demand: [50], units: [cheap(), asked({ fixedOutput: [35] })] },
    1,
    /fixed at 35 MW/,
  ],
  [
    'outage',
    { demand: [150], units: [cheap(), asked({ available: 5 }), backup] },
    1,
    /5 MW is available, under its minimum of 20 MW/,
  ],
  [
    'line',
    {
      demand: [90],
      network: twoBuses([90], 40),
      units: [cheap({ bus: 'West' }), asked({ bus: 'West' }), dear({ bus: 'East' })],
    },
    1,
    /line Link at the limit.* West is worth 10 per MWh, against 50/,
  ],
  [
    'crew',
    {
      demand: [150],
      plants: [{ name: 'Mill', maxSimultaneousStarts: 1 }],
      units: [cheap({ plant: 'Mill', ...off }), asked({ plant: 'Mill', ...off }), backup],
    },
    1,
    /plant Mill can start 1 unit at a time, and is starting Cheap/,
  ],
  [
    'energy-limit',
    { demand: [250, 130], units: [cheap(), asked({ maxEnergy: 100 }), backup] },
    2,
    /uses 100 MWh of the 100 MWh/,
  ],
  [
    'start-limit',
    { demand: [250, 15, 150], units: [cheap(), asked({ maxStarts: 1, ...off }), backup] },
    3,
    /start at most 1 time/,
  ],
  [
    'contingency',
    {
      demand: [50],
      network: { ...twoBuses([50], 500), contingencies: [{ name: 'Trip', units: ['Cheap'] }] },
      units: [cheap({ bus: 'West' }), asked({ bus: 'East' })],
    },
    1,
    /contingency Trip/,
  ],
  [
    'redispatch',
    { demand: [150], units: [cheap(), asked(), backup] },
    1,
    /earns 1,000 .* costs 1,100.* Dear would make up 50 MWh.* 1,400 more/,
  ],
  [
    'redispatch',
    { demand: [102], units: [cheap(), asked(), backup] },
    1,
    /at most 2,900 .* take 20 MWh from Cheap and Dear.* 220 more/,
  ],
  [
    'line',
    {
      demand: [90],
      network: twoBuses([90], 80),
      units: [cheap({ bus: 'West' }), asked({ bus: 'East' })],
    },
    1,
    /needed for line Link: .* at least 90 MW against a limit of 80 MW/,
  ],
  [
    'line',
    {
      demand: [90],
      areas: [{ name: 'West' }, { name: 'East', demand: 90 }],
      ties: [{ name: 'Pass', from: 'West', to: 'East', limit: 80 }],
      units: [cheap({ area: 'West' }), asked({ area: 'East' })],
    },
    1,
    /in area East: .* 10 MW short .* the most that tie Pass can carry/,
  ],
  [
    'capacity',
    {
      demand: [50, 130],
      units: [cheap(), asked()],
      storage: [{ name: 'Cell', maxLevel: 20, maxCharge: 99, maxDischarge: 99 }],
    },
    2,
    /can supply 120 MW, 10 MW short .* storage Cell could give/,
  ],
  [
    'storage',
    {
      demand: [115, 115],
      units: [cheap(), asked({ status: [false, null] })],
      storage: [{ name: 'Cell', maxLevel: 20, initialLevel: 15, maxCharge: 99, maxDischarge: 99 }],
    },
    2,
    /15 MW short in period 2, with storage Cell used as scheduled/,
  ],
  [
    'minimum-up',
    { demand: [150, 15, 150], units: [cheap(), asked({ minUpHours: 3, ...off }), backup] },
    1,
    /keep it on in periods 1 to 2, given its minimum up time of 3 hours. In period 2, there is no room/,
  ],
  [
    'energy-limit',
    { demand: [150], units: [cheap(), asked({ maxEnergy: 15 }), backup] },
    1,
    /would use 20 MWh, more than all the 15 MWh/,
  ],
  [
    'whole-run',
    {
      demand: [250, 250],
      units: [cheap(), asked({ startCost: 1000, minUpHours: 3, initialHours: -9 }), backup],
    },
    1,
    /whole run in periods 1 to 2 earns 10,000 .* costs 4,200, and takes 1,000 .* give up 2,900/,
  ],
  [
    'minimum-up',
    { times: [0, 1], demand: [130, 50], units: [cheap(), asked({ minUpHours: 2, ...off })] },
    2,
    /started in hour 0.* through hour 1/,
  ],
  [
    'trajectory',
    { demand: [150, 150, 150], units: [cheap(), asked({ startTrajectory: [10], ...off }), backup] },
    1,
    /start trajectory takes 1 hour/,
  ],
  [
    'trajectory',
    { demand: [50, 50, 150], units: [cheap(), asked({ startTrajectory: [10], ...off })] },
    2,
    /gives 10 MW on its way to a start in period 3/,
  ],
  [
    'does-not-pay',
    {
      demand: [150],
      reserves: [
        { name: 'quick', megawatts: 150, offline: true, units: ['X'], shortfallPrice: 60 },
      ],
      units: [cheap(), asked(), backup],
    },
    1,
    /earns 6,000 as offline reserve, and running would make at most 5,300/,
  ],
];
