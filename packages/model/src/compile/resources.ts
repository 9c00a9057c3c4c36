import type { FlexibleLoad, Renewable, Storage } from '../resources';
import { valueAt } from './series';
import type { Horizon } from './unit';

/** Power at a node with a cost per MWh and no ties between periods. */
export interface CompiledSource {
  readonly name: string;
  readonly node: number;
  /** MW injected: a flexible load runs from minus its demand to zero. */
  readonly min: Float64Array;
  readonly max: Float64Array;
  /** An hour at P MW costs `fixedCost + price·P`. */
  readonly price: Float64Array;
  readonly fixedCost: Float64Array;
}

/** `level = retention·before + stored·charge − drawn·discharge`, in MWh for a period. */
export interface CompiledStorage {
  readonly name: string;
  readonly node: number;
  /** The final limits are included. */
  readonly minLevel: Float64Array;
  readonly maxLevel: Float64Array;
  /** `undefined` for a cyclic store. */
  readonly initialLevel: number | undefined;
  readonly minCharge: Float64Array;
  readonly maxCharge: Float64Array;
  readonly minDischarge: Float64Array;
  readonly maxDischarge: Float64Array;
  readonly exclusive: Uint8Array;
  readonly retention: Float64Array;
  readonly stored: Float64Array;
  readonly drawn: Float64Array;
  /** Per MWh. */
  readonly chargeCost: Float64Array;
  readonly dischargeCost: Float64Array;
}

export function compileRenewable(
  source: Renewable,
  node: number,
  horizon: Horizon,
): CompiledSource {
  const { spread } = horizon;
  const max = spread(source.maxOutput);
  const curtailment = spread(source.curtailmentCost ?? 0);
  return {
    name: source.name,
    node,
    min: spread(source.minOutput ?? 0),
    max,
    price: curtailment.map((cost, period) => valueAt(source.cost ?? 0, period) - cost),
    fixedCost: curtailment.map((cost, period) => cost * max[period]),
  };
}

export function compileLoad(load: FlexibleLoad, node: number, { spread }: Horizon): CompiledSource {
  return {
    name: load.name,
    node,
    min: spread(load.maxDemand).map((demand) => 0 - demand),
    max: spread(0),
    price: spread(load.value),
    fixedCost: spread(0),
  };
}

export function compileStorage(store: Storage, node: number, horizon: Horizon): CompiledStorage {
  const { periods, periodHours, spread } = horizon;
  const { exclusive = false, minFinalLevel = -Infinity, maxFinalLevel = Infinity } = store;
  const minLevel = spread(store.minLevel ?? 0).slice();
  const maxLevel = spread(store.maxLevel).slice();
  minLevel[periods - 1] = Math.max(minLevel[periods - 1], minFinalLevel);
  maxLevel[periods - 1] = Math.min(maxLevel[periods - 1], maxFinalLevel);
  return {
    name: store.name,
    node,
    minLevel,
    maxLevel,
    initialLevel: store.cyclic ? undefined : (store.initialLevel ?? 0),
    minCharge: spread(store.minCharge ?? 0),
    maxCharge: spread(store.maxCharge),
    minDischarge: spread(store.minDischarge ?? 0),
    maxDischarge: spread(store.maxDischarge),
    exclusive:
      typeof exclusive === 'boolean'
        ? new Uint8Array(periods).fill(Number(exclusive))
        : Uint8Array.from(exclusive, Number),
    retention: spread(store.lossPerHour ?? 0).map((loss) => (1 - loss) ** periodHours),
    stored: spread(store.chargeEfficiency ?? 1).map((efficiency) => periodHours * efficiency),
    drawn: spread(store.dischargeEfficiency ?? 1).map((efficiency) => periodHours / efficiency),
    chargeCost: spread(store.chargeCost ?? 0),
    dischargeCost: spread(store.dischargeCost ?? 0),
  };
}
