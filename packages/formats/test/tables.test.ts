import { describe, expect, it } from 'vitest';
import { TABLES } from '../src/tables/catalogue';
import { headerMatcher, spellingsOf } from '../src/tables/cells/headers';
import { tableNamed } from '../src/tables/read/find-tables';
import { onlyFault, readWith, unitWith } from './helpers';

describe('the catalogue', () => {
  it('gives each spelling one meaning', () => {
    for (const table of TABLES) {
      for (const name of spellingsOf(table)) expect(tableNamed(name), name).toBe(table);
      const match = headerMatcher(table.columns);
      for (const column of table.columns) {
        for (const name of spellingsOf(column))
          expect(match(name.replace('()', ' (h)'))?.column, name).toBe(column);
      }
    }
  });
});

describe('units', () => {
  it('has every column of the plain table', async () => {
    const columns = {
      no_load_cost: 100,
      linear_cost: 20,
      quadratic_cost: 0.01,
      min_up: 3,
      min_down: 2,
      stop_cost: 7,
      hot_start_cost: 50,
      cold_start_cost: 90,
      cold_after: 6,
      initial_hours: 4,
      initial_output: 40,
      ramp_up: 30,
      ramp_down: 35,
      start_limit: 25,
      stop_limit: 28,
      plant: 'P',
      max_starts: 2,
      max_energy: 150,
    };
    expect(
      await unitWith(Object.keys(columns).join(), Object.values(columns).join()),
    ).toStrictEqual({
      name: 'A',
      minOutput: 10,
      maxOutput: 100,
      cost: { kind: 'quadratic', noLoad: 100, linear: 20, quadratic: 0.01 },
      startCost: {
        kind: 'stepped',
        steps: [
          { afterHours: 0, cost: 50 },
          { afterHours: 6, cost: 90 },
        ],
      },
      minUpHours: 3,
      minDownHours: 2,
      stopCost: 7,
      initialHours: 4,
      initialOutput: 40,
      rampUp: 30,
      rampDown: 35,
      startLimit: 25,
      stopLimit: 28,
      plant: 'P',
      maxStarts: 2,
      maxEnergy: 150,
    });
  });

  it('takes a heat rate in Btu/kWh', async () => {
    expect(
      (await unitWith('Heat rate (Btu/kWh),Fuel price ($/MMBtu),VOM', '7200,3.5,2')).cost,
    ).toEqual({
      kind: 'heat-rate',
      fuel: { kind: 'quadratic', noLoad: 0, linear: 7.2, quadratic: 0 },
      fuelPrice: 3.5,
      variableCost: 2,
    });
  });

  it('warns that a bare initial status of 1 is one hour', async () => {
    const { warnings } = await readWith({
      units: 'name,p_min,p_max,linear_cost,Initial status\nA,1,200,20,1\n',
    });
    expect(warnings).toEqual([expect.stringContaining('read as hours')]);
  });

  it('takes "unlimited" for no limit', async () => {
    expect(await unitWith('linear_cost,ramp_up', '20,unlimited')).not.toHaveProperty('rampUp');
  });

  it.each([
    ['linear_cost', '', /has no cost/],
    ['heat_rate', '9', /no fuel_price/],
    ['linear_cost,fuel_price', '20,3', /no heat_rate/],
    ['linear_cost,heat_rate,fuel_price', '20,9,3', /both heat_rate and linear_cost/],
    ['linear_cost,variable_cost', '20,3', /both linear_cost and variable_cost/],
    ['linear_cost,hot_start_cost,cold_start_cost', '20,1,2', /expected all of .*cold_after/],
    [
      'linear_cost,start_cost,hot_start_cost,cold_start_cost,cold_after',
      '20,1,1,2,3',
      /both start_cost and hot_start_cost/,
    ],
    ['linear_cost,cooling_cost', '20,5', /cooling_hours/],
    [
      'linear_cost,hot_start_cost,cold_start_cost,cold_after',
      '20,9,2,3',
      /column cold_start_cost: .*cold_start_cost must not fall/,
    ],
    [
      'linear_cost,quadratic_cost',
      '20,-1',
      /column quadratic_cost: .*quadratic_cost must be at least 0/,
    ],
    ['linear_cost,must_run', '20,maybe', /expected yes or no/],
  ])('refuses %s as %s', async (headers, cells, cause) => {
    expect(await onlyFault(unitWith(headers, cells))).toMatch(cause);
  });
});

describe('cost points', () => {
  const units = 'name,p_min,p_max\nA,10,200\n';
  it("are the unit's curve", async () => {
    const { problem } = await readWith({
      units,
      cost_points: 'unit,output,cost\nA,10,300\nA,200,4000\n',
    });
    expect(problem.units[0].cost).toEqual({
      kind: 'piecewise',
      points: [
        [10, 300],
        [200, 4000],
      ],
    });
  });

  it('are placed in their own table when at fault', async () => {
    const points = 'unit,output,cost\nA,10,300\nA,200,4000\nA,90,2000\n';
    expect(await onlyFault(readWith({ units, cost_points: points }))).toMatch(
      /^cost_points\.csv, row 4: .*rising order/,
    );
    expect(await onlyFault(readWith({ cost_points: 'unit,output,cost\nAa,10,300\n' }))).toMatch(
      /row 2, column unit: .*nearest is "A"/,
    );
  });
});

describe('profiles', () => {
  const renewables = 'name,p_max\nWind,north wind\n';
  it('give a value for each period to any cell that names one', async () => {
    const { problem, warnings } = await readWith({
      renewables,
      profiles: 'hour,North Wind (kW),spare\n1,5000,1\n2,7500,1\n',
    });
    expect(problem.renewables).toEqual([{ name: 'Wind', maxOutput: [5, 7.5] }]);
    expect(warnings).toEqual([expect.stringContaining('"spare", which no cell names')]);
  });

  it.each([
    [
      'hour,north wnd\n1,5\n2,7\n',
      /renewables\.csv, row 2, column p_max: .*nearest is "north wnd"/,
    ],
    ['hour,north wind\n1,5\n2,\n', /profiles\.csv, row 3, column north wind: expected a number/],
    ['hour,north wind\n1,5\n', /has 1 periods, but demand has 2/],
    ['hour,north wind\n0,5\n1,7\n', /same hours as in demand/],
  ])('are refused as %j', async (profiles, cause) => {
    expect(await onlyFault(readWith({ renewables, profiles }))).toMatch(cause);
  });
});

describe('outages', () => {
  const demand = 'hour,demand\n0,9\n1,9\n2,9\n3,9\n';
  it('follow the hours of demand, and the deepest holds', async () => {
    const { problem } = await readWith({
      demand,
      outages: 'unit,from,to,available\nA,2,2,\nA,1,2,60\n',
    });
    expect(problem.units.map(({ available }) => available)).toEqual([[100, 60, 0, 100], undefined]);
  });

  it('must lie within the horizon, in order', async () => {
    expect(await onlyFault(readWith({ demand, outages: 'unit,from,to\nA,1,4\n' }))).toMatch(
      /column to: .*found "4"/,
    );
    expect(await onlyFault(readWith({ demand, outages: 'unit,from,to\nA,2,1\n' }))).toContain(
      'ends before',
    );
  });
});

describe('places', () => {
  const units = 'name,p_min,p_max,linear_cost,area\nA,10,200,20,N\n';
  it('may take shares of the demand', async () => {
    const { problem } = await readWith({ units, areas: 'name,demand_share\nN,25%\nS,0.75\n' });
    expect(problem.areas).toEqual([
      { name: 'N', demand: [15, 30] },
      { name: 'S', demand: [45, 90] },
    ]);
  });

  it('have their faults placed, as do reserves and settings', async () => {
    expect(
      await onlyFault(
        readWith({
          units,
          areas: 'name,demand_share\nN,1\n',
          ties: 'name,from,to,limit\nT,N,Z,5\n',
        }),
      ),
    ).toMatch(/^ties\.csv, row 2, column to: /);
    expect(await onlyFault(readWith({ demand: 'demand,reserve\n5,1\n5,-1\n' }))).toMatch(
      /^demand\.csv, row 3, column reserve: /,
    );
    expect(
      await onlyFault(
        readWith({
          demand: 'demand,reserve\n5,1\n',
          reserves: 'name,requirement,units\nFast,2,A; Q\n',
        }),
      ),
    ).toMatch(/^reserves\.csv, row 2, column units: /);
    expect(
      await onlyFault(readWith({ settings: 'setting,value\nname,x\nperiod_minutes,2\n' })),
    ).toMatch(/^settings\.csv, row 3: period_minutes must/);
  });
});
