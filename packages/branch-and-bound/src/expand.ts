import { keepsOnOffRules } from '@switchcurve/cost-models';
import {
  type Bound,
  type BoundFunction,
  type BranchingRule,
  type Fixings,
  FREE,
  InputError,
  type Prices,
  type System,
} from '@switchcurve/model';
import { WHOLE_SHARE } from './branching-rule';
import type { Incumbents } from './incumbents';
import type { LikeUnits } from './like-units';
import type { Node } from './open-nodes';
import { propagate, round, rowOf, sameRows } from './propagate';

/** One search: its collaborators, and what it has learnt. */
export interface Search {
  readonly system: System;
  readonly boundOf: BoundFunction;
  readonly branchingRule: BranchingRule;
  readonly trustDispatcher: boolean;
  readonly ruled: readonly number[];
  readonly likeUnits: (unit: number) => LikeUnits;
  readonly found: Incumbents;
  nodes: number;
  /** The least bound of everything set aside without being proved empty or dispatched exactly. */
  closedBound: number;
  rootPrices: Prices | undefined;
}

/** Fractional shares are rounded at the root, and then at one node in so many. */
const NODES_PER_ROUNDING = 16;

/** Bounds a node, and returns what is left of it to search, the more promising part first. */
export async function expand(node: Node, search: Search): Promise<Node[]> {
  const { system, ruled, found } = search;
  const bound = await search.boundOf(node.fixings, found.cutoff);
  const due = search.nodes++ % NODES_PER_ROUNDING === 0;
  if (bound === 'infeasible') return [];
  if (node.depth === 0) search.rootPrices = bound.prices;
  node.lowerBound = Math.max(node.lowerBound, bound.lowerBound);
  if (node.lowerBound >= found.cutoff) return close(node.lowerBound, search);
  if (!node.fixings.includes(FREE)) return closeLeaf(node, search);

  if (due || isWhole(bound.share)) {
    await found.offer(round(system, ruled, node.fixings, bound.share, WHOLE_SHARE));
    if (!found.best) await found.offer(round(system, ruled, node.fixings, bound.share, 0.5));
    if (node.lowerBound >= found.cutoff) return close(node.lowerBound, search);
  }

  const fixings = fixByFlipCost(node.fixings, bound, search);
  if (!propagate(system, ruled, fixings, node.fixings)) return [];
  const settled = { fixings, depth: node.depth + 1, lowerBound: node.lowerBound };
  return fixings.includes(FREE) ? split(settled, bound, search) : [settled];
}

function close(lowerBound: number, search: Search): Node[] {
  search.closedBound = Math.min(search.closedBound, lowerBound);
  return [];
}

/** A trusted dispatcher has the last word on a commitment. Of another, only its schedule counts. */
async function closeLeaf({ fixings, lowerBound }: Node, search: Search): Promise<Node[]> {
  const commitment = new Uint8Array(fixings);
  await search.found.offer(commitment);
  const proved = search.trustDispatcher || !keepsOnOffRules(search.system, commitment);
  return proved ? [] : close(lowerBound, search);
}

/** Fixes each decision whose reversal would cost more than the incumbent leaves room for. */
function fixByFlipCost(
  before: Fixings,
  { lowerBound, share, flipCost }: Bound,
  search: Search,
): Fixings {
  const fixings = before.slice();
  if (!flipCost) return fixings;
  const { cutoff } = search.found;
  let least = Infinity;
  for (let index = 0; index < fixings.length; index++) {
    if (fixings[index] !== FREE) continue;
    const reversed = lowerBound + flipCost[index];
    if (!(reversed >= cutoff)) continue;
    fixings[index] = Math.round(share[index]);
    if (reversed < least) least = reversed;
  }
  close(least, search);
  return fixings;
}

/** On takes the like units before this one with it, and off those after it. */
function split(node: Node, bound: Bound, search: Search): Node[] {
  const { system, ruled } = search;
  const index = search.branchingRule(bound, node.fixings, system.problem);
  if (node.fixings[index] !== FREE) {
    throw new InputError(`the branching rule chose ${index}, which is not a free decision`);
  }
  const period = index % system.periods;
  const unit = (index - period) / system.periods;
  const row = rowOf(system, node.fixings, unit);
  const { before, after } = search.likeUnits(unit);
  const suggested = Math.round(bound.share[index]);

  const children: Node[] = [];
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
