import type { Bus } from '@switchcurve/model';
import type { Findings } from '../foreign/findings';
import { checkLimit } from '../limits';
import type { Entry } from './tables';

/**
 * Shunt conductance counts as load. Given a day, it stays as it is, and the rest of the system's
 * demand is shared out in proportion to `PD`: load = GS + PD·(demand − ΣGS) / ΣPD.
 */
export function readLoads(
  buses: readonly Entry<'bus'>[],
  demand: readonly number[] | undefined,
  findings: Findings,
): Bus[] {
  const total = (column: 'PD' | 'GS'): number => buses.reduce((sum, bus) => sum + bus[column], 0);
  const [loads, shunts] = [total('PD'), total('GS')];
  if (demand && !(loads > 0)) {
    findings.fault(
      'mpc.bus',
      `PD adds up to ${loads} MW, which gives no shares to spread a demand by`,
    );
  }
  checkLimit('values by period', buses.length * (demand?.length ?? 1), 'mpc.bus');
  return buses.map(({ BUS_I, PD, GS }) => ({
    name: String(BUS_I),
    demand:
      demand && PD !== 0 ? demand.map((system) => GS + (PD * (system - shunts)) / loads) : GS + PD,
  }));
}
