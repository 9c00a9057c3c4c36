import type { FlowLimit, Grid, Overload, System } from '@switchcurve/model';
import { type Entry, type Row, type Separator, Variable } from './row';
import type { Supply } from './supply';

/** Relieving the worst overloads of a period often relieves the rest. */
const LIMITS_PER_PERIOD = 12;
/** An overflow needs a finite range: this many times all the power in the system. */
const OVERFLOW_RANGE = 100;
const NEGLIGIBLE_SHIFT_FACTOR = 1e-12;

interface Weights {
  readonly byNode: Float64Array;
  readonly byUnit: Float64Array | undefined;
}

export interface Lines {
  readonly separator: Separator;
  /** Those made so far. */
  readonly rows: readonly Row[];
  /** By line and period, as they come into use. */
  readonly overflows: ReadonlyMap<number, Variable>;
}

/** Adds a line's limit, before or after a contingency, as a row once it is broken. */
export function lineRows(system: System, grid: Grid, supply: Supply, totalPower: number): Lines {
  const { periods, periodHours } = system;
  const injection = new Float64Array(system.nodes.length);
  const overflows = new Map<number, Variable>();
  const added = new Set<string>();
  const idOf = ({ limit, flow }: Overload, period: number): string =>
    `${limit.id} ${period} ${flow > limit.max[period]}`;

  const rows: Row[] = [];

  // A limit's rows share their weights from period to period.
  const weights = new Map<string, Weights>();
  const weightsOf = (limit: FlowLimit, sign: number): Weights => {
    let known = weights.get(`${limit.id} ${sign}`);
    if (!known) {
      const byNode = limit.shiftFactors.slice();
      for (let node = 0; node < byNode.length; node++)
        byNode[node] = Math.abs(byNode[node]) < NEGLIGIBLE_SHIFT_FACTOR ? 0 : sign * byNode[node];
      weights.set(`${limit.id} ${sign}`, (known = { byNode, byUnit: supply.unitWeights(byNode) }));
    }
    return known;
  };

  // −flow + overflow ≥ −max, or flow + overflow ≥ min
  const row = (overload: Overload, period: number): Row => {
    const { limit, flow } = overload;
    const [sign, bound] =
      flow > limit.max[period] ? [-1, limit.max[period]] : [1, limit.min[period]];
    const others: Entry[] = [];
    if (limit.overflowPrice) {
      const range = OVERFLOW_RANGE * (totalPower + Math.abs(limit.offset));
      const overflow =
        overflows.get(limit.line * periods + period) ??
        new Variable(0, range, limit.overflowPrice[period] * periodHours);
      overflows.set(limit.line * periods + period, overflow);
      others.push([overflow, 1]);
    }
    added.add(idOf(overload, period));
    const { byNode, byUnit } = weightsOf(limit, sign);
    const constant = sign * (bound - limit.offset);
    const made = supply.row(period, byNode, byUnit, { constant, others, limit });
    rows.push(made);
    return made;
  };

  const separator: Separator = (mix, tolerance) =>
    Array.from({ length: periods }).flatMap((_, period) => {
      const excess = ({ limit, flow }: Overload): number => {
        const overflow = limit.overflowPrice && overflows.get(limit.line * periods + period);
        const allowed = overflow ? mix.value(overflow) : 0;
        return Math.max(flow - limit.max[period], limit.min[period] - flow) - allowed;
      };
      supply.netInjection(mix, period, injection);
      return grid
        .overloads(injection, period)
        .filter((overload) => excess(overload) > tolerance && !added.has(idOf(overload, period)))
        .sort((a, b) => excess(b) - excess(a))
        .slice(0, LIMITS_PER_PERIOD)
        .map((overload) => row(overload, period));
    });

  return { separator, rows, overflows };
}
