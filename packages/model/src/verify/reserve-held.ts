import type { Problem } from '../problem';
import type { ReserveHeld } from '../result-details';
import type { Schedule } from '../schedule';
import { startAudit } from './audit';
import { readDecisions } from './decisions';
import { checkOutputs } from './outputs';
import { placesOf } from './places';
import { checkReserves } from './reserves';

/**
 * The reserve that each unit holds in a schedule that `verify` accepts, in the problem's order.
 * Units that may hold the same products share a requirement in proportion to their room.
 */
export function reserveHeld(problem: Problem, schedule: Schedule): ReserveHeld[][] {
  const { units, reserves = [] } = problem;
  if (reserves.length === 0) return units.map(() => []);
  const audit = startAudit(problem);
  const places = placesOf(problem);
  const decisions = readDecisions(audit, places, schedule);
  const headroom = units.map((unit, index) => checkOutputs(audit, unit, decisions.units[index]));
  const held = units.map((): (number[] | undefined)[] => []);
  checkReserves(audit, places, decisions, headroom, (unit, product, period, megawatts) => {
    (held[unit][product] ??= Array(audit.periods).fill(0))[period] += megawatts;
  });
  return held.map((byProduct) =>
    byProduct.flatMap((series, product) =>
      series ? { name: reserves[product].name, held: series } : [],
    ),
  );
}
