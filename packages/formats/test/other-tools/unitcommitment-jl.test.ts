import { describe, expect, it } from 'vitest';
import { readUnitCommitmentJl } from '../../src/unitcommitment-jl';
import { faultsOf, optimum } from './helpers';
import { jlCase, jlLine, jlThermal } from './samples';

const costOf = async (file: unknown) => (await optimum(readUnitCommitmentJl(file).problem)).cost;
const lines = (fields: object) => ({ 'Transmission lines': { l1: { ...jlLine, ...fields } } });
const halfHours = {
  Parameters: { Version: '0.4', 'Time horizon (min)': 60, 'Time step (min)': 30 },
};

const NEWEST = { Version: '0.5', 'Base MVA': 50, 'Time horizon (h)': 2 };
const ends = { 'Source bus': 'west', 'Target bus': 'east' };
/** Two branches of version 0.5, each with a susceptance of 2: 0.1 / (0.2² + 0.1²), and 1 / 0.5. */
const branches = (first: object = {}, sections: object = {}) => ({
  Parameters: NEWEST,
  Branches: {
    l1: {
      ...ends,
      'Resistance (p.u.)': 0.2,
      'Reactance (p.u.)': 0.1,
      'Shunt susceptance (p.u.)': 1,
      ...first,
    },
    l2: { ...ends, 'Reactance (p.u.)': 0.5 },
  },
  ...sections,
});
const virtual = (fields: object, first?: object) =>
  branches(first, { 'Virtual transactions': { v: { 'Maximum quantity (MW)': 5, ...fields } } });

describe('readUnitCommitmentJl', () => {
  it.each<[string, number, object, object?]>([
    ['balances all buses together where there are no lines', 1500, {}],
    ['keeps a line to its limit', 1000 + 50 * 30, {}, lines({ 'Normal flow limit (MW)': 50 })],
    [
      'prices an overflow',
      1500 + 50 * 5,
      {},
      lines({ 'Normal flow limit (MW)': 50, 'Flow limit penalty ($/MW)': 5 }),
    ],
    [
      'caps a start by the ramp above the minimum',
      (45 + 70) * 10 + 35 * 30,
      { 'Ramp up limit (MW)': 25 },
    ],
    [
      'takes costs and ramps per period, not per hour',
      (45 + 70) * 10 + 35 * 30,
      { 'Ramp up limit (MW)': 25 },
      halfHours,
    ],
    [
      'reads a curve that varies by period',
      600 + 1000 + 20 * 30,
      {
        'Production cost curve (MW)': [20, [100, 70]],
        'Production cost curve ($)': [200, [1000, 1000]],
      },
    ],
    [
      'counts hours off before period 1',
      1500 + 90,
      { 'Startup delays (h)': [1, 5], 'Startup costs ($)': [10, 90] },
    ],
    ['keeps a fixed status', 60 * 30 + 900, { 'Commitment status': [false, null] }],
    [
      'runs a unit in the periods that it must',
      9000 + 90 * 30,
      {
        'Must run?': [true, false],
        'Production cost curve (MW)': [60],
        'Production cost curve ($)': [9000],
      },
    ],
    [
      'sheds load at the balance penalty',
      150 * 4,
      {},
      { Parameters: { 'Time horizon (h)': 2, 'Power balance penalty ($/MW)': 4 } },
    ],
    [
      'earns from price-sensitive load',
      1500 - 2 * 5 * 10,
      {},
      { 'Price-sensitive loads': { p: { Bus: 'east', 'Demand (MW)': 5, 'Revenue ($/MW)': 20 } } },
    ],
    [
      'holds a reserve product on eligible units',
      1500 + 10 * 20,
      { 'Reserve eligibility': ['r'] },
      { Reserves: { r: { Type: 'Spinning', 'Amount (MW)': 20 } } },
    ],
    [
      'prices the shortfall of a product that no unit may hold',
      1500 + 2 * 20 * 7,
      {},
      { Reserves: { r: { Type: 'spinning', 'Amount (MW)': 20, 'Shortfall penalty ($/MW)': 7 } } },
    ],
    [
      "lets every unit hold version 0.2's reserve",
      1500 + 10 * 20,
      {},
      { Reserves: { 'Spinning (MW)': 20 } },
    ],
    [
      "shares flows by a branch's series susceptance",
      1000 + 50 * 30,
      {},
      branches({ 'Normal flow limit (MVA)': 25 }),
    ],
    [
      'keeps a limit firm whose penalty is negative',
      1000 + 50 * 30,
      {},
      branches({ 'Normal flow limit (MVA)': 25, 'Flow limit penalty ($/MW)': -1 }),
    ],
    [
      'survives the loss of a branch',
      1500 + 20 * 20,
      {},
      branches(
        { 'Emergency flow limit (MVA)': 70 },
        { Contingencies: { c: { 'Affected branches': ['l2'] } } },
      ),
    ],
    [
      'limits an interface',
      1000 + 50 * 30,
      {},
      branches(
        {},
        { Interfaces: { l1: { Branches: { l1: -1, l2: -3 }, 'Net flow lower limit (MW)': -100 } } },
      ),
    ],
    [
      "counts a shunt's conductance as load while it is on",
      1500 + 5 * 10,
      {},
      branches(
        {},
        {
          'Shunt devices': { s: { Bus: 'east', 'Conductance (p.u.)': 0.1, Status: [true, false] } },
        },
      ),
    ],
    [
      'buys from an INC',
      1500 - 10 * 6,
      {},
      virtual({ Type: 'INC', Bus: 'east', 'Offer price ($/MW)': 4 }),
    ],
    [
      'sells to a DEC',
      1500 - 10 * 4,
      {},
      virtual({ Type: 'DEC', Bus: 'east', 'Bid price ($/MW)': 14 }),
    ],
    // It takes 5 MW of the full corridor, which is worth 20, and pays 23 for it.
    [
      'clears a UTC that outbids the congestion',
      2500 - 10 * 3,
      {},
      virtual(
        { Type: 'UTC', 'Source bus': 'west', 'Sink bus': 'east', 'Bid price ($/MW)': 23 },
        { 'Normal flow limit (MVA)': 25 },
      ),
    ],
    [
      'counts a reserve toward its parent',
      1500 + 10 * 20,
      { 'Reserve eligibility': ['r'] },
      {
        Reserves: {
          r: { Type: 'Spinning', 'Amount (MW)': 5, Parent: 'p' },
          p: { Type: 'Spinning', 'Amount (MW)': 20 },
        },
      },
    ],
  ])('%s', async (_, cost, cheap, sections) => {
    expect(await costOf(jlCase(cheap, sections))).toBeCloseTo(cost, 5);
  });

  it('has no limit after an outage unless an emergency limit is given', async () => {
    const pair = (fields: object) => ({
      'Transmission lines': {
        l1: jlLine,
        l2: { ...jlLine, 'Normal flow limit (MW)': 50, ...fields },
      },
      Contingencies: { c1: { 'Affected lines': ['l1'] } },
    });
    expect(await costOf(jlCase({}, pair({})))).toBeCloseTo(1500, 5);
    expect(await costOf(jlCase({}, pair({ 'Emergency flow limit (MW)': 70 })))).toBeCloseTo(
      1500 + 20 * 20,
      5,
    );
  });

  it("keeps version 0.2's reserve to the units that say they provide it, where any does", () => {
    const Generators = {
      says: { ...jlThermal, 'Provides spinning reserves?': true },
      silent: jlThermal,
    };
    const { problem, warnings } = readUnitCommitmentJl(
      jlCase({}, { Generators, Reserves: { 'Spinning (MW)': 20 } }),
    );
    expect(problem.reserves?.[0].units).toEqual(['says']);
    expect(warnings).toEqual([expect.stringMatching(/^generator "silent": .* holds none/)]);
  });

  it('lets the shutdown limit cap output, but not reserve', () => {
    const [unit] = readUnitCommitmentJl(jlCase({ 'Shutdown limit (MW)': 40 })).problem.units;
    expect(unit).toMatchObject({ stopLimit: 40, stopCeiling: 100 });
  });

  it("takes a store's loss factor per period", async () => {
    const store = {
      Bus: 'east',
      'Maximum level (MWh)': 100,
      'Initial level (MWh)': 80,
      'Loss factor': 0.5,
      'Charge cost ($/MW)': 0,
      'Discharge cost ($/MW)': 0,
      'Maximum charge rate (MW)': 0,
      'Maximum discharge rate (MW)': 0,
    };
    const { problem } = readUnitCommitmentJl(
      jlCase({}, { ...halfHours, 'Storage units': { store } }),
    );
    expect((await optimum(problem)).storage?.[0].level).toEqual([
      expect.closeTo(40, 6),
      expect.closeTo(20, 6),
    ]);
  });

  it('leaves out a network of one bus, and keeps the name __proto__', () => {
    const file = {
      ...jlCase(),
      Buses: { west: { 'Load (MW)': 50 } },
      Generators: { cheap: jlThermal },
    };
    const { problem } = readUnitCommitmentJl(
      JSON.parse(JSON.stringify(file).replace('cheap', '__proto__')),
    );
    expect(problem).toMatchObject({ demand: [50, 50], units: [{ name: '__proto__' }] });
    expect(problem.network).toBeUndefined();
  });

  it.each<[string, object, object?]>([
    ['"Maximum daily starts" is not modelled', { 'Maximum daily starts': 2 }],
    [
      '"flexiramp" is not modelled',
      {},
      { Reserves: { r: { Type: 'flexiramp', 'Amount (MW)': 5 } } },
    ],
    ['"Up-flexiramp (MW)" is not modelled', {}, { Reserves: { 'Up-flexiramp (MW)': 5 } }],
    ['"Pipelines" is not modelled', {}, { Pipelines: {} }],
    ['its tap ratio and phase shift are ignored', {}, branches({ 'Tap ratio (p.u.)': 1.05 })],
    [
      'code ignores it in a contingency',
      {},
      { Contingencies: { c: { 'Affected generators': ['cheap'] } } },
    ],
    ['code puts no ramp on that start', { 'Ramp up limit (MW)': 25 }],
    [
      'code counts reserve in it too',
      { 'Ramp down limit (MW)': 25, 'Reserve eligibility': ['r'] },
      { Reserves: { r: { Type: 'Spinning', 'Amount (MW)': 5 } } },
    ],
    [
      'only a unit that is off does',
      {},
      { Reserves: { r: { Type: 'Non-spinning', 'Amount (MW)': 5 } } },
    ],
    ['"Startup limit (MW)" is under the minimum', { 'Startup limit (MW)': 5 }],
    [
      'version 0.6 is read by the rules of 0.5',
      {},
      { Parameters: { Version: '0.6', 'Time (h)': 2 } },
    ],
  ])('warns that %s', (warning, cheap, sections) => {
    expect(readUnitCommitmentJl(jlCase(cheap, sections)).warnings).toEqual([
      expect.stringContaining(warning),
    ]);
  });

  it.each<[string, object, object?]>([
    [
      'bus "east", "Load (MW)": expected a number or a list of 3 of them, but found a list of 2',
      {},
      { Parameters: { 'Time horizon (h)': 3 } },
    ],
    ['Parameters: expected one of "Time horizon (h)"', {}, { Parameters: {} }],
    ['is not a whole number of 60-minute steps', {}, { Parameters: { 'Time horizon (min)': 90 } }],
    ['over the limit of 110,000 periods', {}, { Parameters: { 'Time horizon (h)': 1e12 } }],
    ['generator "cheap", "Initial status (h)": must not be 0', { 'Initial status (h)': 0 }],
    ['generator "cheap": is off at first', { 'Initial power (MW)': 30 }],
    ['generator "cheap", "Type": expected "Thermal" or "Profiled"', { Type: 'Hydro' }],
    ['has 2 points in MW but 1 in $', { 'Production cost curve ($)': [1] }],
    ['has 2 startup costs but 1 startup delays', { 'Startup costs ($)': [1, 2] }],
    ['names "r9", which is not in "Reserves"', { 'Reserve eligibility': ['r9'] }],
    [
      'reserve "r", "Type": expected "spinning"',
      {},
      { Reserves: { r: { Type: 'spining', 'Amount (MW)': 5 } } },
    ],
    ['expected 0, since investment is not modelled', { 'Investment cost ($)': 9 }],
    [
      'virtual transaction "v", "Bus": is missing',
      {},
      virtual({ Type: 'DEC', 'Bid price ($/MW)': 1 }),
    ],
    ['must run in period 2', { 'Must run?': true, 'Commitment status': [null, false] }],
    [
      'transmission line "l1", "Susceptance (S)": must not be 0',
      {},
      lines({ 'Susceptance (S)': 0 }),
    ],
  ])('refuses: %s', (fault, cheap, sections) => {
    expect(faultsOf(() => readUnitCommitmentJl(jlCase(cheap, sections)))).toContain(fault);
  });
});
