import type { Line } from '../../network';
import { at, type Audit, figure, flagger, payShortfall } from '../audit';

/** Keeps each line's worst excess over a limit in each period. */
export interface LineWatch {
  /** Takes one period's flows, before any contingency or after the one named. */
  observe(period: number, flows: Float64Array, contingency?: string): void;
  /** Flags the excess over a firm limit, and pays for the rest. */
  settle(): void;
}

interface Excess {
  readonly megawatts: number;
  readonly limit: number;
  readonly contingency: string | undefined;
}

export function watchLines(audit: Audit, lines: readonly Line[]): LineWatch {
  const byPeriod = (limitOf: (line: Line) => Line['emergencyLimit']): Float64Array[] =>
    audit.problem.demand.map((_, period) =>
      Float64Array.from(lines, (line) => at(limitOf(line) ?? Infinity, period)),
    );
  const normal = byPeriod(({ limit }) => limit);
  const emergency = byPeriod(({ limit, emergencyLimit = limit }) => emergencyLimit);
  const worst = new Map<number, Map<number, Excess>>();

  return {
    observe(period, flows, contingency) {
      const limits = (contingency === undefined ? normal : emergency)[period];
      const { system: tolerance } = audit.tolerances;
      for (let line = 0; line < flows.length; line++) {
        const megawatts = Math.abs(flows[line]) - limits[line];
        if (megawatts <= tolerance) continue;
        const ofLine = worst.get(line) ?? new Map<number, Excess>();
        if (!(megawatts <= (ofLine.get(period)?.megawatts ?? 0)))
          worst.set(line, ofLine.set(period, { megawatts, limit: limits[line], contingency }));
      }
    },
    settle: () => lines.forEach((line, index) => settleLine(audit, line, worst.get(index))),
  };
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
