import type { Fixings } from '@switchcurve/model';
import { alphaAt, lambdaAt, netCostOn, outputOn, pieceAt } from '../curve';
import type { Group } from '../fleet';
import type { Period } from '../period';
import type { Point, Sample } from './types';

/** A period whose groups are restricted to what its fixed status allows. */
export interface Plane extends Period {
  /** MW from the sources at their least. */
  readonly baseLoad: number;
  /** Both by unit. */
  readonly names: readonly string[];
  readonly fixings: Fixings;
}

/** Adds up the groups, given how many of each are on and the MW of each member. */
export function sampleOf(
  plane: Plane,
  { lambda, alpha }: Point,
  countOf: (group: Group, index: number) => number,
  outputOf: (group: Group) => number,
  partlyOn: string[] = [],
): Sample {
  let [load, reserve, cost] = [plane.baseLoad, 0, plane.baseCost];
  plane.groups.forEach((group, index) => {
    const count = countOf(group, index);
    if (count === 0) return;
    const output = outputOf(group);
    load += count * output;
    if (group.members.length > 0) reserve += count * (group.curve.capacity - output);
    cost += count * (netCostOn(pieceAt(group.curve, lambda), lambda) + lambda * output);
  });
  return { lambda, alpha, load, reserve, cost, partlyOn };
}

export function sweepLambda(plane: Plane, alpha: number, maxLambda: number): Sample[] {
  const entries = plane.groups.map(({ curve }) => lambdaAt(curve, alpha));
  const knots = plane.knots.flatMap(({ lambda, piece }) => (piece ? [lambda] : []));
  return sweep([...entries, ...knots], maxLambda, (lambda, after) => {
    const passed = (threshold: number): boolean =>
      after ? threshold <= lambda : threshold < lambda;
    return sampleOf(
      plane,
      { lambda, alpha },
      (group, index) => (passed(entries[index]) ? group.most : group.least),
      ({ curve }) =>
        outputOn(curve.pieces.findLast(({ top }) => !passed(top)) ?? curve.pieces[0], lambda),
    );
  });
}

export function sweepAlpha(plane: Plane, lambda: number, maxAlpha: number): Sample[] {
  const entries = plane.groups.map(({ curve }) => alphaAt(curve, lambda));
  return sweep(entries, maxAlpha, (alpha, after) =>
    sampleOf(
      plane,
      { lambda, alpha },
      ({ least, most }, index) =>
        entries[index] < alpha || (after && entries[index] === alpha) ? most : least,
      ({ curve }) => outputOn(pieceAt(curve, lambda), lambda),
    ),
  );
}

/** A jump under this share of the MW in play is rounding. */
const NO_JUMP = 1e-9;

function sweep(
  events: number[],
  end: number,
  at: (price: number, after: boolean) => Sample,
): Sample[] {
  const prices = new Set([0, end, ...events.filter((price) => price > 0 && price < end)]);
  return [...prices]
    .sort((a, b) => a - b)
    .flatMap((price) => {
      const [before, after] = [at(price, false), at(price, true)];
      const jump = Math.abs(after.load - before.load) + Math.abs(after.reserve - before.reserve);
      return jump > NO_JUMP * (Math.abs(after.load) + after.reserve) ? [before, after] : [after];
    });
}
