import type { CompiledStorage, StorageSchedule } from '@switchcurve/model';
import { type Entry, type Mix, Row, Variable } from './row';
import type { Supply } from './supply';

export interface Store {
  readonly rows: readonly Row[];
  schedule(mix: Mix): StorageSchedule;
}

/** A row for each period, whose price is the value of a stored MWh. */
export function storeRows(store: CompiledStorage, supply: Supply, periodHours: number): Store {
  const { name, node, initialLevel, retention } = store;
  const rates = (max: Float64Array, cost: Float64Array, sign: number): Variable[] =>
    Array.from(max, (most, period) =>
      supply.inject(new Variable(0, most, cost[period] * periodHours), period, node, sign),
    );
  const charge = rates(store.maxCharge, store.chargeCost, -1);
  const discharge = rates(store.maxDischarge, store.dischargeCost, 1);
  const level = Array.from(
    store.minLevel,
    (min, period) => new Variable(min, store.maxLevel[period], 0),
  );

  // retention·before + stored·charge − drawn·discharge − level = 0
  const rows = level.map((after, period) => {
    const entries: Entry[] = [
      [charge[period], store.stored[period]],
      [discharge[period], -store.drawn[period]],
      [after, -1],
    ];
    if (period === 0 && initialLevel !== undefined) {
      return new Row({ entries, target: -retention[0] * initialLevel, equality: true });
    }
    entries.push([level[(period || level.length) - 1], retention[period]]);
    return new Row({ entries, target: 0, equality: true });
  });

  return {
    rows,
    schedule: ({ value }) => ({
      name,
      charge: charge.map(value),
      discharge: discharge.map(value),
      level: level.map(value),
    }),
  };
}
