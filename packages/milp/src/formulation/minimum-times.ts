import { atMost, ONE, type Program, type Term, ZERO } from '../program/program';
import type { UnitVariables } from './unit-variables';

/** Rajan and Takriti's rows: `Σ recent starts ≤ on` and `Σ recent stops ≤ 1 − on`. */
export function addMinimumTimes(program: Program, { unit, on, start, stop }: UnitVariables): void {
  on.forEach((now, period) => {
    if (now !== ONE) {
      const starts: Term[] = [[-1, now]];
      // An outage releases the unit from the starts before it.
      for (let at = period; at >= 0 && at > period - unit.minUp && !unit.outage[at]; at--) {
        if (start[at] !== ZERO) starts.push([1, start[at]]);
      }
      atMost(program, starts, 0);
    }
    if (now !== ZERO) {
      const stops: Term[] = [[1, now]];
      for (let at = period; at >= 0 && at > period - unit.minDown; at--) {
        if (stop[at] !== ZERO) stops.push([1, stop[at]]);
      }
      atMost(program, stops, 1);
    }
  });
}
