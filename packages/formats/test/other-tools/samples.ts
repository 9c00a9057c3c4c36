export const pglibThermal = {
  must_run: 0,
  power_output_minimum: 20,
  power_output_maximum: 100,
  ramp_up_limit: 30,
  ramp_down_limit: 25,
  ramp_startup_limit: 60,
  ramp_shutdown_limit: 70,
  time_up_minimum: 2,
  time_down_minimum: 2,
  power_output_t0: 0,
  unit_on_t0: 0,
  time_up_t0: 0,
  time_down_t0: 3,
  startup: [
    { lag: 2, cost: 100 },
    { lag: 3, cost: 250 },
  ],
  piecewise_production: [
    { mw: 20, cost: 300 },
    { mw: 100, cost: 1100 },
  ],
};

export const pglibCase = (thermal: object = {}) => ({
  time_periods: 2,
  demand: [55, 80],
  reserves: [0, 5],
  thermal_generators: { coal: { ...pglibThermal, ...thermal } },
  renewable_generators: { wind: { power_output_minimum: [0, 0], power_output_maximum: [5, 10] } },
});

export const jlThermal = {
  Bus: 'west',
  'Production cost curve (MW)': [20, 100],
  'Production cost curve ($)': [200, 1000],
  'Initial status (h)': -5,
  'Initial power (MW)': 0,
};

/** Power costs 10 in the west and 30 in the east, where the load is. */
export const jlCase = (cheap: object = {}, sections: object = {}) => ({
  Parameters: { Version: '0.4', 'Time horizon (h)': 2 },
  Buses: { west: { 'Load (MW)': 0 }, east: { 'Load (MW)': [60, 90] } },
  Generators: {
    cheap: { ...jlThermal, ...cheap },
    dear: { Bus: 'east', Type: 'Profiled', 'Cost ($/MW)': 30, 'Maximum power (MW)': 200 },
  },
  ...sections,
});

export const jlLine = { 'Source bus': 'west', 'Target bus': 'east', 'Susceptance (S)': 10 };

export const matpowerTables = {
  bus: '1 3 0 0 0 0 1 1 0 230 1 1.1 0.9;\n2 1 100 0 0 0 1 1 0 230 1 1.1 0.9;',
  gen: '1 0 0 0 0 1 100 1 200 0;\n2 0 0 0 0 1 100 1 200 10;',
  branch: '1 2 0 0.1 0 60 0 0 0 0 1 -360 360;',
  gencost: '2 0 0 2 10 0;\n2 50 0 2 30 0;',
};

/** Power costs 10 at bus 1 and 30 at bus 2, where the load is. The line carries 60 MW. */
export function matpowerCase(tables: Partial<typeof matpowerTables> = {}, tail = '') {
  const assignments = Object.entries({ ...matpowerTables, ...tables }).map(
    ([name, rows]) => `mpc.${name} = [\n${rows}\n];\n`,
  );
  return `function mpc = two\nmpc.version = '2';\nmpc.baseMVA = 100;\n${assignments.join('')}${tail}`;
}

export const pypsaFiles = {
  'network.csv': 'name,pypsa_version\nsample,1.1.2',
  'snapshots.csv': ',snapshot,objective,stores,generators\n0,a,1,1,1\n1,b,1,1,1',
  'buses.csv': 'name\nbus',
  'loads.csv': 'name,bus\ntown,bus',
  'loads-p_set.csv': ',town\n0,40\n1,120',
  'generators.csv': 'name,bus,p_nom,marginal_cost\ncoal,bus,100,10\ngas,bus,100,50',
};
