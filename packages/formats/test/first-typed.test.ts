import { describe, expect, it } from 'vitest';
import { readCase, writeCase } from '../src';
import { faultsOf, onlyFault, readWith } from './helpers';

const units = (headers: string, ...rows: string[]) => ({
  units: `name,${headers}\n${rows.map((row, index) => `G${index},${row}\n`).join('')}`,
});

describe('a number that is plausible only in another unit', () => {
  it('is converted, with a warning, where it is a heat rate in Btu/kWh', async () => {
    const { problem, warnings } = await readWith(
      units('p_max,heat_rate,fuel_price', '200,7000,3.5'),
    );
    expect(problem.units[0].cost.fuel.linear).toBe(7);
    expect(warnings).toEqual([
      expect.stringMatching(/row 2, column heat_rate: 7000 is read as Btu\/kWh/),
    ]);
  });

  it('is kept where its unit is stated or its fuel is counted in a small one, and can be written', async () => {
    const stated = await readWith(units('p_max,heat_rate (MMBtu/MWh),fuel_price', '200,7000,3.5'));
    const small = await readWith(units('p_max,heat_rate,fuel_price', '200,7000,0.004'));
    expect([stated, small].map(({ problem }) => problem.units[0].cost.fuel.linear)).toEqual([
      7000, 7000,
    ]);
    expect([stated.warnings.length, small.warnings.length]).toEqual([1, 0]);
    expect((await readCase(await writeCase(stated.problem, 'tables'))).problem).toEqual(
      stated.problem,
    );
  });

  it.each([
    [units('p_max,cost ($/MWh),p_min', '200,20,0.4'), 'a share of the capacity'],
    [units('p_max,cost ($/MWh),p_min (%)', '200,20,0.4'), 'a share of 1'],
    [units('p_max,linear_cost', '200,0.025'), '$/kWh'],
    [units('p_max,linear_cost,ramp', '200,20,3'), 'MW/min'],
    [units('p_max,linear_cost,min_up', '200,20,240'), 'minutes'],
    [units('p_max,linear_cost,min_down', '200,20,60', '90,30,30'), 'minutes'],
    [units('p_max,linear_cost,start_cost', '200,20,9'), 'k$'],
    [units('p_max,linear_cost', '200000,20'), 'kW'],
    [units('p_max,heat_rate,fuel_price', '200,0.45,4'), 'an efficiency'],
    [units('p_max,heat_rate (Btu/kWh),fuel_price', '200,7.2,4'), 'MMBtu/MWh'],
    [units('p_max,heat_rate,fuel_price', '200,10,120'), 'a price for a tonne'],
    [{ demand: 'demand\n90000\n' }, 'kW'],
    [{ demand: 'demand\n0.09\n' }, 'GW'],
    [{ storage: 'name,power,energy\nB,5,20000\n' }, 'kWh'],
    [{ storage: 'name,power,energy,efficiency (%)\nB,5,20,0.9\n' }, 'a share of 1'],
  ])('is named in a warning: %j', async (tables, unit) => {
    expect((await readWith(tables)).warnings).toContainEqual(
      expect.stringContaining(`looks like ${unit}`),
    );
  });

  it('draws no warning once its unit is stated', async () => {
    expect((await readWith(units('p_max,linear_cost,ramp (MW/h)', '200,20,3'))).warnings).toEqual(
      [],
    );
  });
});

describe('a unit', () => {
  it.each([
    ['Capacity,Min load (%),linear_cost', '200,40,1', 80],
    ['Capacity,p_min,linear_cost', '200,35%,1', 70],
    ['Capacity,Min load (% of capacity),linear_cost', '200,least,1', [20, 40]],
    ['Capacity,p_min,linear_cost', '200,share,1', [60, 80]],
    ['Capacity,linear_cost', '200,1', 0],
    ['Installed (MW),Min stable (%),linear_cost', '200,40,1', 80],
  ])('has the minimum of %s as %s', async (headers, row, minimum) => {
    const profiles = 'hour,least,share (%)\n1,10,30\n2,20,40\n';
    expect(
      (await readWith({ ...units(headers, row), profiles })).problem.units[0].minOutput,
    ).toEqual(minimum);
  });

  it.each([
    ['Fuel cost ($/MWh),VOM', '25,3', { linear: 28 }],
    ['Fuel price ($/MWh),VOM', '25,3', { linear: 28 }],
    ['Fuel cost,VOM', '25,', { linear: 25 }],
    ['Heat rate,Fuel cost ($/MMBtu),VOM', '7,4,3', { fuelPrice: 4, variableCost: 3 }],
    ['Marginal cost,Fuel cost', '28,25', { linear: 28 }],
    ['Efficiency (%),Fuel price (€/MWh),VOM', '50,20,3', { linear: 43 }],
    ['Efficiency,Fuel price ($/GJ)', '45%,8', { fuel: { linear: 8 }, fuelPrice: 8 }],
    ['Efficiency (%),Fuel cost ($/MWh)', '50,20', { linear: 20 }],
    ['Efficiency (%),Marginal cost', '50,20', { linear: 20 }],
  ])('has the cost of %s', async (headers, row, cost) => {
    expect(
      (await readWith(units(`p_max,${headers}`, `200,${row}`))).problem.units[0].cost,
    ).toMatchObject(cost);
  });

  it.each([
    ['no_load_cost,linear_cost', '50,20', '50,', 'linear_cost'],
    ['VOM,fuel_cost', '3,20', '3,', 'fuel_cost'],
    ['Fuel price ($/MWh),efficiency', '20,0.5', '20,', 'efficiency'],
    ['no_load_fuel,fuel_price,heat_rate', '50,4,7', '50,4,', 'heat_rate'],
  ])('may not leave a cost empty among filled ones: %s', async (headers, full, gap, column) => {
    const read = readWith(units(`p_max,${headers}`, `200,${full}`, `200,${gap}`));
    expect(await onlyFault(read)).toContain(`row 3, column ${column}: is empty`);
  });

  it('may state its CO2, for a MWh or for its fuel, beside a carbon price', async () => {
    const settings = 'setting,value\nCarbon price ($/tCO2),80\n';
    const { problem } = await readWith({
      ...units('p_max,linear_cost,CO2 (kgCO2/MWh)', '200,20,370'),
      settings,
    });
    expect([problem.units[0].emissionRates, problem.emissions]).toEqual([
      { CO2: 0.37 },
      [{ name: 'CO2', price: 80 }],
    ]);
    const burnt = await readWith(units('p_max,heat_rate,fuel_price,CO2 (kg/MMBtu)', '200,7,3,53'));
    expect(burnt.problem.units[0].fuelEmissionRates).toEqual({ CO2: 0.053 });
  });

  it('takes its usual header over a rarer one', async () => {
    const { problem, warnings } = await readWith(units('Nameplate,Pmax,linear_cost', '210,200,20'));
    expect(problem.units[0].maxOutput).toBe(200);
    expect(warnings).toEqual([expect.stringContaining('ignored the column "Nameplate"')]);
  });
});

it('an empty reserve cell asks for none', async () => {
  const { problem } = await readWith({ demand: 'demand,reserve\n50,\n50,10%\n' });
  expect(problem.reserves).toEqual([{ name: 'reserve', shareOfDemand: [0, 0.1] }]);
});

describe('a battery', () => {
  it.each([
    ['Power (MW),Energy (MWh),Round-trip efficiency,Initial SOC (%)', '50,200,0.81,25'],
    ['Capacity (MW),Duration (h),RTE (%),SOC', '50,4,81,0.25'],
    ['Capacity (kW),Capacity (MWh),Efficiency,Initial SOC (MWh)', '50000,200,81%,50'],
    ['Power,Hours,Round trip,State of charge', '50,4,81,25'],
    ['Capacity (MW),Storage (hours),Roundtrip eff.,SOC', '50,4,81,25'],
  ])('may be given as %s', async (headers, row) => {
    const { problem } = await readWith({ Batteries: `Name,${headers}\nB,${row}\n` });
    expect(problem.storage).toEqual([
      {
        name: 'B',
        fuelType: 'battery',
        maxCharge: 50,
        maxDischarge: 50,
        maxLevel: 200,
        initialLevel: 50,
        chargeEfficiency: 0.9,
        dischargeEfficiency: 0.9,
      },
    ]);
  });

  it('keeps within its states of charge, beside other storage, and without its totals row', async () => {
    const { problem } = await readWith({
      storage: 'name,max_level,max_charge,max_discharge\nLake,900,90,90\n',
      BESS: 'name,power,energy,min soc,max soc,end soc\nB,5,20,10%,90%,50%\nTotal,5,20,,,\n',
    });
    expect(problem.storage).toMatchObject([
      { name: 'Lake' },
      { minLevel: 2, maxLevel: 18, minFinalLevel: 10 },
    ]);
  });

  it.each([
    [
      'name,power,energy\nB,5,\n',
      /row 2, column energy: expected a number for max_level or duration/,
    ],
    ['name,energy\nB,5\n', /no column for max_charge or power/],
    ['name,power,energy,rte\nB,5,20,180%\n', /column rte: must be above 0, and at most 100%/],
  ])('is refused as %j', async (battery, cause) => {
    expect((await faultsOf(readWith({ battery })))[0]).toMatch(cause);
  });
});

describe('wind and solar', () => {
  const beside = (headers: string, first: string, second: string) =>
    `hour,demand,${headers}\n1,60,${first}\n2,120,${second}\n`;
  const offers = async (tables) =>
    (await readWith(tables)).problem.renewables.map(({ name, fuelType, maxOutput }) => [
      name,
      fuelType,
      maxOutput,
    ]);

  it('share the series of their fuel type in proportion to capacity, or take that of their name', async () => {
    expect(
      await offers({
        demand: beside('Wind forecast (MW),Roof (%)', '40,0', '20,50'),
        Wind: 'Name,Capacity (MW)\nRidge,30\nBay,90\n',
        'Solar PV': 'Site,MW\nRoof,8\n',
      }),
    ).toEqual([
      ['Ridge', 'wind', [10, 5]],
      ['Bay', 'wind', [30, 15]],
      ['Roof', 'solar', [0, 4]],
    ]);
  });

  it('need no table of their own, beside the demand or on a sheet of series', async () => {
    expect(
      await offers({ demand: beside('Solar', '0', '7'), Wind: 'hour,North,South\n1,5,6\n2,7,8\n' }),
    ).toEqual([
      ['North', 'wind', [5, 7]],
      ['South', 'wind', [6, 8]],
      ['Solar', 'solar', [0, 7]],
    ]);
    expect(await offers({ 'Wind forecast': 'hour,MW\n1,5\n2,7\n' })).toEqual([
      ['Wind', 'wind', [5, 7]],
    ]);
  });

  it('read a series that is never above 1 as a share, and say so', async () => {
    const tables = { demand: beside('Wind', '0.5', '0.25'), wind: 'name,capacity\nRidge,40\n' };
    expect(await offers(tables)).toEqual([['Ridge', 'wind', [20, 10]]]);
    expect((await readWith(tables)).warnings[1]).toContain('read as a share');
  });

  it('warn of a farm with no series, and refuse a share of no capacity', async () => {
    expect((await readWith({ wind: 'name,capacity\nRidge,40\n' })).warnings).toEqual([
      expect.stringContaining('has no series'),
    ]);
    expect(await onlyFault(readWith({ demand: beside('Wind (%)', '5', '6') }))).toContain(
      'needs a row with its capacity',
    );
  });
});

it('a hint is given only where one is near', async () => {
  const { warnings } = await readWith({
    ...units('p_max,linear_cost,Owner,rmap_up', '200,20,us,50'),
    demand: 'hour,demand,Temperature,Reserv,Price ($/MWh)\n1,60,5,5,30\n',
    Budget: 'a,b\n1,2\n',
  });
  expect(warnings.map((warning) => warning.replace(/^.*?: ignored the /, ''))).toEqual([
    'unknown table "Budget"',
    'unknown column "Owner"',
    'unknown column "rmap_up"; the nearest known is ramp_up',
    'unknown column "Temperature"',
    'unknown column "Reserv"; the nearest known is reserve',
    expect.stringContaining('add a markets table'),
  ]);
});
