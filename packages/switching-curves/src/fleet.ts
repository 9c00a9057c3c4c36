import { type ConvexCost, convexCosts } from '@switchcurve/cost-models';
import type { System } from '@switchcurve/model';
import { type Curve, curveOf, lambdaAt, type Piece } from './curve';

/** Units that share one curve, counted rather than told apart. A source is a group of one. */
export interface Group {
  readonly curve: Curve;
  /** MW delivered for each MW of output. */
  readonly delivery: number;
  /** The units' indices; none for a source. */
  readonly members: number[];
  /** Where the curve meets α = 0. */
  readonly intercept: number;
  /** How many are fixed on, and how many may be on. Set before each walk. */
  least: number;
  most: number;
  /** How many are on, and at which piece of the curve, as the walk stands. */
  count: number;
  piece: Piece;
  /** How far the path can travel before it could meet this curve. */
  clearUntil: number;
  /** Its switching function S, at the prices of the last bound. */
  value: number;
}

/** A λ at which a group enters a new piece or, with no `piece`, crosses its curve at α = 0. */
export interface Knot {
  readonly lambda: number;
  readonly group: Group;
  readonly piece: Piece | undefined;
}

export interface Fleet {
  readonly groups: readonly Group[];
  /** In falling order of λ. */
  readonly knots: readonly Knot[];
}

/** A count this close to a whole number is one. */
const WHOLE = 1e-9;

/** The share of the next member, where so much of a group's count is left to place. */
export function wholeShare(left: number): number {
  return left > 1 - WHOLE ? 1 : left > WHOLE ? left : 0;
}

export function groupOf(curve: Curve, delivery = 1): Group {
  const intercept = lambdaAt(curve, 0);
  const piece = curve.pieces[0];
  return {
    curve,
    delivery,
    members: [],
    intercept,
    least: 0,
    most: 1,
    count: 0,
    piece,
    clearUntil: 0,
    value: 0,
  };
}

export function withGroups(fleet: Fleet, groups: readonly Group[]): Fleet {
  if (groups.length === 0) return fleet;
  const added: Knot[] = [];
  for (const group of groups) {
    for (const piece of group.curve.pieces) {
      if (piece.top < Infinity) added.push({ lambda: piece.top, group, piece });
    }
    const lambda = group.intercept;
    if (Number.isFinite(lambda)) added.push({ lambda, group, piece: undefined });
  }
  added.sort((a, b) => b.lambda - a.lambda);
  return { groups: fleet.groups.concat(groups), knots: merged(fleet.knots, added) };
}

/** Both are in falling order of λ. Among equals, the added ones come last. */
function merged(knots: readonly Knot[], added: readonly Knot[]): Knot[] {
  const all: Knot[] = [];
  let next = 0;
  for (const knot of added) {
    while (next < knots.length && knots[next].lambda >= knot.lambda) all.push(knots[next++]);
    all.push(knot);
  }
  return all.concat(knots.slice(next));
}

/** The periods that `splitPeriods` cuts from a problem share their compiled units. */
const known = new WeakMap<System['units'], Fleet[]>();

/** The units of each period. Successive periods in which none changes share one fleet. */
export function fleetsOf(system: System): readonly Fleet[] {
  let fleets = known.get(system.units);
  if (!fleets) known.set(system.units, (fleets = fleetsWith(system, [])));
  return fleets;
}

/** @param surcharges By unit, what is added to the cost of an hour on. Default none. */
export function fleetsWith({ units, periods }: System, surcharges: readonly number[]): Fleet[] {
  const costs = units.map(convexCosts);
  const varying = costs.filter((cost) => cost[0] !== cost[periods - 1]);
  const fleets: Fleet[] = [];
  for (let period = 0; period < periods; period++) {
    const unchanged = period > 0 && varying.every((cost) => cost[period] === cost[period - 1]);
    const inPeriod = (): ConvexCost[] =>
      costs.map((cost, unit) => raised(cost[period], surcharges[unit]));
    fleets.push(unchanged ? fleets[period - 1] : groupIdentical(units, inPeriod()));
  }
  return fleets;
}

function raised(cost: ConvexCost, by = 0): ConvexCost {
  if (by === 0) return cost;
  return {
    outputs: cost.outputs,
    costs: cost.costs.map((each) => each + by),
    quadratic: cost.quadratic,
  };
}

function groupIdentical(units: System['units'], costs: readonly ConvexCost[]): Fleet {
  const groups = new Map<string | number, Group>();
  // Most units differ in their cost at full output, which is quicker to compare than their curves.
  const counts = new Map<number, number>();
  const fullCosts = costs.map((cost) => cost.costs[cost.costs.length - 1]);
  for (const cost of fullCosts) counts.set(cost, (counts.get(cost) ?? 0) + 1);
  costs.forEach((cost, unit) => {
    const { delivery } = units[unit];
    const isAlone = counts.get(fullCosts[unit]) === 1;
    const key = isAlone ? unit : `${delivery} ${cost.quadratic} ${cost.outputs} ${cost.costs}`;
    const group = groups.get(key) ?? groupOf(curveOf(cost, delivery), delivery);
    group.members.push(unit);
    groups.set(key, group);
  });
  return withGroups({ groups: [], knots: [] }, [...groups.values()]);
}
