import { column, DATE, field, HOUR, nameColumn, type Table } from './table';

/** The name of the product that the `reserve` column of `demand` asks for. */
export const PLAIN_RESERVE = 'reserve';

/** The name of the pollutant that the `co2_` columns and setting are about. */
export const CARBON = 'CO2';

export const DEMAND: Table = {
  name: 'demand',
  meaning:
    'A row for each period. Any further column is a profile, such as the output that wind has to offer.',
  synonyms:
    'load, loads, demands, load forecast, demand forecast, system load, load profile, hourly load, hourly demand',
  columns: [
    HOUR,
    DATE,
    column('demand', 'power', "The system's load", {
      required: true,
      synonyms:
        'load, system load, system demand, total load, total demand, load forecast, demand forecast, mw',
    }),
    column(
      'reserve',
      'power or share',
      'What running units must be able to add, within their limits and ramps. An empty cell is 0',
      {
        synonyms: 'reserves, spinning reserve, reserve requirement, required reserve, spin',
      },
    ),
  ],
};

export const PROFILES: Table = {
  name: 'profiles',
  meaning:
    'Values that vary by period: a row for each period, and a column, with a name of your choice, for each series.',
  synonyms: 'profile, series, time series',
  columns: [{ ...HOUR, required: true }, DATE],
};

export const SETTINGS: Table = {
  name: 'settings',
  meaning: 'What holds for the whole case: a row for each setting.',
  synonyms: 'setting, options, parameters',
  columns: [
    column('setting', 'text', 'One of the settings below', {
      required: true,
      synonyms: 'key, parameter, option',
    }),
    column('value', 'text', 'Its value'),
  ],
};

/** The rows of `settings`, which read as the columns of a table with one row. */
export const SETTING_ROWS: Table = {
  name: 'settings',
  meaning: 'The settings.',
  columns: [
    field('name', 'text', "The case's name", { synonyms: 'title, case, case name' }),
    field(
      'period_minutes',
      'minutes',
      'From 5 to 1,440. Left out, the step of the times in `demand`, or 60',
      { synonyms: 'period length(), time step()' },
    ),
    field('loss_share', 'share', 'Losses, as a share of demand', {
      varies: true,
      synonyms: 'losses',
    }),
    field('shed_price', 'price', 'Of load not served. Left out, all of it must be', {
      varies: true,
      synonyms: 'voll, value of lost load',
    }),
    column('co2_price', 'emission price', 'A short way to give the `price` of CO2 in `emissions`', {
      varies: true,
      synonyms: 'carbon price, carbon tax, co2 tax',
    }),
    column('base_mva', 'count', "The network's base. Left out, 100"),
  ],
};

export const PLANTS: Table = {
  name: 'plants',
  meaning: 'Crew limits.',
  synonyms: 'plant, stations',
  path: ['plants'],
  columns: [
    field('plant', 'text', 'As in `units`', {
      field: 'name',
      required: true,
      synonyms: 'name, station, plant name',
    }),
    field('max_simultaneous_starts', 'count', 'How many of its units can start in one period', {
      none: 'left out',
      synonyms: 'crew limit, crews',
    }),
  ],
};

export const RESERVES: Table = {
  name: 'reserves',
  meaning:
    'Reserve products, besides the `reserve` column of `demand`. The three parts of a requirement add up.',
  synonyms: 'reserve, reserve products',
  path: ['reserves'],
  columns: [
    nameColumn('reserve, product'),
    field('requirement', 'power', 'A fixed part', {
      field: 'megawatts',
      varies: true,
      synonyms: 'megawatts, mw, amount',
    }),
    field('share_of_demand', 'share', 'A part that follows demand', {
      varies: true,
      synonyms: 'share, share of load',
    }),
    field('largest_unit', 'flag', 'Adds the capacity of the largest unit running'),
    field('direction', 'text', '`up` or `down`. Left out, `up`'),
    field('response_minutes', 'minutes', 'A unit holds at most what it can ramp in this time', {
      synonyms: 'response time',
    }),
    field('offline', 'flag', 'Units that are off and free to start may hold it', {
      synonyms: 'non spinning',
    }),
    field('counts_toward', 'text', 'A lesser product, whose requirement it also meets', {
      synonyms: 'counts towards',
    }),
    field('duration_hours', 'time', 'How long a store must sustain it. Left out, one period'),
    field('area', 'text', 'Only its units are eligible, and only its demand counts'),
    field('units', 'names', 'Only these are eligible. They may be storage and renewables', {
      synonyms: 'eligible units',
    }),
    field('shortfall_price', 'reserve price', 'Left out, the requirement is firm', {
      varies: true,
    }),
  ],
};

export const ENERGY_LIMITS: Table = {
  name: 'energy_limits',
  meaning: 'Caps and must-burn amounts for groups of units, over the horizon.',
  path: ['energyLimits'],
  columns: [
    nameColumn('limit'),
    field('units', 'names', 'The group', { required: true, synonyms: 'unit' }),
    field('measure', 'text', '`energy` or `fuel`. Left out, `energy`'),
    field('min', 'energy or fuel', 'The least'),
    field('max', 'energy or fuel', 'The most', { none: 'left out' }),
  ],
};

export const EMISSIONS: Table = {
  name: 'emissions',
  meaning: 'Prices and caps on pollutants. Their rates are in `emission_rates`.',
  synonyms: 'pollutants',
  path: ['emissions'],
  columns: [
    nameColumn('pollutant'),
    field('price', 'emission price', 'Left out, 0', { varies: true, synonyms: 'tax' }),
    field('max', 'mass', 'Over the horizon', { none: 'left out', synonyms: 'cap, limit' }),
  ],
};
