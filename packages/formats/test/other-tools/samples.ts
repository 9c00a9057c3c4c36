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

/** Two hours on two buses, in the layout of RTS-GMLC. The figures are our own. */
export const rtsFiles = {
  'SourceData/bus.csv': 'Bus ID,MW Load,Area,lat,lng\n1,10,1,33,-113\n2,30,1,34,-114',
  'SourceData/branch.csv': 'UID,From Bus,To Bus,X,Cont Rating,Tr Ratio\nA1,1,2,0.1,90,0',
  'SourceData/dc_branch.csv': 'UID,From Bus,To Bus,MW Load\nDC1,1,2,15',
  'SourceData/gen.csv': [
    'GEN UID,Bus ID,Category,Fuel,PMax MW,Pump Load MW,Storage Roundtrip Efficiency,PMin MW,Min Down Time Hr,Ramp Rate MW/Min,Start Time Cold Hr,Start Time Warm Hr,Start Time Hot Hr,Start Heat Cold MBTU,Start Heat Warm MBTU,Start Heat Hot MBTU,Non Fuel Start Cost $,Fuel Price $/MMBTU,Output_pct_0,Output_pct_1,Output_pct_2,HR_avg_0,HR_incr_1,Emissions CO2 Lbs/MMBTU',
    'coal,1,Coal,Coal,100,0,0,20,4,2,9,3,1,80,50,30,7,2,0.199999999,1,NA,12000,8000,200',
    'wind,2,Wind,Wind,50',
    'cell,2,Storage,Storage,5,5,80',
    'condenser,2,Sync_Cond,Sync_Cond,0',
  ].join('\n'),
  'SourceData/storage.csv':
    'GEN UID,Storage,Max Volume GWh,Initial Volume GWh,position\ncell,head,0.02,0.01,head\ncell,tail,0.05,0,tail',
  'SourceData/reserves.csv':
    'Reserve Product,Timeframe (sec),Requirement (MW),Eligible Regions,Eligible Device SubCategories,Direction\nReg_Down,300,9,1,"(Coal,Wind)",Down',
  'SourceData/timeseries_pointers.csv': [
    'Simulation,Category,Object,Parameter,Scaling Factor,Data File',
    'DAY_AHEAD,Area,1,MW Load,40,../series/load.csv',
    'DAY_AHEAD,Generator,wind,PMax MW,50,../series/WIND/wind.csv',
    'DAY_AHEAD,Reserve,Reg_Down,Requirement,1,../series/down.csv',
    'REAL_TIME,Area,1,MW Load,40,../series/absent.csv',
  ].join('\n'),
  'series/load.csv': 'Year,Month,Day,Period,1\n2020,7,6,1,80\n2020,7,6,2,100',
  'series/Wind/wind.csv': 'Year,Month,Day,Period,other,wind\n2020,7,6,1,0,10\n2020,7,6,2,0,30',
  'series/down.csv': 'Year,Month,Day,1,2\n2020,7,6,3,4',
};
