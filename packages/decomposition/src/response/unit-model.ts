import { completePath } from './complete';
import { HEADROOM, OUTPUT } from './path';
import { UnitFacts } from './unit-facts';

/** A unit, and what the masters need to know of its paths. */
export class UnitModel extends UnitFacts {
  /** Fills in a path's starts, stops and rooms from its commitment and output, and returns its cost, which it can also write by period. */
  complete(path: Float64Array, byPeriod?: Float64Array): number {
    const cost = completePath(this, path, byPeriod ?? null);
    this.standby?.complete(path);
    return cost;
  }

  /** Whether the ramps let one path, on before and in a period, go on there as another does. */
  canFollow(past: Float64Array, future: Float64Array, period: number): boolean {
    const { periods, rules, rounding } = this;
    const slowest = this.footroomTiers.at(-1);
    const footroom = slowest ? future[slowest.quantity * periods + period] : 0;
    const rise = future[OUTPUT * periods + period] - past[OUTPUT * periods + period - 1];
    return (
      rise + future[HEADROOM * periods + period] <= rules.rampUp[period] + rounding &&
      footroom - rise <= rules.rampDown[period] + rounding
    );
  }
}
