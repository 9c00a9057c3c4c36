import type { Column, Table } from '../catalogue';

/** A range in which a number is plausible only in another unit. */
export interface Doubt {
  /** Takes the value in the column's own unit, and the row's other values. A series counts by its peak. */
  when(value: number, of: (column: string) => number): boolean;
  readonly looksLike: string;
  /** That unit's size, where nothing else could be meant, and the number is converted. */
  readonly size?: number;
  /** Whether it must hold of every number above 0 in the column. */
  readonly ofAll?: boolean;
  /** By default it arises only where no unit is stated, so that stating one settles it. */
  readonly unit?: 'any' | 'unstated' | '%';
}

/** No plant burns this many MMBtu, or GJ, for a MWh. In Btu/kWh, even a perfect one burns 3,412. */
export const IMPLAUSIBLE_HEAT_RATE = 2000;

const ofAll = true;
const SHARE_OF_CAPACITY = 'a share of the capacity, which is written in %';

const aShare: Doubt = {
  when: (value, of) => value < 1 && value < 0.02 * of('p_max'),
  looksLike: SHARE_OF_CAPACITY,
};
const perMinute: Doubt = {
  when: (value, of) => value < 0.05 * of('p_max'),
  looksLike: 'MW/min, or a share of the capacity',
};
const inMinutes: Doubt[] = [
  { when: (hours) => hours > 200, looksLike: 'minutes' },
  { when: (hours) => hours >= 30 && hours <= 200 && hours % 15 === 0, looksLike: 'minutes', ofAll },
];
const perKilowattHour: Doubt = { when: (price) => price < 1, looksLike: '$/kWh', ofAll };
const perMegawattHour: Doubt[] = [
  perKilowattHour,
  {
    when: (price) => price > 2000,
    looksLike: 'the cost of a whole hour, or another currency',
    ofAll,
  },
];
const inThousands: Doubt = {
  when: (cost, of) => of('p_max') >= 50 && cost < 0.1 * of('p_max'),
  looksLike: 'k$',
  ofAll,
};
const percentWithNoSign: Doubt = {
  when: (share) => share > 1 && share <= 100,
  looksLike: '%',
  size: 0.01,
};
const shareUnderPercent = (most: number): Doubt => ({
  when: (share) => share <= most,
  looksLike: 'a share of 1',
  unit: '%',
  ofAll,
});
const share = [percentWithNoSign, shareUnderPercent(0.01)];
const inKilowatts: Doubt = { when: (megawatts) => megawatts > 10_000, looksLike: 'kW', ofAll };

const perTonne: Doubt = { when: (tonnes) => tonnes > 5, looksLike: 'kg or lb, in place of tonnes' };

/** By table and column. */
const DOUBTS: Record<string, Record<string, readonly Doubt[] | undefined> | undefined> = {
  units: {
    p_max: [inKilowatts],
    p_min: [aShare, { ...shareUnderPercent(0), when: (value, of) => value < 0.01 * of('p_max') }],
    initial_output: [aShare],
    start_limit: [aShare],
    stop_limit: [aShare],
    heat_rate: [
      {
        // With fuel at a tiny price, it may really be counted in a small unit, such as MJ.
        when: (rate, of) => rate >= IMPLAUSIBLE_HEAT_RATE && !(of('fuel_price') < 0.1),
        looksLike: 'Btu/kWh (or kJ/kWh, with fuel priced by the GJ)',
        size: 1e-3,
      },
      {
        when: (rate, of) => rate >= IMPLAUSIBLE_HEAT_RATE && of('fuel_price') >= 0.1,
        looksLike: 'Btu/kWh',
        unit: 'any',
      },
      { when: (rate) => rate < 0.03, looksLike: 'MMBtu/MWh, or MMBtu/kWh', unit: 'any' },
      {
        when: (rate) => (rate >= 0.2 && rate <= 0.65) || (rate >= 25 && rate <= 65),
        looksLike: 'an efficiency',
        ofAll,
      },
    ],
    efficiency: share,
    no_load_fuel: [
      {
        when: (fuel, of) => fuel > 100 * of('p_max') && of('fuel_price') >= 0.1,
        looksLike: 'Btu/h',
      },
    ],
    fuel_price: [
      {
        when: (price, of) => price > 60 && of('heat_rate') > 5 && of('heat_rate') < 25,
        looksLike: 'a price for a tonne or a barrel, or in cents',
      },
    ],
    linear_cost: perMegawattHour,
    fuel_cost: perMegawattHour,
    variable_cost: [{ ...perKilowattHour, when: (price) => price < 0.05 }],
    start_cost: [inThousands],
    hot_start_cost: [inThousands],
    cold_start_cost: [inThousands],
    min_up: inMinutes,
    min_down: inMinutes,
    ramp: [perMinute],
    ramp_up: [perMinute],
    ramp_down: [perMinute],
    co2_rate: [perTonne],
    co2_fuel_rate: [perTonne],
    max_energy: [{ when: (energy, of) => energy < 0.05 * of('p_max'), looksLike: 'GWh' }],
  },
  renewables: {
    p_max: [
      inKilowatts,
      {
        when: (most, of) => most <= 1 && most < 0.02 * of('capacity'),
        looksLike: SHARE_OF_CAPACITY,
      },
    ],
    capacity: [inKilowatts],
  },
  storage: {
    power: [inKilowatts],
    max_discharge: [inKilowatts],
    max_level: [
      {
        when: (energy, of) =>
          energy > 400 * (of('max_charge') || of('power')) && !(of('inflow') > 0),
        looksLike: 'kWh',
      },
      {
        when: (energy, of) => energy < 0.02 * (of('max_discharge') || of('power')),
        looksLike: 'GWh',
      },
    ],
    initial_level: [
      {
        when: (level, of) => level <= 1 && level < 0.02 * of('max_level'),
        looksLike: 'a state of charge, which is written in %',
      },
    ],
    duration: [{ when: (hours) => hours >= 30 && hours % 15 === 0, looksLike: 'minutes' }],
    round_trip_efficiency: share,
    charge_efficiency: share,
    discharge_efficiency: share,
    initial_soc: share,
    min_soc: share,
    max_soc: share,
    final_soc: share,
    loss_per_hour: [{ when: (loss) => loss >= 0.2, looksLike: '%' }],
  },
  emission_rates: { rate: [perTonne], fuel_rate: [perTonne] },
  markets: { price: [perKilowattHour] },
  reserves: { share_of_demand: [shareUnderPercent(0.002)] },
  lines: { limit: [{ when: (limit) => limit < 3, looksLike: 'per unit, or GW', ofAll }] },
  links: {
    efficiency: [{ when: (efficiency) => efficiency > 20, looksLike: '%' }],
  },
  settings: {
    loss_share: [percentWithNoSign],
    shed_price: [{ when: (price) => price < 20, looksLike: '$/kWh' }],
  },
};

export function doubtsAbout(table: Table, column: Column): readonly Doubt[] {
  return DOUBTS[table.name]?.[column.name] ?? [];
}
