import {
  decisionToSplit,
  type Expansion,
  type SearchSpace,
  Tree,
  type TreeNode,
} from '@switchcurve/branch-and-bound';
import { type Fixings, FREE } from '@switchcurve/model';
import type { Relaxed, RowPrices } from '../relaxation';
import { isFractional, rounded, sharesOf } from '../shares';
import { DIVE, TREE } from '../tuning';
import { alone, type Branch, sidesOf } from './branching';
import { dive } from './dive';
import type { Root, Search, SearchInput } from './search';

/** A node's prices take about this much memory for each row. */
const BYTES_PER_PRICE = 20;

/** The schedules that keep some limits on how many like units run. */
export interface Subproblem extends TreeNode {
  readonly branches: readonly Branch[];
  /** The cost of the parent's mix, and its prices. */
  readonly parentCost: number;
  readonly prices: RowPrices;
}

/** The part of the problem that a tree covers, and how closely. */
export interface Scope extends Pick<SearchInput, 'branchingRule' | 'boundOf'> {
  readonly fixings: Fixings;
  gap(): number;
}

/** The nodes, bounds and splits that make a tree branch, price and cut. */
export class Subproblems implements SearchSpace<Subproblem> {
  readonly plunge = TREE.plunge;
  readonly nodeBytes: number;
  readonly tree: Tree<Subproblem>;
  private readonly search: Search;
  private readonly scope: Scope;
  private readonly dived = new WeakSet<Subproblem>();

  constructor(search: Search, { bound, prices }: Root, scope: Scope) {
    this.search = search;
    this.scope = scope;
    this.nodeBytes = BYTES_PER_PRICE * prices.size;
    const root = { branches: [], depth: 0, lowerBound: bound, parentCost: bound, prices };
    this.tree = new Tree<Subproblem>(root, this);
  }

  cutoff(): number {
    return this.search.cutoff(this.scope.gap());
  }

  async expand(node: Subproblem): Promise<Expansion<Subproblem>> {
    const { search } = this;
    const { relaxation } = search;
    const fixings = this.enter(node);
    const { bound: lowerBound, cost } = await this.solve(node, fixings);
    const last = node.branches.at(-1);
    const reached = Math.min(cost < Infinity ? cost : lowerBound, search.cost);
    if (last && reached < Infinity) search.branching.learn(last, reached - node.parentCost);

    const closed = { children: [], setAside: lowerBound };
    if (lowerBound >= search.cutoff(0)) return closed;
    // A node that is only within the gap stays open, so that the tree can go on to a tighter one.
    if (lowerBound >= this.cutoff() || search.control.shouldStop())
      return { children: [{ ...node, lowerBound }] };
    if (cost === Infinity) return closed;

    const shares = sharesOf(relaxation.mix(), relaxation.system.periods);
    const solved = { ...node, lowerBound, parentCost: cost, prices: relaxation.checkpoint() };
    const children = this.split(solved, shares, fixings)?.map((branch) => ({
      ...solved,
      depth: node.depth + 1,
      branches: [...node.branches, branch],
    }));
    if (children) return { children };

    // The mix is a schedule. With that as the incumbent, the node is either pruned or mixed after all.
    const before = search.cost;
    await search.offer(rounded(shares));
    return search.cost === before ? closed : { children: [solved] };
  }

  /** Dives from the deepest open node that has not yet been dived from. */
  async dive(): Promise<void> {
    const { search } = this;
    const nodes = this.tree
      .openNodes()
      .filter((node) => !this.dived.has(node) && node.lowerBound < search.cost);
    if (nodes.length === 0) return;
    const node = nodes.reduce((deepest, each) => (each.depth > deepest.depth ? each : deepest));
    this.dived.add(node);
    const commitment = await dive(search.relaxation, this.enter(node), {
      ...DIVE.fromNode,
      upward: false,
      tolerance: 2 * search.tolerance,
      floor: node.lowerBound,
      cutoff: search.cost,
    });
    if (commitment) await search.offer(commitment);
  }

  /** Gives the relaxation the node's limits. One that leaves a family no choice becomes fixings. */
  private enter({ branches, prices }: Subproblem): Fixings {
    const { relaxation, counts } = this.search;
    const fixings = this.scope.fixings.slice();
    const leavesNoChoice = ({ family, sign, count }: Branch): boolean =>
      count === (sign > 0 ? family.units.length : 0);
    for (const { family, period, sign } of branches.filter(leavesNoChoice)) {
      for (const unit of family.units)
        fixings[unit * relaxation.system.periods + period] = sign > 0 ? 1 : 0;
    }
    relaxation.restrict(fixings);
    counts.impose(branches.filter((branch) => !leavesNoChoice(branch)));
    relaxation.returnTo(prices);
    return fixings;
  }

  /** The stronger of the user's bound and the relaxation's, after a round of cuts. */
  private async solve(node: Subproblem, fixings: Fixings): Promise<Relaxed> {
    const { relaxation, cuts, tolerance } = this.search;
    const cutoff = this.cutoff();
    const other = await this.scope.boundOf?.(fixings.slice(), cutoff);
    const otherBound = other === 'infeasible' ? Infinity : (other?.lowerBound ?? -Infinity);
    if (otherBound >= cutoff) return { bound: otherBound, cost: Infinity };

    const goal = { tolerance, cutoff, roughness: TREE.roughness };
    let relaxed = await relaxation.solve({ ...goal, floor: node.lowerBound });
    if (relaxed.cost < Infinity && cuts.separate() > 0)
      relaxed = await relaxation.solve({ ...goal, floor: relaxed.bound });
    return { ...relaxed, bound: Math.max(relaxed.bound, otherBound) };
  }

  /** Both sides of a split, or `undefined` where no unit is mixed. */
  private split(node: Subproblem, shares: Float64Array, fixings: Fixings): Branch[] | undefined {
    const { relaxation, branching, counts } = this.search;
    const { periods, problem } = relaxation.system;
    const { branchingRule } = this.scope;
    if (!branchingRule) return branching.split(shares, counts.families, periods);
    if (!shares.some(isFractional) || !fixings.includes(FREE)) return undefined;

    const share = shares.map((mixed) => Math.max(0, Math.min(1, mixed)));
    const bound = { lowerBound: node.lowerBound, share, prices: relaxation.boundPrices() };
    const index = decisionToSplit(branchingRule, bound, fixings, problem);
    const unit = Math.floor(index / periods);
    return sidesOf(alone(unit, relaxation.units[unit].size), index % periods, 0, share[index]);
  }
}
