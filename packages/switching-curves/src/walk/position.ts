import { netCostOn, outputOn, type Piece } from '../curve';
import type { Group, Knot } from '../fleet';

/** A point on a constant-load trajectory. The groups hold their own counts and pieces. */
export interface Position {
  lambda: number;
  alpha: number;
  /** The fall in λ so far, plus the rise in α inside regions. No gap to a curve closes faster. */
  travelled: number;
  /** The group whose curve the path is on, which may be partly on. */
  marginal: Group | undefined;
  /** MW of capacity on. */
  capacity: number;
  /** The MW that the groups that are on give up as λ falls by 1. */
  slope: number;
  readonly knots: readonly Knot[];
  /** The first knot not yet passed, and the MW of its step that each member has given up. */
  next: number;
  unloaded: number;
  /** The groups with a choice to make. */
  readonly free: Group[];
  /** MW that count as none. */
  readonly tolerance: number;
}

/** One member's MW. */
export function outputOf(group: Group, at: Position): number {
  const onStep = at.unloaded > 0 && at.knots[at.next].group === group;
  return Math.max(0, outputOn(group.piece, at.lambda) - (onStep ? at.unloaded : 0));
}

/** The α of a group's curve at the position's λ. */
export function heightOf(group: Group, at: Position): number {
  return netCostOn(group.piece, at.lambda) / group.curve.capacity;
}

export function setCount(group: Group, count: number, at: Position): void {
  at.capacity += (count - group.count) * group.curve.capacity;
  at.slope = Math.max(0, at.slope + (count - group.count) * group.piece.slope);
  group.count = count;
}

/** Moves a group on to the piece at the next knot. */
export function enterPiece(group: Group, piece: Piece, at: Position): void {
  at.slope = Math.max(0, at.slope + group.count * (piece.slope - group.piece.slope));
  group.piece = piece;
  at.unloaded = 0;
  at.next++;
}
