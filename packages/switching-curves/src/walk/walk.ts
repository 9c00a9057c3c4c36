import type { Group, Knot } from '../fleet';
import { exchange, firstMeeting } from './meet';
import { enterPiece, heightOf, outputOf, type Position, setCount } from './position';

/** Far more events for each knot than a path has. It only guards against rounding in a tie. */
const MOST_EVENTS_PER_KNOT = 200;

/** Asks the walk to stop more often than it must, for a picture of the path. */
export interface Observer {
  /** The most that λ may fall at once along a curve. */
  readonly stride: number;
  visit(): void;
}

/**
 * Walks up a constant-load trajectory from event to event, until the capacity on reaches a
 * target. Returns false where the path ends first.
 */
export function walk(at: Position, capacity: number, observer?: Observer): boolean {
  let eventsLeft = MOST_EVENTS_PER_KNOT * (at.knots.length + at.free.length);
  while (at.capacity < capacity - at.tolerance) {
    const moved = at.marginal ? follow(at.marginal, capacity, at, observer) : climb(at);
    if (!moved || eventsLeft-- === 0) return false;
    observer?.visit();
  }
  return true;
}

/** Inside a region, load does not depend on α: the path rises to the next curve. */
function climb(at: Position): boolean {
  let lowest = Infinity;
  for (let index = 0; index < at.free.length; index++) {
    const group = at.free[index];
    if (group.count === group.most || at.alpha + group.clearUntil - at.travelled > lowest) continue;
    const height = heightOf(group, at);
    if (height >= lowest) continue;
    lowest = height;
    at.marginal = group;
  }
  if (!at.marginal) return false;
  at.travelled += Math.max(0, lowest - at.alpha);
  at.alpha = Math.max(at.alpha, lowest);
  return true;
}

/**
 * Along a curve, the groups give up load as λ falls, or as a step unloads at one λ. The marginal
 * group takes it: after a move of t, its count has risen by `release·t / (output − fade·t)`.
 */
function follow(marginal: Group, capacity: number, at: Position, observer?: Observer): boolean {
  const knot = nextKnot(at);
  const onKnot = knot !== undefined && knot.lambda >= at.lambda;
  const output = outputOf(marginal, at);
  const release = onKnot ? knot.group.count : knot ? at.slope : 0;
  const fade = onKnot ? Number(knot.group === marginal) : marginal.piece.slope;
  const toKnot = !knot ? Infinity : onKnot ? stepLeft(knot, at) : at.lambda - knot.lambda;

  const enough = marginal.count + (capacity - at.capacity) / marginal.curve.capacity;
  const goal = Math.min(marginal.most, enough, observer ? Math.floor(marginal.count) + 1 : enough);
  const wanted = goal - marginal.count;
  const toGoal = wanted * output > 0 ? (wanted * output) / (release + wanted * fade) : 0;
  const toStop = observer && knot && !onKnot ? observer.stride : Infinity;
  const nearest = Math.min(toKnot, toGoal, toStop);
  const meeting = onKnot ? undefined : firstMeeting(marginal, nearest, at);
  const move = meeting?.distance ?? nearest;
  if (move === Infinity) return false;

  const added = release * move > 0 ? (release * move) / Math.max(0, output - fade * move) : 0;
  setCount(marginal, move === toGoal ? goal : Math.min(goal, marginal.count + added), at);
  if (onKnot) {
    at.unloaded += move;
    if (move === toKnot && knot.piece) enterPiece(knot.group, knot.piece, at);
  } else {
    at.travelled += move;
    at.lambda = knot && move === toKnot ? knot.lambda : at.lambda - move;
    at.alpha = Math.max(at.alpha, heightOf(marginal, at));
  }
  if (meeting) exchange(marginal, meeting.group, capacity, at);
  else if (marginal.count === marginal.most) at.marginal = undefined;
  return true;
}

/** Skips the knots that no longer matter: crossings of α = 0, and those of groups fixed off. */
function nextKnot(at: Position): Knot | undefined {
  for (; at.next < at.knots.length; at.next++) {
    const knot = at.knots[at.next];
    if (knot.piece && knot.group.most > 0) return knot;
  }
  return undefined;
}

function stepLeft({ piece }: Knot, at: Position): number {
  return Math.max(0, (piece?.step ?? 0) - at.unloaded);
}
