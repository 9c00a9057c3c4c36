import * as z from 'zod';
import { isEverSet, valueAt } from '../compile/series';
import type { Problem } from '../problem';
import type { Storage } from '../resources';
import {
  amount,
  amounts,
  fields,
  name,
  number,
  positive,
  series,
  seriesOf,
  source,
} from '../validate/fields';
import type { Findings } from '../validate/findings';
import { checkOrder, highest } from '../validate/series-checks';
import { shown } from '../validate/wording';
import type { ResourceDefinition, ResourceSchema } from './kind';
import { storageBlock } from './storage-block';

export const storageSchema: ResourceSchema<Storage> = () => {
  const efficiency = seriesOf(positive.max(1));
  return fields({
    name,
    ...source,
    minLevel: amounts.optional(),
    maxLevel: amounts,
    initialLevel: amount.optional(),
    cyclic: z.boolean().optional(),
    minFinalLevel: amount.optional(),
    maxFinalLevel: amount.optional(),
    maxCharge: amounts,
    maxDischarge: amounts,
    minCharge: amounts.optional(),
    minDischarge: amounts.optional(),
    exclusive: seriesOf(z.boolean()).optional(),
    chargeEfficiency: efficiency.optional(),
    dischargeEfficiency: efficiency.optional(),
    lossPerHour: seriesOf(amount.max(1)).optional(),
    chargeCost: series.optional(),
    dischargeCost: series.optional(),
    inflow: amounts.optional(),
    spillCost: series.optional(),
    finalValue: number.optional(),
  });
};

export const storage: ResourceDefinition<Storage> = {
  list: 'storage',
  noun: 'storage',
  located: true,
  series: ['charge', 'discharge', 'level'],
  optionalSeries: ['spill'],
  prices: ['chargeCost', 'dischargeCost', 'spillCost', 'finalValue'],
  check: checkStorage,
  features: (store) => ({
    storage: true,
    'storage-modes': [store.minCharge, store.minDischarge, store.exclusive].some(isEverSet),
    'storage-inflow': isEverSet(store.inflow),
    'storage-final-value': isEverSet(store.finalValue),
  }),
  block: storageBlock,
};

function checkStorage(store: Storage, { fault, warn }: Findings, { demand }: Problem): void {
  checkOrder(store, ['minLevel', 'maxLevel'], fault);
  checkOrder(store, ['minCharge', 'maxCharge'], fault);
  checkOrder(store, ['minDischarge', 'maxDischarge'], fault);
  checkOrder(store, ['minFinalLevel', 'maxFinalLevel'], fault);
  const last = {
    ...store,
    minLevel: valueAt(store.minLevel ?? 0, demand.length - 1),
    maxLevel: valueAt(store.maxLevel, demand.length - 1),
  };
  checkOrder(last, ['minFinalLevel', 'maxLevel'], fault);
  checkOrder(last, ['minLevel', 'maxFinalLevel'], fault);
  if (isEverSet(store.spillCost) && store.inflow === undefined)
    warn(['spillCost'], 'has no effect: only inflow can be spilt, and there is none');
  if (store.cyclic && store.finalValue)
    fault(['finalValue'], 'must be left out of a cyclic store, which ends as it began');
  if (store.initialLevel === undefined) return;
  if (store.cyclic) fault(['initialLevel'], 'must be left out of a cyclic store');
  else if (store.initialLevel > highest(store.maxLevel))
    warn(['initialLevel'], `(${shown(store.initialLevel)}) is above maxLevel`);
}
