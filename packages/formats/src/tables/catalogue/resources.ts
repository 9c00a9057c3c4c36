import { type Column, column, field, FUEL_TYPE, LOCATION, nameColumn, type Table } from './table';

const varies = true;
const required = true;

export const RENEWABLES: Table = {
  name: 'renewables',
  meaning: 'Sources that need no commitment. They hold only a reserve that names them.',
  synonyms: 'renewable, renewable generators, vre, res, wind and solar',
  kinds: {
    wind: 'wind, wind farm, wind farms, wind power, wind parks, onshore wind, offshore wind',
    solar:
      'solar, pv, solar pv, solar farm, solar farms, solar power, solar parks, solar plants, photovoltaics',
    hydro: 'run of river',
  },
  path: ['renewables'],
  columns: [
    nameColumn('renewable, source, unit', 'site, farm, plant, project'),
    field('p_min', 'power', 'What must be taken', {
      field: 'minOutput',
      varies,
      synonyms: 'min output, min',
    }),
    field('p_max', 'power or share', 'What is there to take, in MW or in % of `capacity`', {
      field: 'maxOutput',
      required,
      or: ['capacity'],
      shareOf: 'capacity',
      varies,
      synonyms: 'max output, max, forecast, available',
      orElse: 'profile, series',
    }),
    column(
      'capacity',
      'power',
      'With no `p_max`, what is there to take comes from a series of its name or fuel type',
      {
        orElse:
          'installed capacity, installed(), nameplate, nameplate capacity, rated power, power, size, mw',
      },
    ),
    field('cost', 'price', 'Of what is produced', {
      varies,
      synonyms: 'linear cost, marginal cost',
    }),
    field('curtailment_cost', 'price', 'Of what is left unused', { varies }),
    FUEL_TYPE,
    ...LOCATION,
  ],
};

function stateOfCharge(name: string, level: string, orElse: string): Column {
  const meaning = `In place of \`${level}\`: a share of the energy that it is built for`;
  return column(name, 'share', meaning, { orElse, inOtherUnits: level });
}

export const STORAGE: Table = {
  name: 'storage',
  meaning: 'Batteries and other stores of energy.',
  synonyms: 'stores, energy storage, storage units, ess',
  kinds: {
    battery: 'battery, batteries, bess, battery storage',
    'pumped storage': 'pumped storage, pumped hydro',
  },
  path: ['storage'],
  columns: [
    nameColumn('storage, battery, unit', 'site, project'),
    column('power', 'power', 'Both ways, where `max_charge` or `max_discharge` is left out', {
      varies,
      orElse: 'p max, max power, power rating, rated power, power capacity, rating, mw',
    }),
    column(
      'duration',
      'time',
      'In place of `max_level`, which is then this times `max_discharge`',
      {
        orElse: 'hours, max hours, storage duration, storage hours',
      },
    ),
    column(
      'round_trip_efficiency',
      'share',
      'In place of the two efficiencies, each of which is then its square root',
      {
        orElse: 'round trip, rte, efficiency, round trip eff, cycle efficiency',
      },
    ),
    stateOfCharge(
      'initial_soc',
      'initial_level',
      'soc, state of charge, initial state of charge, start soc, starting soc, soc initial, initial charge',
    ),
    stateOfCharge('min_soc', 'min_level', 'soc min, min state of charge'),
    stateOfCharge('max_soc', 'max_level', 'soc max, max state of charge'),
    stateOfCharge(
      'final_soc',
      'min_final_level',
      'end soc, target soc, soc final, final state of charge, min final soc',
    ),
    field('min_level', 'energy', 'At the end of each period', { varies, inOtherUnits: 'min_soc' }),
    field('max_level', 'energy', 'At the end of each period', {
      required,
      or: ['duration'],
      inOtherUnits: 'power',
      varies,
      synonyms: 'energy capacity, capacity()',
      orElse: 'energy, storage capacity, max energy, energy rating, mwh, size()',
    }),
    field('initial_level', 'energy', 'Before period 1. Left out, 0', {
      inOtherUnits: 'initial_soc',
      orElse: 'initial energy',
    }),
    field('cyclic', 'flag', 'In place of `initial_level`: it ends at the level at which it began'),
    field('min_final_level', 'energy', 'At the end of the last period'),
    field('max_final_level', 'energy', 'At the end of the last period'),
    field('max_charge', 'power', 'At the connection; 0 for a store that cannot charge', {
      required,
      or: ['power'],
      varies,
      orElse: 'charge power, charge rate, max charge rate, max charge power, charge()',
    }),
    field('max_discharge', 'power', 'At the connection', {
      required,
      or: ['power'],
      varies,
      orElse:
        'discharge power, discharge rate, max discharge rate, max discharge power, discharge()',
    }),
    field('min_charge', 'power', 'It charges at this or more, or not at all', { varies }),
    field('min_discharge', 'power', 'It discharges at this or more, or not at all', { varies }),
    field('exclusive', 'flag', 'It may not charge and discharge in one period', { varies }),
    field('charge_efficiency', 'share', 'Left out, 100%', { varies }),
    field('discharge_efficiency', 'share', 'Left out, 100%', { varies }),
    field('loss_per_hour', 'share', 'Of the level', {
      varies,
      synonyms: 'standing loss',
      orElse: 'self discharge()',
    }),
    field('charge_cost', 'price', 'At the connection', { varies }),
    field('discharge_cost', 'price', 'At the connection', { varies }),
    field('inflow', 'power', 'What arrives by itself, and may be spilt', { varies }),
    field('spill_cost', 'price', 'Of inflow that is spilt', { varies }),
    field('final_value', 'price', 'Of what is left at the end', { synonyms: 'water value' }),
    FUEL_TYPE,
    ...LOCATION,
  ],
};

export const FLEXIBLE_LOADS: Table = {
  name: 'flexible_loads',
  meaning: 'Load on top of the demand, served where it is worth its cost.',
  synonyms: 'flexible load, price sensitive loads',
  path: ['flexibleLoads'],
  columns: [
    nameColumn('load'),
    field('max_demand', 'power', 'The most that it takes', {
      required,
      varies,
      synonyms: 'demand',
    }),
    field('value', 'price', 'Of what is served', { required, varies, synonyms: 'price, bid' }),
    ...LOCATION,
  ],
};

export const MARKETS: Table = {
  name: 'markets',
  meaning: 'Buying and selling at a given price.',
  synonyms: 'market',
  path: ['markets'],
  columns: [
    nameColumn('market'),
    field('price', 'price', 'Of what is bought or sold', { required, varies }),
    field('max_sale', 'power', 'Left out, 0', { varies, synonyms: 'max sell, max export' }),
    field('max_purchase', 'power', 'Left out, 0', { varies, synonyms: 'max buy, max import' }),
    ...LOCATION,
  ],
};
