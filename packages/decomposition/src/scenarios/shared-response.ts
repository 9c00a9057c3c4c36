import { ON, QUANTITIES } from '../response/path';
import { type Responder, responderFor } from '../response/responder';
import type { UnitFacts } from '../response/unit-facts';
import { SharedRampFree } from './shared-ramp-free';
import { SharedRamped } from './shared-ramped';
import { offsetOf, type SharedUnit } from './shared-unit';

/** Ramps seldom cost a unit more than this share of its value and of what a start costs. */
const LIKELY_LOSS = 0.1;

/** Finds a shared unit's cheapest path: first its commitment, and then each scenario's outputs under it. */
export class SharedResponse implements Responder {
  cost = NaN;
  readonly pathLength: number;
  private readonly rampFree: SharedRampFree;
  private readonly ramped: SharedRamped;
  private readonly response: Responder;
  private readonly commitment: Int8Array;
  private readonly ownPath: Float64Array;

  constructor(periods: number, scenarios: number) {
    this.pathLength = offsetOf(scenarios, periods);
    this.rampFree = new SharedRampFree(periods);
    this.ramped = new SharedRamped(periods, this.rampFree);
    this.response = responderFor(periods);
    this.commitment = new Int8Array(periods);
    this.ownPath = new Float64Array(QUANTITIES * periods);
  }

  find(
    model: UnitFacts,
    prices: Float64Array,
    fixings: Int8Array,
    cutoff: number,
    path: Float64Array,
    withRamps: boolean,
  ): number {
    const unit = model as SharedUnit;
    const { rampFree, ramped, ownPath, commitment } = this;
    const { periods, weight } = unit;
    const limit = cutoff / weight;
    this.cost = NaN;
    let value = rampFree.solve(unit, rampFree.post(unit, prices), fixings);
    if (value >= limit) return cutoff;
    rampFree.trace(unit, ownPath);
    for (let period = 0; period < periods; period++)
      commitment[period] = ownPath[ON * periods + period];

    if (withRamps && unit.ramped && commitment.includes(1)) {
      // The recursion prunes by its cutoff, so where there is none it first tries a likely one.
      const likely =
        limit < Infinity ? limit : value + LIKELY_LOSS * (Math.abs(value) + unit.restartCosts[0]);
      value = ramped.solve(unit, prices, likely);
      if (value >= likely && likely < limit) value = ramped.solve(unit, prices, limit);
      if (value >= limit) return cutoff;
      ramped.trace(commitment);
    }
    this.cost = this.load(unit, path, withRamps);
    return weight * value;
  }

  /** Writes the path that keeps the commitment found, and returns its cost. */
  private load({ parts, periods }: SharedUnit, path: Float64Array, withRamps: boolean): number {
    const { response, rampFree, ownPath, commitment } = this;
    let cost = 0;
    for (const { scenario, weight, model } of parts) {
      response.find(model, rampFree.pricesIn(scenario), commitment, Infinity, ownPath, withRamps);
      cost += weight * response.cost;
      const offset = offsetOf(scenario, periods);
      for (let index = 0; index < ON * periods; index++)
        path[offset + index] = weight * ownPath[index];
    }
    if (Number.isNaN(cost)) throw new Error('A shared commitment left a scenario with no outputs.');
    path.set(ownPath.subarray(ON * periods), ON * periods);
    return cost;
  }
}
