import { keepsOnOffRules } from '@switchcurve/cost-models';
import {
  type Bound,
  type BoundFunction,
  type BranchingRule,
  type Fixings,
  FREE,
  type System,
} from '@switchcurve/model';
import { decisionToSplit, WHOLE_SHARE } from './branching-rule';
import type { Incumbents } from './incumbents';
import type { LikeUnits } from './like-units';
import type { TreeNode } from './open-nodes';
import { propagate, round, rowOf, sameRows } from './propagate';
import type { Expansion } from './tree';

/** The schedules that keep some fixings. */
export interface FixingsNode extends TreeNode {
  readonly fixings: Fixings;
  /** Raised as soon as the bounder answers, so that an interrupted dispatch does not lose it. */
  lowerBound: number;
}

/** What a node is expanded with. */
export interface Collaborators {
  readonly system: System;
  readonly boundOf: BoundFunction;
  readonly branchingRule: BranchingRule;
  readonly trustDispatcher: boolean;
  readonly ruled: readonly number[];
  readonly likeUnits: (unit: number) => LikeUnits;
  readonly found: Incumbents;
}

/** Bounds a node, rounds it if that is due, and splits what is left of it. */
export async function expand(
  node: FixingsNode,
  roundingIsDue: boolean,
  parts: Collaborators,
): Promise<Expansion<FixingsNode>> {
  const { system, ruled, found } = parts;
  const bound = await parts.boundOf(node.fixings, found.cutoff);
  if (bound === 'infeasible') return { children: [] };
  const lowerBound = (node.lowerBound = Math.max(node.lowerBound, bound.lowerBound));
  const pruned = { children: [], setAside: lowerBound };
  if (lowerBound >= found.cutoff) return pruned;
  if (!node.fixings.includes(FREE)) {
    // A trusted dispatcher has the last word on a commitment. Of another, only its schedule counts.
    const commitment = new Uint8Array(node.fixings);
    const least = await found.offer(commitment);
    const isProof = parts.trustDispatcher || !keepsOnOffRules(system, commitment);
    return isProof ? { children: [], setAside: Math.max(lowerBound, least) } : pruned;
  }

  if (roundingIsDue || isWhole(bound.share)) {
    await found.offer(round(system, ruled, node.fixings, bound.share, WHOLE_SHARE));
    if (!found.best) await found.offer(round(system, ruled, node.fixings, bound.share, 0.5));
    if (lowerBound >= found.cutoff) return pruned;
  }

  const fixings = node.fixings.slice();
  const setAside = fixByFlipCost(fixings, bound, found.cutoff);
  if (!propagate(system, ruled, fixings, node.fixings)) return { children: [], setAside };
  const narrowed = { fixings, depth: node.depth + 1, lowerBound };
  return {
    children: fixings.includes(FREE) ? split(narrowed, bound, parts) : [narrowed],
    setAside,
  };
}

/** Fixes each decision whose reversal would reach the cutoff, and returns the least bound so given up. */
function fixByFlipCost(
  fixings: Fixings,
  { lowerBound, share, flipCost }: Bound,
  cutoff: number,
): number {
  let least = Infinity;
  for (let index = 0; flipCost && index < fixings.length; index++) {
    if (fixings[index] !== FREE) continue;
    const reversed = lowerBound + flipCost[index];
    if (!(reversed >= cutoff)) continue;
    fixings[index] = Math.round(share[index]);
    if (reversed < least) least = reversed;
  }
  return least;
}

/** On takes the like units before this one with it, and off those after it. */
function split(node: FixingsNode, bound: Bound, parts: Collaborators): FixingsNode[] {
  const { system, ruled } = parts;
  const index = decisionToSplit(parts.branchingRule, bound, node.fixings, system.problem);
  const period = index % system.periods;
  const unit = (index - period) / system.periods;
  const row = rowOf(system, node.fixings, unit);
  const { before, after } = parts.likeUnits(unit);
  const suggested = Math.round(bound.share[index]);

  const children: FixingsNode[] = [];
  for (const state of [suggested, 1 - suggested]) {
    const fixings = node.fixings.slice();
    fixings[index] = state;
    for (const other of state ? before : after) {
      const at = other * system.periods + period;
      if (fixings[at] === FREE && sameRows(row, rowOf(system, fixings, other))) fixings[at] = state;
    }
    if (!propagate(system, ruled, fixings, node.fixings)) continue;
    const extra = state === suggested ? 0 : (bound.flipCost?.[index] ?? 0);
    const lowerBound = Math.max(node.lowerBound, bound.lowerBound + extra);
    children.push({ fixings, depth: node.depth, lowerBound });
  }
  return children;
}

function isWhole(share: ArrayLike<number>): boolean {
  for (let index = 0; index < share.length; index++) {
    if (share[index] > WHOLE_SHARE && share[index] < 1 - WHOLE_SHARE) return false;
  }
  return true;
}
