import { column, field, FUEL_TYPE, LOCATION, nameColumn, type Table } from './table';

const none = 'left out';

export const UNITS: Table = {
  name: 'units',
  meaning: 'The generating units. Each needs a capacity and one running cost.',
  synonyms:
    'unit, generators, generator, gens, gen, fleet, thermal units, generating units, unit data',
  path: ['units'],
  columns: [
    nameColumn('unit, generator, gen'),
    field(
      'p_min',
      'power or share',
      'The least output while on, in MW or in % of `p_max`. Left out, 0',
      {
        field: 'minOutput',
        shareOf: 'p_max',
        varies: true,
        synonyms:
          'min, min output, min power, min generation, min gen, min load, min capacity, min stable level, min stable generation, output min, power min, eco min',
        orElse: 'min stable, min stable load, min stable output, min loading, msl, msg',
      },
    ),
    field('p_max', 'power', 'The most output', {
      field: 'maxOutput',
      required: true,
      varies: true,
      synonyms:
        'max, max output, max power, max generation, max gen, max load, capacity, max capacity, output max, power max, eco max',
      orElse: 'nameplate, nameplate capacity, installed capacity, installed(), rated power',
    }),
    column(
      'no_load_cost',
      'hourly cost',
      'An hour at P MW costs `no_load + linear·P + quadratic·P²`',
      {
        varies: 'with gaps',
        synonyms: 'no load, fixed cost, constant cost, cost no load',
      },
    ),
    column('linear_cost', 'price', 'See `no_load_cost`', {
      varies: 'with gaps',
      synonyms:
        'linear, marginal cost, incremental cost, energy cost, cost linear, cost(), price()',
      orElse: 'srmc',
    }),
    column('quadratic_cost', 'quadratic cost', 'See `no_load_cost`', {
      varies: 'with gaps',
      synonyms: 'quadratic, quad cost, cost quadratic',
    }),
    column(
      'no_load_fuel',
      'hourly fuel',
      'An hour at P MW burns `no_load_fuel + heat_rate·P + quadratic_fuel·P²`',
      {
        synonyms: 'no load heat',
      },
    ),
    column('heat_rate', 'heat rate', 'See `no_load_fuel`', {
      synonyms: 'incremental heat rate, linear fuel',
    }),
    column('quadratic_fuel', 'quadratic fuel', 'See `no_load_fuel`'),
    column(
      'efficiency',
      'share',
      'Stands in for `heat_rate`, beside a fuel price whose header says $/MWh, $/GJ or $/MMBtu',
      { orElse: 'thermal efficiency, net efficiency, electrical efficiency' },
    ),
    column('fuel_price', 'fuel price', 'Needed with a heat rate or `fuel_points`', {
      varies: true,
      inOtherUnits: 'fuel_cost',
    }),
    column('fuel_cost', 'price', 'In place of `linear_cost` or a heat rate: the fuel for a MWh', {
      varies: true,
      inOtherUnits: 'fuel_price',
    }),
    column(
      'variable_cost',
      'price',
      'Adds to the cost of the fuel. With no fuel cost or curve, it is `linear_cost`',
      {
        synonyms: 'vom, variable o&m, vo&m, variable om, vom cost',
        orElse: 'variable o&m cost, o&m(), o&m cost()',
      },
    ),
    field('min_up', 'time', 'The least time on', {
      field: 'minUpHours',
      synonyms: 'min up time, mut, min on time, min run time, min on',
    }),
    field('min_down', 'time', 'The least time off', {
      field: 'minDownHours',
      synonyms: 'min down time, mdt, min off time, min off',
    }),
    column('start_cost', 'money', 'For each start; the fixed part, with cooling or banking', {
      varies: true,
    }),
    field('stop_cost', 'money', 'For each stop'),
    column('hot_start_cost', 'money', 'A start before `cold_after`', {
      synonyms: 'hot start(), start cost hot',
    }),
    column('cold_start_cost', 'money', 'A start from `cold_after` on', {
      synonyms: 'cold start(), start cost cold',
    }),
    column('cold_after', 'time', 'A start is cold after this long off, or longer'),
    column(
      'cooling_cost',
      'money',
      'After t hours off, a start adds `cooling_cost·(1 − e^(−t/cooling_hours))`',
    ),
    column('cooling_hours', 'time', 'See `cooling_cost`', {
      synonyms: 'time constant, cooling time constant',
    }),
    column(
      'banking_cost',
      'hourly cost',
      'A start adds this for each hour off, or the cooling cost if that is less',
    ),
    field(
      'initial_hours',
      'time',
      'Time on (+) or off (−) before period 1. Left out, period 1 is free',
      {
        synonyms: 'initial status, initial state, initial time',
      },
    ),
    field('initial_output', 'power', 'The output before period 1', {
      synonyms: 'initial power, initial generation, p0, p initial',
    }),
    field(
      'initial_start_periods',
      'count',
      'The periods of its start trajectory that lie before period 1',
    ),
    field('ramp_up', 'ramp', 'Between two periods on', {
      none,
      synonyms: 'ramp up rate, ramp up limit, ramp rate up, max ramp up, ru',
    }),
    field('ramp_down', 'ramp', 'Between two periods on', {
      none,
      synonyms: 'ramp down rate, ramp down limit, ramp rate down, max ramp down, rd',
    }),
    column('ramp', 'ramp', 'Both ways, where `ramp_up` or `ramp_down` is left out', {
      none,
      synonyms: 'ramp rate, ramp limit',
    }),
    field('start_limit', 'power', 'The most in the first period on', {
      none,
      synonyms: 'start capability',
    }),
    field('stop_limit', 'power', 'The most in the last period on', {
      none,
      synonyms: 'stop capability',
    }),
    field('stop_ceiling', 'power', 'The most output plus reserve in the last period on'),
    field(
      'available',
      'power or share',
      'The capacity that outages and deratings leave, in MW or in % of `p_max`',
      {
        shareOf: 'p_max',
        varies: true,
        synonyms: 'available capacity',
      },
    ),
    field('must_run', 'flag', 'On whenever it is available'),
    column('fixed_status', 'flag', 'Held on or off. An empty period is free', {
      varies: 'with gaps',
    }),
    column('fixed_output', 'power', 'Held at this output; 0 for off. An empty period is free', {
      varies: 'with gaps',
    }),
    field('plant', 'text', 'For the crew limit in `plants`', { synonyms: 'station, plant name' }),
    field('max_starts', 'count', 'Over the horizon', { none }),
    field('max_stops', 'count', 'Over the horizon', { none }),
    field('max_energy', 'energy', 'Over the horizon', { none, synonyms: 'energy limit' }),
    field('quick_start', 'flag', 'With scenarios, it is committed in each by itself'),
    field('penalty_factor', 'count', 'The unit delivers its output divided by this'),
    column(
      'co2_rate',
      'emission rate',
      'A short way to give its `rate` of CO2 in `emission_rates`',
      {
        inOtherUnits: 'co2_fuel_rate',
        orElse:
          'co2, co2 emissions, co2 intensity, co2 factor, carbon intensity, emission factor, emission rate, emissions()',
      },
    ),
    column('co2_fuel_rate', 'fuel emission rate', 'The same for its `fuel_rate`'),
    FUEL_TYPE,
    ...LOCATION,
  ],
};

const UNIT = column('unit', 'text', 'A name in `units`', {
  required: true,
  synonyms: 'name, generator, unit name',
});
const OUTPUT = column('output', 'power', 'In rising order, from `p_min` to `p_max`', {
  required: true,
  synonyms: 'mw, p, power',
});

export const COST_POINTS: Table = {
  name: 'cost_points',
  meaning: 'Piecewise-linear running costs: a row for each point.',
  synonyms: 'cost curves, cost curve, piecewise costs',
  columns: [
    UNIT,
    column('hour', 'period', 'Only for a curve that differs by period', {
      synonyms: 'period, time',
    }),
    OUTPUT,
    column('cost', 'hourly cost', 'Of an hour at that output', {
      required: true,
      synonyms: 'total cost',
    }),
  ],
};

export const FUEL_POINTS: Table = {
  name: 'fuel_points',
  meaning: 'Piecewise-linear fuel curves, for units with a `fuel_price`.',
  synonyms: 'fuel curves, fuel curve',
  columns: [
    UNIT,
    OUTPUT,
    column('fuel', 'hourly fuel', 'Burnt in an hour at that output', {
      required: true,
      synonyms: 'heat input',
    }),
  ],
};

export const START_COSTS: Table = {
  name: 'start_costs',
  meaning: 'Start costs in any number of steps: a row for each step.',
  synonyms: 'start cost, start steps',
  columns: [
    UNIT,
    column('after_hours', 'time', 'The time off from which the step applies', {
      required: true,
      synonyms: 'after, hours off',
    }),
    column('cost', 'money', 'For each start', { required: true, synonyms: 'start cost' }),
  ],
};

export const TRAJECTORIES: Table = {
  name: 'trajectories',
  meaning:
    'What units make on the way to a start and from a stop: a row for each period, in order.',
  synonyms: 'trajectory',
  columns: [
    UNIT,
    column(
      'start_output',
      'power',
      'In the periods just before the first period on, up to `p_min`',
      {
        required: true,
        or: ['stop_output'],
        synonyms: 'start, start trajectory',
      },
    ),
    column('stop_output', 'power', 'In the periods from the first period off, up to `p_min`', {
      synonyms: 'stop, stop trajectory',
    }),
  ],
};

export const OUTAGES: Table = {
  name: 'outages',
  meaning: 'Outages and deratings: a short way to give `available`.',
  synonyms: 'outage, deratings, maintenance',
  columns: [
    UNIT,
    column('from', 'period', 'The first period, as `demand` labels it', {
      required: true,
      synonyms: 'from hour, first hour, start, from period',
    }),
    column('to', 'period', 'The last period, which is included', {
      required: true,
      synonyms: 'to hour, last hour, end, to period',
    }),
    column('available', 'power', 'The capacity left. Left out, none', {
      synonyms: 'available capacity',
    }),
  ],
};

export const EMISSION_RATES: Table = {
  name: 'emission_rates',
  meaning: 'What the units emit: a row for each unit and pollutant. The two rates add up.',
  synonyms: 'emission rate, emission factors',
  columns: [
    UNIT,
    column('pollutant', 'text', 'Such as `CO2`', { required: true, synonyms: 'emission' }),
    column('rate', 'emission rate', 'For what it makes', { synonyms: 'emission rate' }),
    column('fuel_rate', 'fuel emission rate', 'For the fuel that it burns, with a heat rate'),
  ],
};
