import type { FlexibleLoad, Renewable, Storage } from '../resources';
import { at, type Audit, figure, flagger, isOutside, range } from './audit';
import type { Decisions } from './decisions';

export function checkRenewable(audit: Audit, source: Renewable, output: readonly number[]): void {
  const flag = flagger(audit, { noun: 'renewable', name: source.name });
  output.forEach((made, period) => {
    const [min, max] = [at(source.minOutput ?? 0, period), at(source.maxOutput, period)];
    if (isOutside(made, min, max, audit.tolerances.single))
      flag('renewable', period, `makes ${figure(made)} MW, outside ${range(min, max)}`);
    const curtailment = at(source.curtailmentCost ?? 0, period) * (max - made);
    audit.cost += audit.periodHours * (at(source.cost ?? 0, period) * made + curtailment);
  });
}

export function checkLoad(audit: Audit, load: FlexibleLoad, served: readonly number[]): void {
  const flag = flagger(audit, { noun: 'flexible load', name: load.name });
  served.forEach((taken, period) => {
    const max = at(load.maxDemand, period);
    if (isOutside(taken, 0, max, audit.tolerances.single))
      flag('flexible-load', period, `takes ${figure(taken)} MW, outside ${range(0, max)}`);
    audit.cost -= audit.periodHours * at(load.value, period) * taken;
  });
}

type Operation = Decisions['storage'][number];

export function checkStorage(audit: Audit, store: Storage, operation: Operation): void {
  checkRates(audit, store, operation);
  checkLevels(audit, store, operation);
}

function checkRates(audit: Audit, store: Storage, { charge, discharge }: Operation): void {
  const flag = flagger(audit, { noun: 'storage', name: store.name });
  const { single: tolerance } = audit.tolerances;
  const directions = [
    ['charges', charge, store.minCharge, store.maxCharge, store.chargeCost],
    ['discharges', discharge, store.minDischarge, store.maxDischarge, store.dischargeCost],
  ] as const;
  for (const [verb, rates, least = 0, most, price = 0] of directions) {
    rates.forEach((rate, period) => {
      const [min, max] = [at(least, period), at(most, period)];
      if (Math.abs(rate) > tolerance && isOutside(rate, min, max, tolerance))
        flag('storage-rate', period, `${verb} at ${figure(rate)} MW, outside ${range(min, max)}`);
      audit.cost += audit.periodHours * at(price, period) * rate;
    });
  }
  charge.forEach((rate, period) => {
    const { exclusive } = store;
    const forbidden = typeof exclusive === 'object' ? exclusive[period] : exclusive;
    if (forbidden && Math.min(rate, discharge[period]) > tolerance)
      flag('storage-exclusive', period, 'both charges and discharges');
  });
}

function checkLevels(audit: Audit, store: Storage, { charge, discharge, level }: Operation): void {
  const flag = flagger(audit, { noun: 'storage', name: store.name });
  const { periodHours, tolerances } = audit;
  const last = audit.periods - 1;
  let before = store.cyclic ? level[last] : (store.initialLevel ?? 0);
  level.forEach((now, period) => {
    const inflow =
      charge[period] * at(store.chargeEfficiency ?? 1, period) -
      discharge[period] / at(store.dischargeEfficiency ?? 1, period);
    const kept = before * (1 - at(store.lossPerHour ?? 0, period)) ** periodHours;
    const expected = kept + periodHours * inflow;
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
}
