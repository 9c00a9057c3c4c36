import { atMost, type Program, type Term, type Variable, ZERO } from '../program/program';
import type { UnitVariables } from './unit-variables';

/** The most MW that one period can reach, given a start or a stop near it. The nearest is first. */
type Caps = readonly (readonly [megawatts: number, event: Variable])[];

export interface NearCaps {
  readonly starts: Caps;
  readonly stops: Caps;
}

/** A part of a unit's range, and the variables that fill it. */
export interface Band {
  readonly from: number;
  readonly to: number;
  readonly filling: readonly Variable[];
}

export function addOutputLimits(program: Program, variables: UnitVariables, period: number): void {
  const { unit, above, headroom, footroom, stop } = variables;
  if (footroom[period] !== ZERO)
    atMost(
      program,
      [
        [1, footroom[period]],
        [-1, above[period]],
      ],
      0,
    );
  const near = nearCaps(variables, period);
  const range = { from: unit.minOutput[period], to: unit.maxOutput[period] };
  const holdsReserve = headroom[period] !== ZERO;
  if (holdsReserve) {
    // The ramp down to a stop holds back output, but not reserve.
    const capped = near.stops.length > 0 && unit.stopCeiling < range.to;
    const stops: Caps = capped ? [[unit.stopCeiling, stop[period + 1]]] : [];
    const band = { ...range, filling: [above[period], headroom[period]] };
    limitBand(program, variables, period, band, { ...near, stops });
  }
  const stopsSayMore = near.stops.some(([cap], ahead) => ahead > 0 || cap < unit.stopCeiling);
  if (!holdsReserve || stopsSayMore) {
    limitBand(program, variables, period, { ...range, filling: [above[period]] }, near);
  }
}

/** Pan and Guan's ramps from a start and to a stop, as far as the minimum up time assures the run. */
export function nearCaps({ unit, start, stop }: UnitVariables, period: number): NearCaps {
  const { minUp, outage, maxOutput } = unit;
  const starts: [number, Variable][] = [];
  for (let at = period, cap = unit.startLimit; cap < maxOutput[period]; cap += unit.rampUp[at--]) {
    if (at < 0 || starts.length === minUp || outage[at]) break;
    starts.push([cap, start[at]]);
  }
  const stops: [number, Variable][] = [];
  for (
    let at = period + 1, cap = unit.stopLimit;
    cap < maxOutput[period];
    cap += unit.rampDown[at++]
  ) {
    if (at === stop.length || stops.length === minUp || outage[at]) break;
    stops.push([cap, stop[at]]);
  }
  return { starts, stops };
}

/** `filling ≤ width·on − Σ cut·event`, where an event cuts off the part of the band above its cap. */
export function limitBand(
  program: Program,
  { unit, on }: UnitVariables,
  period: number,
  { from, to, filling }: Band,
  near: NearCaps,
): void {
  const cuts = (caps: Caps): Term[] =>
    caps.filter(([cap]) => cap < to).map(([cap, event]) => [to - Math.max(cap, from), event]);
  const limit = (events: Term[]): void => {
    const filled = filling.map((variable): Term => [1, variable]);
    atMost(program, [...filled, [from - to, on[period]], ...events], 0);
  };
  // A row may hold only events that exclude each other. The first that could share a run with
  // the last of the other kind cuts just what that one leaves (Gentile, Morales-España and Ramos).
  const together = (all: Term[], others: Term[]): Term[] => {
    const room = unit.minUp - all.length;
    const [cut, event] = others[room];
    return [...all, ...others.slice(0, room), [Math.max(0, cut - all[all.length - 1][0]), event]];
  };

  const starts = cuts(near.starts);
  const stops = cuts(near.stops);
  if (starts.length + stops.length <= unit.minUp) return limit([...starts, ...stops]);
  limit(together(starts, stops));
  limit(together(stops, starts));
}
