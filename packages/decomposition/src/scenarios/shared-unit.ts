import { ON, QUANTITIES } from '../response/path';
import { tiersOf } from '../response/tiers';
import { UnitModel } from '../response/unit-model';

/**
 * A shared path begins as any other, with its output and headroom left at 0. Then come the output
 * and headroom of each scenario, times its weight, so that a row's price is still one for a MW.
 */
export function offsetOf(scenario: number, periods: number): number {
  return (QUANTITIES + ON * scenario) * periods;
}

/** A unit as it is in one scenario. */
export interface Part {
  readonly scenario: number;
  readonly weight: number;
  readonly model: UnitModel;
}

/** A unit with one commitment, and an output for each of some scenarios. Its costs are expected costs. */
export class SharedUnit extends UnitModel {
  readonly parts: readonly Part[];
  /** The sum of the parts' weights. */
  readonly weight: number;
  override readonly ramped: boolean;
  override readonly size: number;
  private readonly ownPath: Float64Array;
  private readonly ownCosts: Float64Array;

  /** Its on/off rules are the strictest of any part. Its `costs` are the dearest, and serve only as a ceiling. */
  constructor(parts: readonly Part[], periodHours: number) {
    const models = [...new Set(parts.map(({ model }) => model))];
    const [{ rules, periods, costs }] = models;
    const flags = (
      name: 'mustBeOn' | 'mustBeOff' | 'outage',
      among: 'some' | 'every',
    ): Uint8Array =>
      rules[name].map((_, period) => Number(models[among]((each) => each.rules[name][period])));
    const dearest = costs.map((_, period) =>
      models
        .map((model) => model.costs[period])
        .reduce((a, b) => (Math.max(...b.costs) > Math.max(...a.costs) ? b : a)),
    );
    const strictest = {
      mustBeOn: flags('mustBeOn', 'some'),
      mustBeOff: flags('mustBeOff', 'some'),
      outage: flags('outage', 'every'),
    };
    super({ ...rules, ...strictest }, dearest, periodHours, tiersOf([]));
    this.parts = parts;
    this.weight = parts.reduce((sum, { weight }) => sum + weight, 0);
    this.ramped = models.some(({ ramped }) => ramped);
    this.size = Math.max(...models.map(({ size }) => size));
    this.ownPath = new Float64Array(QUANTITIES * periods);
    this.ownCosts = new Float64Array(periods);
  }

  /** A shared path is complete from the first, so this only adds up its cost. */
  override complete(path: Float64Array, byPeriod?: Float64Array): number {
    const { ownPath, ownCosts, periods } = this;
    byPeriod?.fill(0);
    let cost = 0;
    for (const { scenario, weight, model } of this.parts) {
      cost += weight * model.complete(readPart(path, scenario, weight, ownPath), ownCosts);
      for (let period = 0; byPeriod && period < periods; period++)
        byPeriod[period] += weight * ownCosts[period];
    }
    return cost;
  }

  override canFollow(past: Float64Array, future: Float64Array, period: number): boolean {
    const { periods, rounding } = this;
    for (const { scenario, weight, model } of this.parts) {
      const output = offsetOf(scenario, periods) + period;
      const rise = (future[output] - past[output - 1]) / weight;
      const headroom = future[output + periods] / weight;
      if (rise + headroom > model.rules.rampUp[period] + rounding) return false;
      if (-rise > model.rules.rampDown[period] + rounding) return false;
    }
    return true;
  }
}

/** Writes one scenario's part of a shared path, as a path of the usual kind. */
export function readPart(
  path: Float64Array,
  scenario: number,
  weight: number,
  into: Float64Array,
): Float64Array {
  const periods = into.length / QUANTITIES;
  const offset = offsetOf(scenario, periods);
  for (let index = 0; index < ON * periods; index++) into[index] = path[offset + index] / weight;
  for (let index = ON * periods; index < into.length; index++) into[index] = path[index];
  return into;
}
