import type { Commitment, CompiledUnit, System } from '@switchcurve/model';

/**
 * The outputs open to each running unit in one period, given its output in the period before and
 * what it must still reach. The arrays are by unit.
 */
export class Windows {
  /** The running units. */
  readonly running: number[] = [];
  readonly bottom: Float64Array;
  readonly top: Float64Array;
  /** The most output plus reserve, and the least output less downward reserve. */
  readonly ceiling: Float64Array;
  readonly floor: Float64Array;
  /** Indexed as a commitment: the outputs from which the rest of the run can be kept. */
  private readonly lowest: Float64Array;
  private readonly highest: Float64Array;
  private readonly system: System;

  constructor(system: System) {
    const byUnit = (): Float64Array => new Float64Array(system.units.length);
    this.system = system;
    this.bottom = byUnit();
    this.top = byUnit();
    this.ceiling = byUnit();
    this.floor = byUnit();
    this.lowest = new Float64Array(system.units.length * system.periods);
    this.highest = new Float64Array(this.lowest.length);
  }

  /** Goes back through each run, from its stop. */
  lookAhead(commitment: Commitment): void {
    const { lowest, highest } = this;
    const { units, periods } = this.system;
    for (let index = 0; index < units.length; index++) {
      const { minOutput, maxOutput, rampUp, rampDown, stopLimit, outage } = units[index];
      let low = -Infinity;
      let high = Infinity;
      for (let period = periods - 1; period >= 0; period--) {
        const at = index * periods + period;
        if (commitment[at]) {
          lowest[at] = low = Math.max(low, minOutput[period]);
          highest[at] = high = Math.min(high, maxOutput[period]);
          low -= rampUp[period];
          high += rampDown[period];
        } else {
          low = -Infinity;
          high = outage[period] ? Infinity : stopLimit;
        }
      }
    }
  }

  /** @param order The units, in the order that `running` is to have. */
  open(
    period: number,
    commitment: Commitment,
    outputsBefore: Float64Array,
    order: readonly number[],
  ): void {
    const { units, periods } = this.system;
    this.running.length = 0;
    for (let rank = 0; rank < order.length; rank++) {
      const index = order[rank];
      const at = index * periods + period;
      if (!commitment[at]) continue;
      const unit = units[index];
      const starts = period > 0 ? !commitment[at - 1] : unit.initiallyOn === false;
      const before = period > 0 ? outputsBefore[index] : (unit.initialOutput ?? NaN);
      const isTied = !starts && !Number.isNaN(before);
      const reach = starts ? unit.startLimit : isTied ? before + unit.rampUp[period] : Infinity;
      const stops = period + 1 < periods && !commitment[at + 1];
      const ceiling = Math.min(unit.maxOutput[period], reach, stopCap(unit, period, stops));
      const floor = Math.max(unit.minOutput[period], isTied ? before - unit.rampDown[period] : 0);
      this.running.push(index);
      this.ceiling[index] = ceiling;
      this.floor[index] = floor;
      this.bottom[index] = Math.max(floor, this.lowest[at]);
      this.top[index] = Math.max(this.bottom[index], Math.min(ceiling, this.highest[at]));
    }
  }
}

function stopCap({ stopCeiling, outage }: CompiledUnit, period: number, stops: boolean): number {
  return stops && !outage[period + 1] ? stopCeiling : Infinity;
}
