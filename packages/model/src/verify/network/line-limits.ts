import type { Line } from '../../network';
import { at, type Audit, figure, flagger, payShortfall } from '../audit';

/** Keeps each line's worst excess over a limit in each period. */
export interface LineWatch {
  /** Takes a flow before any contingency, or after the one named. */
  observe(line: number, period: number, flow: number, contingency?: string): void;
  /** The least MW that a contingency must add to one of these flows to be a line's worst excess. */
  room(line: number, flows: readonly Float64Array[]): number;
  /** Flags the excess over a firm limit, and pays for the rest. */
  settle(): void;
}

interface Excess {
  readonly megawatts: number;
  readonly limit: number;
  readonly contingency: string | undefined;
}

export function watchLines(audit: Audit, lines: readonly Line[]): LineWatch {
  const worst = new Map<number, Map<number, Excess>>();
  return {
    observe(line, period, flow, contingency) {
      const limit =
        contingency === undefined
          ? at(lines[line].limit ?? Infinity, period)
          : emergencyLimit(lines[line], period);
      const megawatts = Math.abs(flow) - limit;
      if (megawatts <= audit.tolerances.system) return;
      const ofLine = worst.get(line) ?? new Map<number, Excess>();
      if (!(megawatts <= (ofLine.get(period)?.megawatts ?? 0)))
        worst.set(line, ofLine.set(period, { megawatts, limit, contingency }));
    },
    room(line, flows) {
      const excesses = worst.get(line);
      let least = Infinity;
      for (let period = 0; period < flows.length; period++) {
        const excess = excesses?.get(period)?.megawatts ?? audit.tolerances.system;
        const most = emergencyLimit(lines[line], period) + excess;
        least = Math.min(least, most - Math.abs(flows[period][line]));
      }
      return least;
    },
    settle: () => lines.forEach((line, index) => settleLine(audit, line, worst.get(index))),
  };
}

function emergencyLimit({ limit, emergencyLimit = limit }: Line, period: number): number {
  return at(emergencyLimit ?? Infinity, period);
}

function settleLine(audit: Audit, line: Line, excesses?: ReadonlyMap<number, Excess>): void {
  if (!excesses) return;
  const { name, overflowPrice } = line;
  const flag = flagger(audit, { noun: 'line', name });
  for (const [period, { megawatts, limit, contingency }] of excesses) {
    const after =
      contingency === undefined ? '' : ` after contingency ${JSON.stringify(contingency)}`;
    const over = `carries ${figure(limit + megawatts)} MW${after}, over its limit of ${limit} MW`;
    if (!Number.isFinite(megawatts))
      flag('line', period, `has no definite flow${after}, as the network's reactances cancel`);
    else if (overflowPrice === undefined) flag(after ? 'contingency' : 'line', period, over);
  }
  if (overflowPrice === undefined) return;
  const megawatts = audit.problem.demand.map((_, period) => excesses.get(period)?.megawatts ?? 0);
  payShortfall(audit, { kind: 'line', name, megawatts }, overflowPrice);
}
