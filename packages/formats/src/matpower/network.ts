import type { Line } from '@switchcurve/model';
import { defined, type Findings } from '../foreign/findings';
import type { CaseTables, Entry } from './tables';

const ISOLATED = 4;
const FULL_TURN = 360;

export interface Buses {
  readonly inService: readonly Entry<'bus'>[];
  /** Whether something at these buses is connected. A bus that the case lacks is a fault. */
  connect(place: string, ...numbers: number[]): boolean;
}

export function readBuses({ bus: rows }: CaseTables, findings: Findings): Buses {
  const byNumber = new Map<number, Entry<'bus'>>();
  for (const bus of rows) {
    if (byNumber.has(bus.BUS_I)) findings.fault(bus.place, `bus ${bus.BUS_I} is listed twice`);
    if (bus.BUS_TYPE === ISOLATED) {
      findings.warn(
        bus.place,
        'an isolated bus is left out, with its load, generators and branches',
      );
    }
    byNumber.set(bus.BUS_I, bus);
  }
  return {
    inService: rows.filter((bus) => bus.BUS_TYPE !== ISOLATED),
    connect(place, ...numbers) {
      const unknown = numbers.find((number) => !byNumber.has(number));
      if (unknown !== undefined) findings.fault(place, `bus ${unknown} is not in mpc.bus`);
      return numbers.every((number) => byNumber.get(number)?.BUS_TYPE !== ISOLATED);
    },
  };
}

export function readLines(tables: CaseTables, buses: Buses, findings: Findings): Line[] {
  return tables.branch
    .filter(
      ({ place, F_BUS, T_BUS, BR_STATUS }) => BR_STATUS !== 0 && buses.connect(place, F_BUS, T_BUS),
    )
    .map((branch) => {
      if (branch.RATE_A < 0) findings.fault(branch.place, `RATE_A is negative (${branch.RATE_A})`);
      const limit = flowLimit(branch, tables.baseMva, findings);
      return defined<Line>({
        name: `L${branch.row}`,
        from: String(branch.F_BUS),
        to: String(branch.T_BUS),
        reactance: branch.BR_X,
        tapRatio: branch.TAP || undefined,
        phaseShiftDegrees: branch.SHIFT || undefined,
        limit: limit < Infinity ? limit : undefined,
      });
    });
}

/**
 * A limit on the angle difference is one on the flow: `baseMva·(angle − shift) / (x·tap)`.
 * A rating or an angle limit of 0 means none.
 */
function flowLimit(branch: Entry<'branch'>, baseMva: number, findings: Findings): number {
  const rating = branch.RATE_A || Infinity;
  if (branch.BR_X === 0) return rating;
  const perDegree = (baseMva * Math.PI) / 180 / Math.abs(branch.BR_X * (branch.TAP || 1));
  const side = (angle: number, direction: 1 | -1): number =>
    angle === 0 || direction * angle >= FULL_TURN
      ? rating
      : Math.min(rating, direction * (angle - branch.SHIFT) * perDegree);

  const [forward, backward] = [side(branch.ANGMAX, 1), side(branch.ANGMIN, -1)];
  if (forward !== backward) {
    findings.warn(
      branch.place,
      'ANGMIN and ANGMAX limit the flow more one way than the other; only the looser limit is kept',
    );
  }
  return Math.max(forward, backward);
}
