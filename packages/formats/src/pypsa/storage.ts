import { type FlexibleLoad, type Series, type Storage, valueAt } from '@switchcurve/model';
import { defined } from '../foreign/findings';
import { constantOf, highest, lowest, mapSeries, zipSeries } from '../foreign/series';
import type { Fleet } from './capacities';
import type { Component } from './components';
import type { Context } from './context';
import { limitsOf } from './limits';
import { weighted } from './snapshots';

type StorageUnit = Component<'storage_units'>;
type Store = Component<'stores'>;

/** What a storage unit and a store have alike. Levels are in PyPSA's MWh. */
interface Reservoir {
  readonly least: Series;
  readonly most: Series;
  readonly initial: number;
  readonly isCyclic: boolean;
}

/** Limits on the last level, in PyPSA's MWh. */
export type FinalLevels = ReadonlyMap<StorageUnit | Store, { min?: number; max?: number }>;

export function readStorage(
  { storageUnits, stores }: Fleet,
  finals: FinalLevels,
  context: Context,
): Storage[] {
  const taken = new Set(storageUnits.map(({ name }) => name));
  return [
    ...storageUnits.map((unit) => ofStorageUnit(unit, finals, context)),
    ...stores.map((store) => ({
      ...ofStore(store, finals, context),
      name: taken.has(store.name) ? `store ${store.name}` : store.name,
    })),
  ];
}

/** PyPSA lets a storage unit draw power even where it stores none of it. */
export function wastedPumping({ storageUnits }: Fleet, { findings }: Context): FlexibleLoad[] {
  return storageUnits.flatMap((unit) => {
    const maxDemand = pumping(unit, (efficiency) => efficiency === 0);
    if (highest(maxDemand) <= 0) return [];
    findings.warn(
      unit.place,
      'efficiency_store is 0 but p_min_pu is not. As in PyPSA it may draw power and store none, as a flexible load of the same name',
    );
    return { name: unit.name, bus: unit.bus, maxDemand, value: 0 };
  });
}

function pumping(unit: StorageUnit, where: (efficiency: number) => boolean): Series {
  return zipSeries(unit.p_min_pu, unit.efficiency_store, (share, efficiency) =>
    where(efficiency) ? 0 - share * unit.p_nom : 0,
  );
}

function ofStorageUnit(unit: StorageUnit, finals: FinalLevels, context: Context): Storage {
  const { p_nom, place, max_hours } = unit;
  const { minOutput: least, maxOutput: most } = limitsOf(
    p_nom,
    0,
    max_hours,
    unit.state_of_charge_set,
  );
  const isCyclic = unit.cyclic_state_of_charge !== 0;
  const hasInflow = constantOf(unit.inflow) !== 0;
  return defined<Storage>({
    ...levelsOf(
      unit,
      { least, most, initial: unit.state_of_charge_initial, isCyclic },
      finals,
      context,
    ),
    maxCharge: pumping(unit, (efficiency) => efficiency !== 0),
    maxDischarge: mapSeries(unit.p_max_pu, (share) => share * p_nom),
    chargeEfficiency: mapSeries(unit.efficiency_store, (efficiency) => efficiency || 1),
    dischargeEfficiency: unit.efficiency_dispatch,
    dischargeCost: weighted(unit.marginal_cost, place, context),
    inflow: hasInflow ? unit.inflow : undefined,
    spillCost: (hasInflow && weighted(unit.spill_cost, place, context)) || undefined,
  });
}

/** A store has no limit on its power, so it gets one that could fill it in a period. */
function ofStore(store: Store, finals: FinalLevels, context: Context): Storage {
  const { e_nom, e_min_pu, e_max_pu, e_set, e_initial: initial, place } = store;
  const { minOutput: least, maxOutput: most } = limitsOf(e_nom, e_min_pu, e_max_pu, e_set);
  const levels = levelsOf(
    store,
    { least, most, initial, isCyclic: store.e_cyclic !== 0 },
    finals,
    context,
  );
  const fullest = Math.max(highest(levels.maxLevel), levels.initialLevel ?? 0);
  const power = (60 * fullest) / context.snapshots.periodMinutes;
  // The cost is that of the net output, so charging earns it.
  const cost = weighted(store.marginal_cost, place, context);
  return defined<Storage>({
    ...levels,
    maxCharge: power,
    maxDischarge: power,
    chargeCost: mapSeries(cost, (each) => 0 - each) || undefined,
    dischargeCost: cost || undefined,
  });
}

function levelsOf(
  component: StorageUnit | Store,
  reservoir: Reservoir,
  finals: FinalLevels,
  context: Context,
): Omit<Storage, 'maxCharge' | 'maxDischarge'> {
  const { name, bus, carrier, place } = component;
  const { least, most, initial, isCyclic } = reservoir;
  // A snapshot that stands for w periods moves w times the energy, so levels are counted in w MWh.
  const weight = storeWeight(place, context);
  const floor = Math.min(0, lowest(least), isCyclic ? 0 : initial);
  if (floor < 0 && constantOf(component.standing_loss) !== 0)
    context.findings.fault(place, 'a level under 0 is not modelled together with a standing loss');
  else if (floor < 0)
    context.findings.warn(place, 'may fall under 0, so its level counts from its lowest');
  const level = (energy: number): number => (energy - floor) / weight;
  const { min, max } = finals.get(component) ?? {};
  return {
    name,
    bus,
    fuelType: carrier || undefined,
    minLevel: mapSeries(least, level),
    maxLevel: mapSeries(most, level),
    initialLevel: isCyclic ? undefined : level(initial),
    cyclic: isCyclic || undefined,
    minFinalLevel: min === undefined ? undefined : Math.max(0, level(min)),
    maxFinalLevel: max === undefined ? undefined : level(max),
    lossPerHour: standingLoss(component, reservoir, weight, context),
  };
}

function storeWeight(place: string, { snapshots, findings }: Context): number {
  const weight = constantOf(snapshots.weights.stores);
  if (!weight)
    findings.fault(place, 'storage is not modelled with store weights that vary or are 0');
  else if (weight !== 1)
    findings.warn(
      place,
      `its level is counted in units of ${weight} MWh, for the snapshots' weight`,
    );
  return weight || 1;
}

/** PyPSA takes no standing loss from the initial level. */
function standingLoss(
  { standing_loss, place }: StorageUnit | Store,
  { initial, isCyclic }: Reservoir,
  weight: number,
  context: Context,
): Series | undefined {
  if (standing_loss === 0) return undefined;
  const losses = mapSeries(standing_loss, (loss) =>
    weight === 1 ? loss : 1 - (1 - loss) ** weight,
  );
  if (isCyclic || initial === 0) return losses;
  context.spend(context.snapshots.count, place);
  return Array.from({ length: context.snapshots.count }, (_, period) =>
    period === 0 ? 0 : valueAt(losses, period),
  );
}
