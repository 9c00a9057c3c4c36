import { field, FUEL_TYPE, LOCATION, nameColumn, type Table } from './table';

const varies = true;
const required = true;

export const RENEWABLES: Table = {
  name: 'renewables',
  meaning: 'Sources that need no commitment and hold no reserve.',
  synonyms: 'renewable',
  path: ['renewables'],
  columns: [
    nameColumn('renewable, source, unit'),
    field('p_min', 'power', 'What must be taken', {
      field: 'minOutput',
      varies,
      synonyms: 'min output, min',
    }),
    field('p_max', 'power', 'What is there to take', {
      field: 'maxOutput',
      required,
      varies,
      synonyms: 'max output, max, forecast, available',
    }),
    field('cost', 'price', 'Of what is produced', {
      varies,
      synonyms: 'linear cost, marginal cost',
    }),
    field('curtailment_cost', 'price', 'Of what is left unused', { varies }),
    FUEL_TYPE,
    ...LOCATION,
  ],
};

export const STORAGE: Table = {
  name: 'storage',
  meaning: 'Batteries and other stores of energy.',
  synonyms: 'batteries, battery, stores',
  path: ['storage'],
  columns: [
    nameColumn('storage, battery, unit'),
    field('min_level', 'energy', 'At the end of each period', { varies }),
    field('max_level', 'energy', 'At the end of each period', {
      required,
      varies,
      synonyms: 'energy capacity, capacity()',
    }),
    field('initial_level', 'energy', 'Before period 1. Left out, 0'),
    field('cyclic', 'flag', 'In place of `initial_level`: it ends at the level at which it began'),
    field('min_final_level', 'energy', 'At the end of the last period'),
    field('max_final_level', 'energy', 'At the end of the last period'),
    field('max_charge', 'power', 'At the connection; 0 for a store that cannot charge', {
      required,
      varies,
    }),
    field('max_discharge', 'power', 'At the connection', { required, varies }),
    field('min_charge', 'power', 'It charges at this or more, or not at all', { varies }),
    field('min_discharge', 'power', 'It discharges at this or more, or not at all', { varies }),
    field('exclusive', 'flag', 'It may not charge and discharge in one period', { varies }),
    field('charge_efficiency', 'share', 'Left out, 100%', { varies }),
    field('discharge_efficiency', 'share', 'Left out, 100%', { varies }),
    field('loss_per_hour', 'share', 'Of the level', { varies, synonyms: 'standing loss' }),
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
