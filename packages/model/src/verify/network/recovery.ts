import { type Audit, figure, flagger, isOutside, range } from '../audit';
import type { Decisions } from '../decisions';
import type { Places } from '../places';

/** The system as scheduled, before anything is lost. */
export interface Intact {
  readonly places: Places;
  readonly decisions: Decisions;
  /** By unit, then by period. */
  readonly headroom: readonly Float64Array[];
  readonly islandOfBus: Int32Array;
}

export interface UnitLoss {
  readonly contingency: number;
  readonly name: string;
  readonly units: readonly number[];
}

/** Checks how the other units make up for those lost. Returns the injections that follow. */
export function recover(
  audit: Audit,
  { places, decisions, headroom, islandOfBus }: Intact,
  loss: UnitLoss,
  period: number,
  before: Float64Array,
): Float64Array {
  const { units } = audit.problem;
  const injection = before.slice();
  const surplusOfIsland = new Map<number, number>();
  const change = (index: number, output: number): void => {
    const bus = places.indexOf(units[index]);
    const delivered = output / (units[index].penaltyFactor ?? 1);
    injection[bus] += delivered;
    surplusOfIsland.set(islandOfBus[bus], (surplusOfIsland.get(islandOfBus[bus]) ?? 0) + delivered);
  };

  for (const index of loss.units) change(index, -decisions.units[index].output[period]);
  for (const [index, { pickup }] of decisions.pickups.get(loss.contingency) ?? []) {
    const most = loss.units.includes(index) ? 0 : headroom[index][period];
    change(index, pickup[period]);
    if (!isOutside(pickup[period], 0, most, audit.tolerances.single)) continue;
    const picksUp = `picks up ${figure(pickup[period])} MW after ${JSON.stringify(loss.name)}`;
    const flag = flagger(audit, { noun: 'unit', name: units[index].name });
    flag('recovery', period, `${picksUp}, outside ${range(0, most)}`);
  }
  for (const surplus of surplusOfIsland.values()) {
    if (!isOutside(surplus, 0, 0, audit.tolerances.system)) continue;
    const off = `${figure(Math.abs(surplus))} MW ${surplus > 0 ? 'over' : 'short'}`;
    const flag = flagger(audit, { noun: 'contingency', name: loss.name });
    flag('recovery', period, `leaves its island ${off} after the pickup`);
  }
  return injection;
}
