import {
  FREE,
  hasSchedule,
  type Prices,
  type Problem,
  type Result,
  type Solved,
  type WarmStart,
} from '@switchcurve/model';
import { perLoad } from './prices/losses';

/** With fewer of its decisions known than this, a schedule is no nearer than a solve from nothing. */
const LEAST_SHARE_KNOWN = 0.8;

/**
 * What an earlier result can tell a solve of this problem. Units and reserves are matched by name,
 * and periods by time where both have times. It is only ever a guess, so nothing here must be right.
 */
export function startFrom(problem: Problem, result: Result): WarmStart {
  if (!hasSchedule(result)) return {};
  const { times } = problem;
  const offset = times && result.times ? Math.max(0, result.times.indexOf(times[0])) : 0;
  const prices = result.boundPrices && pricesFrom(problem, result.boundPrices, offset);
  return { prices, earlier: decisionsFrom(problem, result, offset) };
}

function pricesFrom(
  problem: Problem,
  { energy, reserves = [] }: Prices,
  offset: number,
): Prices | undefined {
  const matched = (problem.reserves ?? []).map(({ name }) => ({
    name,
    price: reserves.find((each) => each.name === name)?.price.slice(offset) ?? [],
  }));
  const isSound = [energy, ...matched.map(({ price }) => price)].every((series) =>
    series.every(Number.isFinite),
  );
  return isSound
    ? perLoad(problem, { energy: energy.slice(offset), reserves: matched })
    : undefined;
}

function decisionsFrom(
  { units, demand }: Problem,
  result: Solved,
  offset: number,
): WarmStart['earlier'] {
  const periods = demand.length;
  const byName = new Map(result.units.map(({ name, on }) => [name, on]));
  const decisions = new Int8Array(units.length * periods).fill(FREE);
  let known = 0;
  units.forEach(({ name }, unit) => {
    const on = byName.get(name) ?? [];
    for (let period = 0; period < periods && offset + period < on.length; period++, known++)
      decisions[unit * periods + period] = on[offset + period] ? 1 : 0;
  });
  return known >= LEAST_SHARE_KNOWN * decisions.length ? decisions : undefined;
}

/** Whether a value has all of a result that `startFrom` reads. */
export function isResult(value: unknown): boolean {
  const result = value as Partial<Solved> | null;
  if (typeof result?.status !== 'string') return false;
  if (!hasSchedule(result as Result)) return true;
  const { units, times = [], boundPrices } = result;
  const { energy = [], reserves = [] } = boundPrices ?? {};
  return (
    [units, times, energy, reserves].every(Array.isArray) &&
    (boundPrices === undefined || boundPrices?.energy === energy) &&
    (units ?? []).every((unit) => Array.isArray(unit?.on)) &&
    reserves.every((reserve) => Array.isArray(reserve?.price))
  );
}
