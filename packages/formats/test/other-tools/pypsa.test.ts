import { readFileSync } from 'node:fs';
import { solve } from '@switchcurve/scheduler';
import { hasShared, sharedPath } from '@switchcurve/testing';
import { describe, expect, it } from 'vitest';
import { readCaseAt } from '../../src/node';
import { readPypsa } from '../../src/pypsa';
import { faultsOf, folderOf, optimum } from './helpers';
import { pypsaFiles } from './samples';

type Files = Record<string, string>;

const read = (files: Files) => readPypsa(folderOf({ ...pypsaFiles, ...files }));

/** The sample's generators, with more attributes for coal. Loads of 40 and 120 MW cost 2,400. */
function coal(attributes: Record<string, string | number>): Files {
  const [names, values] = [Object.keys(attributes), Object.values(attributes)];
  return {
    'generators.csv': `name,bus,p_nom,marginal_cost,${names}\ncoal,bus,100,10,${values}\ngas,bus,100,50`,
  };
}
const committable = (attributes: Record<string, number>) =>
  coal({ committable: 'True', ...attributes });
const weights = (first: number, second = first): Files => ({
  'snapshots.csv': `,snapshot,objective,stores,generators\n0,a,${first},${first},${first}\n1,b,${second},${second},${second}`,
});
const store = (attributes: Record<string, string | number> = {}): Files => ({
  'storage_units.csv': `name,bus,p_nom,${Object.keys(attributes)}\nbattery,bus,10,${Object.values(attributes)}`,
});
/** Coal is behind two parallel paths. */
const grid = (files: Files): Files => ({
  'buses.csv': 'name,v_nom\nbus,10\nmine,10',
  'generators.csv': 'name,bus,p_nom,marginal_cost\ncoal,mine,100,10\ngas,bus,100,50',
  'lines.csv': 'name,bus0,bus1,x,s_nom\n1,mine,bus,1,20',
  ...files,
});

/** Coal is at the far end of a link. */
const link = (attributes: Record<string, string | number>): Files => ({
  ...grid({ 'lines.csv': '', 'buses.csv': 'name\nbus\nmine\nheat' }),
  'links.csv': `name,p_nom,${Object.keys(attributes)}\ncable,30,${Object.values(attributes)}`,
});
const tank = (attributes: Record<string, string | number>): Files => ({
  'stores.csv': `name,bus,e_nom,${Object.keys(attributes)}\ntank,bus,10,${Object.values(attributes)}`,
});
/** Coal gives off 0.5 tonnes for each MWh of fuel, at an efficiency of a half. */
const constrained = (constraint: string): Files => ({
  ...coal({ carrier: 'coal', efficiency: 0.5 }),
  'carriers.csv': 'name,co2_emissions\ncoal,0.5\noil,2',
  'global_constraints.csv': `name,type,carrier_attribute,sense,constant\ncap,${constraint}`,
});
const ofVersion = (version: string): Files => ({
  'network.csv': `name,pypsa_version\nn,${version}`,
});

describe('readPypsa', () => {
  it.skipIf(!hasShared)('gives the expected cost of every shared case', async () => {
    const rows = readFileSync(sharedPath('cases', 'pypsa', 'expected.csv'), 'utf8')
      .trim()
      .split('\n')
      .slice(1);
    expect(rows.length).toBeGreaterThan(0);
    for (const [name, cost] of rows.map((row) => row.split(','))) {
      const { problem, format, warnings } = await readCaseAt(sharedPath('cases', 'pypsa', name));
      expect([format, warnings]).toEqual(['pypsa', []]);
      expect((await optimum(problem)).cost).toBeCloseTo(Number(cost), 4);
    }
  });

  const networks = hasShared
    ? readFileSync(sharedPath('cases', 'pypsa-networks', 'expected.csv'), 'utf8')
    : '';
  it.skipIf(!hasShared).each(networks.split('\n').filter((row) => /^(s7|ac-dc|storage)/.test(row)))(
    "gives PyPSA's own answer: %s",
    async (row) => {
      const [name, status, cost] = row.trim().split(',');
      const { problem } = await readCaseAt(sharedPath('cases', 'pypsa-networks', name));
      const result = await solve(problem, { gap: 1e-7 });
      expect(result.status).toBe(status);
      if ('cost' in result) expect(result.cost / Number(cost)).toBeCloseTo(1, 5);
    },
  );

  it.each<[string, number, Files]>([
    ['dispatches plain generators', 2400, {}],
    [
      'leaves out an inactive generator',
      160 * 50,
      { ...coal({ active: 'False' }), 'generators-p_max_pu.csv': ',gas\n0,1\n1,1.2' },
    ],
    ['takes a generator to have been on', 2400, committable({ start_up_cost: 70 })],
    [
      'charges a start where up_time_before is 0',
      2470,
      committable({ start_up_cost: 70, up_time_before: 0, min_down_time: 5 }),
    ],
    [
      'serves the rest of a minimum down time',
      2000 + 2000,
      committable({ up_time_before: 0, down_time_before: 1, min_down_time: 2 }),
    ],
    [
      'charges a stop and a stand-by cost',
      2000 + 9 + 2000 + 4,
      committable({ p_min_pu: 0.5, shut_down_cost: 9, stand_by_cost: 4 }),
    ],
    ['ties no ramp to the time before', 400 + 700 + 2500, coal({ ramp_limit_up: 0.3 })],
    ['ramps from p_init', 300 + 500 + 600 + 3000, coal({ ramp_limit_up: 0.3, p_init: 0 })],
    [
      'caps a start',
      250 + 750 + 2000,
      committable({ up_time_before: 0, ramp_limit_start_up: 0.25 }),
    ],
    [
      'keeps a committable generator off where its limits cross',
      2000 + 2000,
      { ...committable({ p_min_pu: 0.3 }), 'generators-p_max_pu.csv': ',coal\n0,0.2\n1,1' },
    ],
    ['fixes a set point', 100 + 1500 + 2000, { 'generators-p_set.csv': ',coal\n0,10\n1,' }],
    [
      'reads costs that vary',
      400 + 120 * 50 + 20 * 10,
      { 'generators-marginal_cost.csv': ',coal\n0,10\n1,60' },
    ],
    ['reads a quadratic cost', 2400 + 160 + 1000, coal({ marginal_cost_quadratic: 0.1 })],
    ['reads an attribute that is typed in words', 900 + 70 * 50, coal({ 'E Sum Max': 90 })],
    ['limits energy', 900 + 70 * 50, coal({ e_sum_max: 90 })],
    [
      'scales output by sign',
      2400 - 20 * 20,
      {
        'generators.csv':
          'name,bus,p_nom,marginal_cost,sign\ncoal,bus,100,10\ngas,bus,100,50\nshed,bus,1e6,0.03,0.001',
      },
    ],
    [
      'matches a series by label, in any order',
      2400,
      {
        'loads-p_set.csv': 'snapshot,town\nb,120\na,40',
        'generators-p_max_pu.csv': ',coal\n0,0.4\n1,1',
      },
    ],
    [
      'takes short snapshots for short periods',
      600 + 70,
      { ...weights(0.25), ...committable({ start_up_cost: 70, up_time_before: 0 }) },
    ],
    [
      'weights running costs, but not starts',
      2 * 400 + 3 * 2000 + 70,
      { ...weights(2, 3), ...committable({ start_up_cost: 70, up_time_before: 0 }) },
    ],
    [
      'weights an energy limit',
      3 * (900 + 70 * 50),
      { ...weights(3), ...coal({ e_sum_max: 270 }) },
    ],
    [
      'stores energy',
      2400 + 100 - 8 * (50 - 2),
      store({ efficiency_store: 0.8, marginal_cost: 2 }),
    ],
    [
      'fills a store faster over long snapshots',
      2 * (2400 + 50 - 250),
      { ...weights(2), ...store({ max_hours: 1 }) },
    ],
    [
      'ignores the initial level of a cyclic store',
      2400 - 400,
      store({ cyclic_state_of_charge: 'True', state_of_charge_initial: 10 }),
    ],
    [
      'takes no standing loss from the initial level',
      2400 - 5 * 50,
      store({ state_of_charge_initial: 10, standing_loss: 0.5 }),
    ],
    [
      'keeps a state of charge that is set',
      2400 + 100 - 6 * 50,
      { ...store(), 'storage_units-state_of_charge_set.csv': ',battery\n0,\n1,4' },
    ],
    [
      'keeps a line to s_nom times s_max_pu',
      8000 - 40 * 30,
      grid({ 'lines-s_max_pu.csv': ',1\n0,0.5\n1,1' }),
    ],
    // The line is 0.01 per unit and the transformer 0.02, so the pair carries 30 MW.
    [
      'puts lines and transformers on one base',
      8000 - 40 * 60,
      grid({ 'transformers.csv': 'name,bus0,bus1,x,s_nom,tap_ratio\n1,mine,bus,1,100,2' }),
    ],
    [
      'takes a reactance from a line type',
      8000 - 40 * 60,
      grid({
        'lines.csv':
          'name,bus0,bus1,x,s_nom,type,length,num_parallel\n1,mine,bus,1,20\n2,mine,bus,,99,184-AL1/30-ST1A 110.0,10,2',
      }),
    ],
    [
      'takes a line with no reactance',
      8000 - 40 * 40,
      grid({ 'lines.csv': 'name,bus0,bus1,s_nom\n1,mine,bus,20' }),
    ],
    [
      'shares flows between DC buses by resistance',
      8000 - 40 * 60,
      grid({
        'buses.csv': 'name,carrier\nbus,DC\nmine,DC',
        'lines.csv': 'name,bus0,bus1,x,r,s_nom\n1,mine,bus,1,1,20\n2,mine,bus,1,2,99',
      }),
    ],
    [
      'loses power on a link',
      8000 + 2 * (30 * 12 - 24 * 50),
      link({ bus0: 'mine', bus1: 'bus', efficiency: 0.8, marginal_cost: 2 }),
    ],
    // Backwards, 30 MW arrive for 24 sent, and the cost is earned.
    [
      'runs a link backwards by the same equations',
      8000 + 2 * (24 * 10 - 30 * 52),
      link({ bus0: 'bus', bus1: 'mine', p_min_pu: -1, efficiency: 0.8, marginal_cost: 2 }),
    ],
    [
      'feeds a second output',
      8000 + 2 * (30 * 10 - 27 * 50),
      link({ bus0: 'mine', bus1: 'heat', bus2: 'bus', efficiency: 0, efficiency2: 0.9 }),
    ],
    ['fills and empties a store', 2400 - 10 * 40, tank({ marginal_cost: 7 })],
    ['lets a store fall under 0', 2400 + 100 - 15 * 50, tank({ e_min_pu: -0.5 })],
    [
      'spills the inflow that has no room',
      2400 - 10 * 10 - 10 * 50 + 3 * 20,
      store({ p_min_pu: 0, inflow: 25, spill_cost: 3 }),
    ],
    ['stores nothing at an efficiency of 0', 2400, store({ efficiency_store: 0 })],
    [
      'takes an infinite capacity',
      1600,
      { 'generators.csv': 'name,bus,p_nom,marginal_cost\ncoal,bus,inf,10' },
    ],
    [
      'dispatches a solved network at its optimal capacities',
      1600,
      coal({ p_nom_extendable: 'True', p_nom_opt: 120 }),
    ],
    [
      'ramps a generator that is always on from 0',
      2000 + 300 + 4500,
      coal({ ramp_limit_up: 0.3, up_time_before: 0 }),
    ],
    [
      'holds a generator that is always on up in the first snapshot, beside a committable one',
      30 * 50 + 10 * 10 + 2000,
      {
        'generators.csv':
          'name,bus,p_nom,marginal_cost,committable,up_time_before,ramp_limit_down\ncoal,bus,100,10,True,1,\ngas,bus,100,50,False,0,0.7',
      },
    ],
    ['caps emissions', 900 + 70 * 50, constrained('primary_energy,co2_emissions,<=,90')],
    ["limits a carrier's output", 900 + 70 * 50, constrained('operational_limit,coal,==,90')],
    [
      'caps the emissions of a stock of fuel',
      2400 + 2 * 10 - 5 * 50,
      {
        ...constrained('primary_energy,,<=,6'),
        ...coal({ carrier: '' }),
        ...tank({ carrier: 'oil', e_initial: 8 }),
      },
    ],
  ])('%s', async (_, cost, files) => {
    expect((await optimum(read(files).problem)).cost).toBeCloseTo(cost, 4);
  });

  it('takes a p_set in generators.csv for power flow alone before version 1', async () => {
    const files = coal({ p_set: 30 });
    const old = { ...files, 'network.csv': 'name,pypsa_version\nsample,0.35.1' };
    expect((await optimum(read(files).problem)).cost).toBeCloseTo(600 + 5000, 5);
    expect((await optimum(read(old).problem)).cost).toBeCloseTo(2400, 5);
  });

  it('gives prices per MWh for snapshots of three hours', async () => {
    const { problem, warnings } = read(weights(3));
    expect([problem.periodMinutes, warnings]).toEqual([180, []]);
    expect((await optimum(problem)).prices.energy).toEqual(
      [10, 50].map((price) => expect.closeTo(price, 6)),
    );
  });

  it("keeps the snapshots' times, the carriers and where the buses lie", () => {
    const { problem } = read({
      ...grid({ 'buses.csv': 'name,x,y\nbus,8,50\nmine,0,0' }),
      ...coal({ carrier: 'lignite' }),
      'snapshots.csv': ',snapshot\n0,2030-01-01 00:00:00\n1,2030-01-01 01:00:00',
    });
    expect(problem).toMatchObject({
      times: ['2030-01-01T00:00', '2030-01-01T01:00'],
      units: [{ fuelType: 'lignite' }, { name: 'gas' }],
      network: {
        buses: [
          { x: 8, y: 50 },
          { x: 0, y: 0 },
        ],
      },
    });
  });

  it('keeps the names __proto__ and 007', () => {
    const { units, renewables } = read({
      'generators.csv': 'name,bus,p_nom\n__proto__,bus,1\n007,bus,1',
      'generators-p_max_pu.csv': ',__proto__\n0,0.5\n1,1',
    }).problem;
    expect([units, renewables]).toMatchObject([
      [{ name: '007' }],
      [{ name: '__proto__', maxOutput: [0.5, 1] }],
    ]);
  });

  it('passes over the results of an earlier run in silence', () => {
    const files = {
      ...coal({ p_nom_opt: 100, carrier: 'coal' }),
      'generators-p.csv': ',coal\n0,1\n1,1',
    };
    expect(read({ ...files, 'links.csv': 'name,active\nold,False' }).warnings).toEqual([]);
  });

  it.each<[string, Files]>([
    ['generators.csv: the attribute "min_upp_time" is not modelled', coal({ min_upp_time: 3 })],
    ['notes.csv: is not a table of PyPSA', { 'notes.csv': 'a\nb' }],
    [
      'so the periods are numbered from 1',
      { 'snapshots.csv': ',snapshot\n0,01/02/2030 00:00\n1,01/02/2030 01:00' },
    ],
    ['up_time_before is not 0', committable({ down_time_before: 1 })],
    ['also forbid starts or stops', committable({ ramp_limit_up: 0.2 })],
    [
      'its limits move faster than ramp_limit_down',
      { ...coal({ ramp_limit_down: 0.1 }), 'generators-p_max_pu.csv': ',coal\n0,1\n1,0.5' },
    ],
    ['loads-p_set.csv: has no column of values', { 'loads-p_set.csv': 'town\n40\n120' }],
    ['p_nom is 0 or left out', { 'generators.csv': 'name,bus\ncoal,bus' }],
    ['costs and prices are scaled by its weight', weights(2, 3)],
    ['is dispatched at its p_nom_opt', coal({ p_nom_extendable: 'True', p_nom_opt: 120 })],
    [
      'Version 1.1.2, which wrote this network, ignores it',
      { ...coal({ p_set: 30 }), ...ofVersion('1.1.2') },
    ],
    [
      'its phase_shift is applied here',
      {
        ...grid({ 'transformers.csv': 'name,bus0,bus1,x,s_nom,phase_shift\nt,mine,bus,1,100,2' }),
        ...ofVersion('1.2.10'),
      },
    ],
  ])('warns: %s', (warning, files) => {
    expect(read(files).warnings).toEqual([expect.stringContaining(warning)]);
  });

  it.each<[string, Files]>([
    [
      'generators.csv, row 2 ("coal"): extendable capacity (p_nom_extendable) is not modelled. Run n.optimize()',
      coal({ p_nom_extendable: 'True' }),
    ],
    ['links.csv, row 2 ("cable"): committable is not modelled', link({ committable: 'True' })],
    ['marginal_cost_storage is not modelled', tank({ marginal_cost_storage: 1 })],
    [
      'a global constraint of the type "flow_based" is not modelled',
      constrained('flow_based,,<=,1'),
    ],
    [
      'a sum of the level of "tank" and anything else',
      { ...constrained('primary_energy,,<=,6'), ...tank({ carrier: 'oil' }) },
    ],
    [
      'investment periods are not modelled',
      { 'snapshots.csv': ',period,timestep\n0,2030,a\n1,2040,a' },
    ],
    ['store weights that vary', { ...store(), ...weights(1, 2) }],
    ['a ramp_limit_up that varies', { 'generators-ramp_limit_up.csv': ',coal\n0,0.1\n1,0.2' }],
    ['a negative p_min_pu is not modelled', committable({ p_min_pu: -1 })],
    ['leave no output to choose in snapshot 1', coal({ p_min_pu: 0.6, p_max_pu: 0.5 })],
    ['generators.csv, row 2, column "p_min_pu": expected a number', coal({ p_min_pu: '30%' })],
    [
      'loads-p_set.csv, row 3, column "town": expected a number, but there is none',
      { 'loads-p_set.csv': ',town\n0,1\n1,' },
    ],
    [
      'loads-p_set.csv: has 1 snapshots, but snapshots.csv has 2',
      { 'loads-p_set.csv': ',town\n0,1' },
    ],
    [
      'loads-p_set.csv, row 3: the snapshot "0" is repeated',
      { 'loads-p_set.csv': ',town\n0,1\n0,1' },
    ],
    ['the column "city" is not a name in loads.csv', { 'loads-p_set.csv': ',city\n0,1\n1,1' }],
    ['its bus "far" is not in buses.csv', { 'loads.csv': 'name,bus\ntown,far' }],
    ['the first column must hold the names', { 'loads.csv': 'bus,name\nbus,town' }],
  ])('refuses: %s', (fault, files) => {
    expect(faultsOf(() => read(files))).toContain(fault);
  });
});
