import { cheapestCover, type CoverItem } from '@switchcurve/branch-and-bound';
import type { Strain } from '@switchcurve/dispatch';
import type { Amendment, Timetable } from '@switchcurve/min-up-down';
import type { CompiledUnit, System } from '@switchcurve/model';
import { STEERING } from '../steering';

type Relief = CoverItem & { readonly amendment: Amendment };

/** Whether a unit is on in a period, which may lie before or after the horizon. */
type StateIn = (period: number) => number;

/**
 * Starts or stops the cheapest units that relieve each strain in turn. What one change does for a
 * later strain counts toward it. Returns how many on/off decisions it changed.
 */
export async function relieve(
  system: System,
  timetable: Timetable,
  strains: readonly Strain[],
): Promise<number> {
  const { periods } = system;
  const { commitment } = timetable;
  const left = strains.map(({ megawatts }) => Math.abs(megawatts));
  let changes = 0;

  for (let index = 0; index < strains.length; index++) {
    if (left[index] <= 0) continue;
    const reliefs = reliefsFor(system, timetable, strains[index], left[index]);
    for (const { amendment } of await cheapestCover(reliefs, left[index], STEERING.coverNodes)) {
      const { unit, from, states } = amendment;
      for (let later = index + 1; strains[later]?.period < from + states.length; later++) {
        if (strains[later].among[unit])
          left[later] -= reliefOf(system, timetable, amendment, strains[later]);
      }
      states.forEach((state, at) => (changes += state ^ commitment[unit * periods + from + at]));
      timetable.amend(amendment, strains[index].period);
    }
  }
  return changes;
}

/** The ways to relieve a strain, from the units that lie nearest their switching curves. */
function reliefsFor(system: System, timetable: Timetable, strain: Strain, need: number): Relief[] {
  const { units, periods } = system;
  const { period, among } = strain;
  const state = Number(strain.megawatts > 0);
  const reliefs: Relief[] = [];
  let offered = 0;
  for (const index of nearestFirst(system, timetable, period, state, among)) {
    const unit = units[index];
    // A unit gives more once it is past its start cap and clear of its stop cap.
    const capped = (cap: number): number => Number(state === 1 && cap < unit.maxOutput[period]);
    const first = Math.max(0, period - capped(unit.startLimit));
    const last = Math.min(periods - 1, period + capped(unit.stopLimit));
    const amendment =
      timetable.propose(index, state, first, last) ??
      (first < last ? timetable.propose(index, state, period, last) : undefined);
    const size = amendment ? reliefOf(system, timetable, amendment, strain) : 0;
    if (!amendment || size <= 0) continue;
    reliefs.push({ amendment, size, cost: Math.max(0, amendment.extraCost) });
    offered += size;
    if (reliefs.length >= STEERING.fewestReliefs && offered >= STEERING.reliefsOverNeed * need)
      break;
  }
  return reliefs;
}

function nearestFirst(
  { units, periods }: System,
  { commitment, values }: Timetable,
  period: number,
  state: number,
  among: Uint8Array,
): number[] {
  const distances = new Float64Array(units.length);
  const open: number[] = [];
  for (let unit = 0; unit < units.length; unit++) {
    const at = unit * periods + period;
    const rests =
      (period > 0 && !commitment[at - 1]) || (period + 1 < periods && !commitment[at + 1]);
    if (!among[unit] || (commitment[at] === state && !(state === 1 && rests))) continue;
    const { minOutput, maxOutput } = units[unit];
    const size = (state ? maxOutput : minOutput)[period];
    distances[unit] = (state ? values[at] : -values[at]) / size;
    if (size > 0) open.push(unit);
  }
  return open.sort((a, b) => distances[a] - distances[b]);
}

/** The MW by which an amendment would ease a strain. */
function reliefOf(
  { units, periods, periodHours }: System,
  { commitment }: Timetable,
  { unit: index, from, states }: Amendment,
  { period, megawatts }: Strain,
): number {
  const unit = units[index];
  const before: StateIn = (at) =>
    at < 0 ? Number(unit.initiallyOn ?? 1) : at < periods ? commitment[index * periods + at] : 1;
  const after: StateIn = (at) =>
    at >= from && at < from + states.length ? states[at - from] : before(at);
  const notice = Math.ceil(1 / periodHours);
  return megawatts > 0
    ? likelyOutput(unit, period, notice, after) - likelyOutput(unit, period, notice, before)
    : unit.minOutput[period] * (before(period) - after(period));
}

/** What a unit could give in a period, if it began to climb from its minimum `notice` periods before. */
function likelyOutput(unit: CompiledUnit, period: number, notice: number, isOn: StateIn): number {
  if (!isOn(period)) return 0;
  let climb = 0;
  let at = period;
  for (; at >= 0 && at > period - notice && isOn(at - 1); at--) climb += unit.rampUp[at];
  const least = at < 0 ? (unit.initialOutput ?? Infinity) : unit.minOutput[at];
  const base = at >= 0 && at > period - notice ? unit.startLimit : least;
  return Math.min(
    unit.maxOutput[period],
    base + climb,
    isOn(period + 1) ? Infinity : unit.stopLimit,
  );
}
