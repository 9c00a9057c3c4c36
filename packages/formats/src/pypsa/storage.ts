import type { Series, Storage } from '@switchcurve/model';
import { defined } from '../foreign/findings';
import { constantOf, mapSeries, valuesOf } from '../foreign/series';
import { type Component, type Context, readComponents } from './components';
import { weighted } from './generators';

export function readStorage(context: Context): Storage[] {
  return readComponents('storage_units', context).map((store) => toStorage(store, context));
}

function toStorage(store: Component<'storage_units'>, context: Context): Storage {
  const { p_nom, place, state_of_charge_set: setPoints } = store;
  // A snapshot that stands for w periods moves w times the energy, so levels are counted in w MWh.
  const weight = storeWeight(place, context);
  const level = (unset: number): Series =>
    mapSeries(setPoints, (set) => (Number.isNaN(set) ? unset : set) / weight);
  const cyclic = store.cyclic_state_of_charge !== 0;
  return defined<Storage>({
    name: store.name,
    bus: store.bus,
    minLevel: level(0),
    maxLevel: level(store.max_hours * p_nom),
    initialLevel: cyclic ? undefined : store.state_of_charge_initial / weight,
    cyclic: cyclic || undefined,
    maxCharge: mapSeries(store.p_min_pu, (share) => 0 - share * p_nom),
    maxDischarge: mapSeries(store.p_max_pu, (share) => share * p_nom),
    chargeEfficiency: store.efficiency_store,
    dischargeEfficiency: store.efficiency_dispatch,
    lossPerHour: standingLoss(store, weight, context),
    dischargeCost: weighted(store.marginal_cost, place, context),
  });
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

/** PyPSA takes no standing loss from the initial state of charge. */
function standingLoss(
  store: Component<'storage_units'>,
  weight: number,
  context: Context,
): Series | undefined {
  if (store.standing_loss === 0) return undefined;
  const losses = mapSeries(store.standing_loss, (loss) =>
    weight === 1 ? loss : 1 - (1 - loss) ** weight,
  );
  if (store.cyclic_state_of_charge || store.state_of_charge_initial === 0) return losses;
  context.spend(context.snapshots.count, store.place);
  const given = valuesOf(losses);
  return Array.from({ length: context.snapshots.count }, (_, period) =>
    period === 0 ? 0 : (given[period] ?? given[0]),
  );
}
