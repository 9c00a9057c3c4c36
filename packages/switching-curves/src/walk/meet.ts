import type { Group } from '../fleet';
import { heightOf, outputOf, type Position, setCount } from './position';

/** Slopes of curves lie between −1 and 0. Two that differ by less than this are parallel. */
const PARALLEL = 1e-12;

export interface Meeting {
  readonly group: Group;
  /** How far λ falls before it. */
  readonly distance: number;
}

/** The first curve that the marginal group's curve crosses, if λ need fall by less than `within`. */
export function firstMeeting(marginal: Group, within: number, at: Position): Meeting | undefined {
  const steepness = outputOf(marginal, at) / marginal.curve.capacity;
  const bend = marginal.piece.slope / marginal.curve.capacity;
  let first: Group | undefined;
  let nearest = within;
  for (let index = 0; index < at.free.length; index++) {
    const group = at.free[index];
    if (group.clearUntil >= at.travelled + nearest || group === marginal) continue;
    // After λ falls by t, the gap to the other curve is gap + rate·t + curvature·t².
    const side = group.count > group.least ? -1 : 1;
    const gap = Math.max(0, side * (heightOf(group, at) - at.alpha));
    group.clearUntil = at.travelled + gap;
    if (gap >= nearest) continue;
    const rate = side * (outputOf(group, at) / group.curve.capacity - steepness);
    const curvature = (side * (bend - group.piece.slope / group.curve.capacity)) / 2;
    const root = Math.sqrt(rate * rate - 4 * curvature * gap);
    let distance = Infinity;
    if (rate < -PARALLEL) distance = (2 * gap) / (root - rate);
    else if (curvature < 0) distance = (rate + root) / (-2 * curvature);
    if (distance < nearest) {
      first = group;
      nearest = distance;
    }
  }
  return first && { group: first, distance: nearest };
}

/**
 * Where two curves cross, load moves to the group that brings more capacity with each MW, until
 * one of them runs out or the capacity is enough. The path goes on along the other's curve.
 */
export function exchange(marginal: Group, met: Group, capacity: number, at: Position): void {
  const rising = met.count > met.least ? marginal : met;
  const falling = rising === met ? marginal : met;
  const displaced = outputOf(rising, at) / outputOf(falling, at);
  const gain = rising.curve.capacity - displaced * falling.curve.capacity;

  const untilFull = rising.most - rising.count;
  const untilEmpty = displaced > 0 ? (falling.count - falling.least) / displaced : Infinity;
  const untilEnough = gain > 0 ? (capacity - at.capacity) / gain : Infinity;
  const added = Math.min(untilFull, untilEmpty, untilEnough);
  const removed = displaced > 0 ? added * displaced : 0;
  setCount(rising, added === untilFull ? rising.most : rising.count + added, at);
  setCount(falling, added === untilEmpty ? falling.least : falling.count - removed, at);
  at.marginal = added === untilFull ? falling : rising;
}
