import type { Storage } from '../../resources';
import { at, figure, isOutside, range } from '../audit';
import type { Checking, Columns, ResourceRules } from './rules';

type Field = 'charge' | 'discharge' | 'level' | 'spill';
/** Only a store with inflow needs a `spill`. */
type Operation = Omit<Columns<Field>, 'spill'> & Partial<Columns<Field>>;

export const storage: ResourceRules<Storage, Field> = {
  list: 'storage',
  noun: 'storage',
  of: (problem) => problem.storage,
  fields: ({ inflow = 0 }) => [
    'charge',
    'discharge',
    'level',
    ...([inflow].flat().some(Boolean) ? (['spill'] as const) : []),
  ],
  optionalFields: ['spill'],
  check(store, operation, checking) {
    checkRates(store, operation, checking);
    checkSpill(store, operation, checking);
    checkLevels(store, operation, checking);
    checking.inject(store, operation.discharge);
    checking.inject(store, operation.charge, -1);
  },
  room(store, { charge, discharge, level }, direction, period) {
    const net = discharge[period] - charge[period];
    if (direction === 'up') {
      const above = level[period] - at(store.minLevel ?? 0, period);
      const energy = above * at(store.dischargeEfficiency ?? 1, period);
      return { power: at(store.maxDischarge, period) - net, energy };
    }
    const energy =
      (at(store.maxLevel, period) - level[period]) / at(store.chargeEfficiency ?? 1, period);
    return { power: at(store.maxCharge, period) + net, energy };
  },
};

function checkRates(
  store: Storage,
  { charge, discharge }: Operation,
  { audit, flag, pay }: Checking,
): void {
  const { single: tolerance } = audit.tolerances;
  const directions = [
    ['charges', charge, store.minCharge, store.maxCharge, store.chargeCost],
    ['discharges', discharge, store.minDischarge, store.maxDischarge, store.dischargeCost],
  ] as const;
  for (const [verb, rates, least = 0, most, price] of directions) {
    rates.forEach((rate, period) => {
      const [min, max] = [at(least, period), at(most, period)];
      if (Math.abs(rate) > tolerance && isOutside(rate, min, max, tolerance))
        flag('storage-rate', period, `${verb} at ${figure(rate)} MW, outside ${range(min, max)}`);
    });
    pay(rates, price);
  }
  charge.forEach((rate, period) => {
    const { exclusive } = store;
    const forbidden = typeof exclusive === 'object' ? exclusive[period] : exclusive;
    if (forbidden && Math.min(rate, discharge[period]) > tolerance)
      flag('storage-exclusive', period, 'both charges and discharges');
  });
}

function checkSpill(
  store: Storage,
  { spill = [] }: Operation,
  { audit, flag, pay }: Checking,
): void {
  spill.forEach((spilt, period) => {
    const most = at(store.inflow ?? 0, period);
    if (isOutside(spilt, 0, most, audit.tolerances.single))
      flag('storage-spill', period, `spills ${figure(spilt)} MW, outside ${range(0, most)}`);
  });
  pay(spill, store.spillCost);
}

function checkLevels(
  store: Storage,
  { charge, discharge, level, spill }: Operation,
  { audit, flag }: Checking,
): void {
  const { periodHours, tolerances } = audit;
  const last = audit.periods - 1;
  let before = store.cyclic ? level[last] : (store.initialLevel ?? 0);
  level.forEach((now, period) => {
    const gain =
      at(store.inflow ?? 0, period) -
      (spill?.[period] ?? 0) +
      charge[period] * at(store.chargeEfficiency ?? 1, period) -
      discharge[period] / at(store.dischargeEfficiency ?? 1, period);
    const kept = before * (1 - at(store.lossPerHour ?? 0, period)) ** periodHours;
    const expected = kept + periodHours * gain;
    const holds = (): string => `holds ${figure(now)} MWh`;
    if (isOutside(now, expected, expected, tolerances.system))
      flag('storage-balance', period, `${holds()}, but its flows leave ${figure(expected)} MWh`);

    const { minFinalLevel = 0, maxFinalLevel = Infinity } = period === last ? store : {};
    const min = Math.max(at(store.minLevel ?? 0, period), minFinalLevel);
    const max = Math.min(at(store.maxLevel, period), maxFinalLevel);
    if (isOutside(now, min, max, tolerances.system))
      flag('storage-level', period, `${holds()}, outside ${range(min, max, 'MWh')}`);
    before = now;
  });
  audit.cost -= (store.finalValue ?? 0) * level[last];
}
