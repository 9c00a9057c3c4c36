import { BestResponse } from './best-response';
import { compiledResponse } from './compiled-response';
import { QUANTITIES } from './path';
import type { UnitFacts } from './unit-facts';

/** What answers the units' questions. */
export type Responder = Pick<BestResponse, 'find' | 'cost'>;

/** The best response for a fleet, compiled where the host allows. Any of its units shows the layout of their paths. */
export function responderFor(periods: number, unit?: UnitFacts): Responder {
  const pathLength = unit?.pathLength ?? QUANTITIES * periods;
  const response = compiledResponse(periods, pathLength) ?? new BestResponse(periods);
  return unit?.standby ? withStandby(response, pathLength) : response;
}

/** The recursions know no standby, so its prices reach them as charges for running and for stopping. */
function withStandby(response: Responder, pathLength: number): Responder {
  const charged = new Float64Array(pathLength);
  return {
    get cost() {
      return response.cost;
    },
    find(unit, prices, fixings, cutoff, path, withRamps) {
      charged.set(prices);
      const earned = unit.standby?.charge(charged) ?? 0;
      const value = response.find(unit, charged, fixings, cutoff + earned, path, withRamps);
      if (Number.isNaN(response.cost)) return cutoff;
      unit.standby?.complete(path);
      return Math.min(cutoff, value - earned);
    },
  };
}
