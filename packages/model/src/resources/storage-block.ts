import {
  block,
  type BlockRow,
  type LinearBlock,
  negated,
  type Quantity,
  quantity,
  type Site,
} from '../compile/blocks/block';
import { type Allowance, holdingReserve } from '../compile/blocks/holding';
import { isEverSet } from '../compile/series';
import type { Storage } from '../resources';

/** Indices into a store's quantities. */
const [CHARGE, DISCHARGE, LEVEL, SPILL] = [0, 1, 2, 3];

export function storageBlock(store: Storage, site: Site): LinearBlock {
  const { spread } = site;
  const node = site.nodeOf(store);
  const quantities = [
    quantity(site, {
      name: 'charge',
      max: spread(store.maxCharge),
      cost: spread(store.chargeCost ?? 0),
      injections: [{ node, weight: spread(-1) }],
    }),
    quantity(site, {
      name: 'discharge',
      max: spread(store.maxDischarge),
      cost: spread(store.dischargeCost ?? 0),
      injections: [{ node, weight: spread(1) }],
    }),
    levelOf(store, site),
  ];
  if (isEverSet(store.inflow)) {
    const [max, cost] = [spread(store.inflow ?? 0), spread(store.spillCost ?? 0)];
    quantities.push(quantity(site, { name: 'spill', max, cost }));
  }
  const modes = modesOf(store, quantities, site);
  const plain = block(site, {
    list: 'storage',
    name: store.name,
    quantities: [...quantities, ...modes.quantities],
    rows: [energyRow(store, site), ...modes.rows],
  });
  return holdingReserve(plain, store, site, () => ({
    most: quantities[CHARGE].max.map((most, period) => most + quantities[DISCHARGE].max[period]),
    allowances: allowancesOf(store, site),
  }));
}

/** Reserve needs the rate to move by, and the energy or the room to keep that up from the period's end. */
function allowancesOf(store: Storage, { spread }: Site): Allowance[] {
  const net = (sign: number): Allowance['terms'] => [
    [DISCHARGE, sign],
    [CHARGE, -sign],
  ];
  return [
    { name: 'room to rise', direction: 'up', max: spread(store.maxDischarge), terms: net(1) },
    { name: 'room to fall', direction: 'down', max: spread(store.maxCharge), terms: net(-1) },
    {
      name: 'energy to rise',
      direction: 'up',
      max: negated(spread(store.minLevel ?? 0)),
      terms: [[LEVEL, -1]],
      usePerHour: spread(store.dischargeEfficiency ?? 1).map((share) => 1 / share),
    },
    {
      name: 'energy to fall',
      direction: 'down',
      max: spread(store.maxLevel),
      terms: [[LEVEL, 1]],
      usePerHour: spread(store.chargeEfficiency ?? 1),
    },
  ];
}

function levelOf(store: Storage, site: Site): Quantity {
  const { minFinalLevel = -Infinity, maxFinalLevel = Infinity } = store;
  const last = site.periods - 1;
  const min = site.spread(store.minLevel ?? 0).slice();
  const max = site.spread(store.maxLevel).slice();
  min[last] = Math.max(min[last], minFinalLevel);
  max[last] = Math.min(max[last], maxFinalLevel);
  const initial = store.cyclic ? undefined : (store.initialLevel ?? 0);
  const cost = new Float64Array(site.periods);
  cost[last] -= (store.finalValue ?? 0) / site.periodHours;
  return quantity(site, { name: 'level', min, max, cost, initial });
}

/** `stored·charge − drawn·discharge − level + retention·level before − spilt = −inflow`, in MWh. */
function energyRow(store: Storage, { spread, periodHours }: Site): BlockRow {
  const stored = spread(store.chargeEfficiency ?? 1).map((share) => periodHours * share);
  const drawn = spread(store.dischargeEfficiency ?? 1).map((share) => periodHours / share);
  const retention = spread(store.lossPerHour ?? 0).map((loss) => (1 - loss) ** periodHours);
  const target = spread(store.inflow ?? 0).map((megawatts) => 0 - periodHours * megawatts);
  const spilt = { quantity: SPILL, weight: spread(-periodHours), lag: 0 } as const;
  return {
    name: 'energy',
    min: target,
    max: target,
    terms: [
      { quantity: CHARGE, weight: stored, lag: 0 },
      { quantity: DISCHARGE, weight: negated(drawn), lag: 0 },
      { quantity: LEVEL, weight: spread(-1), lag: 0 },
      { quantity: LEVEL, weight: retention, lag: 1 },
      ...(isEverSet(store.inflow) ? [spilt] : []),
    ],
  };
}

/**
 * `least·active ≤ rate ≤ most·active` for each rate, and `charging + discharging ≤ 1` where they
 * exclude each other. In a period that needs no choice, a mode is fixed at 1.
 */
function modesOf(
  store: Storage,
  others: readonly Quantity[],
  site: Site,
): Pick<LinearBlock, 'quantities' | 'rows'> {
  const { spread } = site;
  const { exclusive = false, minCharge = 0, minDischarge = 0 } = store;
  const excludes = spread(0).map((_, period) => {
    const asked = typeof exclusive === 'boolean' ? exclusive : exclusive[period];
    return Number(asked && others[CHARGE].max[period] > 0 && others[DISCHARGE].max[period] > 0);
  });
  const quantities: Quantity[] = [];
  const rows: BlockRow[] = [];
  const atMost = (name: string, max: Float64Array, ...terms: [number, Float64Array][]): void => {
    const now = terms.map(([index, weight]) => ({ quantity: index, weight, lag: 0 as const }));
    rows.push({ name, min: spread(-Infinity), max, terms: now });
  };
  const addMode = (name: string, rate: number, least: Float64Array): number => {
    const min = least.map((megawatts, period) => Number(megawatts === 0 && !excludes[period]));
    if (!min.includes(0)) return -1;
    const mode = others.length + quantities.length;
    quantities.push(quantity(site, { name, min, max: spread(1), whole: true }));
    atMost(`most ${name}`, spread(0), [rate, spread(1)], [mode, negated(others[rate].max)]);
    atMost(`least ${name}`, spread(0), [rate, spread(-1)], [mode, least]);
    return mode;
  };
  const charging = addMode('charging', CHARGE, spread(minCharge));
  const discharging = addMode('discharging', DISCHARGE, spread(minDischarge));
  if (excludes.includes(1)) {
    const most = excludes.map((excluded) => (excluded ? 1 : Infinity));
    atMost('one mode', most, [charging, spread(1)], [discharging, spread(1)]);
  }
  return { quantities, rows };
}
