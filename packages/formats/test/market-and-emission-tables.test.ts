import { expect, it } from 'vitest';
import { readCase } from '../src';
import { file, onlyFault, readWith, UNITS } from './helpers';

it('reads a fleet with markets and no demand table, over the periods of its profiles', async () => {
  const { problem } = await readCase([
    file('units.csv', UNITS),
    file('markets.csv', 'name,price,max_sale\nSpot,day ahead,100\n'),
    file('profiles.csv', 'time,day ahead\n2026-01-15 00:00,20\n2026-01-15 03:00,60\n'),
  ]);
  expect(problem).toMatchObject({
    demand: [0, 0],
    periodMinutes: 180,
    markets: [{ name: 'Spot', price: [20, 60], maxSale: 100 }],
  });
});

it('reads emission rates, prices and caps in the units of their headers', async () => {
  const { problem } = await readWith({
    emission_rates: 'unit,pollutant,rate (kg/MWh)\nA,CO2,900\nA,NOx,2\n',
    emissions: 'pollutant,price ($/tonne),cap (kt)\nCO2,80,1.5\n',
  });
  expect(problem.units.map(({ emissionRates }) => emissionRates)).toEqual([
    { CO2: 0.9, NOx: 0.002 },
    undefined,
  ]);
  expect(problem.emissions).toEqual([{ name: 'CO2', price: 80, max: 1500 }]);
});

it('reads a row of trajectories for each period, with the shorter one left empty', async () => {
  const { problem } = await readWith({
    trajectories: 'unit,start_output,stop_output\nA,2,6\nA,5,\n',
  });
  expect(problem.units[0]).toMatchObject({ startTrajectory: [2, 5], stopTrajectory: [6] });
});

it('takes a row that adds up the reserves for a total, and not for one more product', async () => {
  const { problem } = await readWith({ reserves: 'name,megawatts\nUp,10\nFast,5\nTotal,15\n' });
  expect(problem.reserves?.map(({ name }) => name)).toEqual(['Up', 'Fast']);
});

const areas = {
  units: 'name,p_min,p_max,linear_cost,area\nA,10,100,20,N\n',
  areas: 'name,demand_share\nN,100%\nS,0%\n',
  links: 'name,from,to,limit\nK,N,S,10\n',
};

it.each<[Record<string, string>, RegExp]>([
  [
    { emission_rates: 'unit,pollutant,rate\nA,CO2,1\nB,CO2,-1\n' },
    /^emission_rates.csv.*row 3.*"B": rate must be at least 0/,
  ],
  [{ emission_rates: 'unit,pollutant,rate\nA,CO2,1\nA,CO2,2\n' }, /row 3.*"CO2" is repeated/],
  [
    { emission_rates: 'unit,pollutant,fuel_rate\nA,CO2,1\n' },
    /row 2.*fuel_rate needs a heat-rate cost/,
  ],
  [
    { trajectories: 'unit,stop_output\nA,5\nA,500\n' },
    /^trajectories.csv.*row 3.*\(500\) is above p_min/,
  ],
  [
    { trajectories: 'unit,start_output,stop_output\nA,,5\nA,5,\n' },
    /row 2.*is empty, but a later row/,
  ],
  [{ emission_rates: 'unit,pollutant,rate\nC,CO2,1\n' }, /expected a name in units, found "C"/],
  [
    { ...areas, link_outputs: 'link,to,efficiency\nK,S,0.5\nK,W,0.5\n' },
    /^link_outputs.csv.*row 3.*to is "W", which is not an area/,
  ],
])('places a fault in %j', async (tables, fault) => {
  expect(await onlyFault(readWith(tables))).toMatch(fault);
});
