import type { Problem, Reserve } from '@switchcurve/model';
import { omit } from '../causes/relaxations';

/**
 * The problem with only those reserves that running units hold in their headroom, and with no
 * response times. Every schedule of the problem keeps these at no greater cost, so their bound is true.
 * A problem that has no other kind is returned as it is.
 */
export function withPlainReserves(problem: Problem): Problem {
  const { reserves = [], units } = problem;
  const names = new Set(units.map(({ name }) => name));
  const isPlain = ({
    name,
    direction,
    offline,
    countsToward,
    units: holders = [],
  }: Reserve): boolean =>
    direction !== 'down' &&
    !offline &&
    countsToward === undefined &&
    reserves.every((other) => other.countsToward !== name) &&
    holders.every((holder) => names.has(holder));
  if (reserves.every((each) => isPlain(each) && each.responseMinutes === undefined)) return problem;
  return {
    ...problem,
    reserves: reserves.filter(isPlain).map((each) => omit(each, 'responseMinutes')),
  };
}
