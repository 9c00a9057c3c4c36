import type { Fixings } from '@switchcurve/model';
import type { Centres } from '../master/price-box';
import type { Relaxed } from '../master/relaxation';
import type { Branch, Branching } from './branching';
import type { Root } from './close-gap';
import { dive } from './dive';
import type { Search } from './search';
import { rounded, sharesOf } from './shares';

/** A node that cannot be pruned is solved to this share of its distance from the cutoff. */
const ROUGHNESS = 0.1;
/** The search stays with a child whose bound is within this share of the way from the least bound to the cutoff. */
const PLUNGE = 0.5;
/** A dive from a node is slow and careful, though its relaxations may be rougher than the node's. */
const DIVE = { roughness: 0.2, boldness: 0.2, idleSteps: 15, upward: false };

interface Node {
  readonly branches: readonly Branch[];
  readonly bound: number;
  /** The cost of the parent's mix, and its prices. */
  readonly before: number;
  readonly centres: Centres;
}

/** Branch, price and cut over the schedules that keep some fixings. It can be grown a node at a time. */
export class Tree {
  nodes = 0;
  /** In falling order of bound. */
  private readonly open: Node[] = [];
  private child: Node | undefined;
  private readonly dived = new WeakSet<Node>();
  /** The least bound of the nodes that are done with. */
  private closed = Infinity;
  private readonly search: Search;
  private readonly branching: Branching;
  private readonly fixings: Fixings;

  constructor(search: Search, branching: Branching, fixings: Fixings, { bound, centres }: Root) {
    this.search = search;
    this.branching = branching;
    this.fixings = fixings;
    this.child = { branches: [], bound, before: bound, centres };
  }

  get bound(): number {
    return Math.min(this.closed, this.openBound);
  }

  private get openBound(): number {
    return Math.min(this.child?.bound ?? Infinity, this.open.at(-1)?.bound ?? Infinity);
  }

  isDone(gap: number): boolean {
    return this.openBound >= this.search.cutoff(gap);
  }

  /** Solves one node. Nodes within the gap are kept, so the tree can later go on to a tighter one. */
  async grow(gap: number): Promise<void> {
    const { search, branching } = this;
    const { relaxation, counts } = search;
    const node = this.next(search.cutoff(gap));
    if (!node) return;
    this.nodes++;
    this.enter(node);
    const { bound, cost } = await this.solve(node, gap);

    const last = node.branches.at(-1);
    const reached = Math.min(cost < Infinity ? cost : bound, search.cost);
    if (last && reached < Infinity) branching.learn(last, reached - node.before);
    if (bound >= search.cutoff(gap) || search.control.shouldStop())
      return this.keep({ ...node, bound });
    if (cost === Infinity) return this.close(bound);

    const { periods } = relaxation.system;
    const shares = sharesOf(relaxation.master.mix(), periods);
    const split = branching.split(shares, counts.families, periods);
    const centres = relaxation.box.centres();
    if (split) {
      const [near, far] = split.map((branch) => ({
        branches: [...node.branches, branch],
        bound,
        before: cost,
        centres,
      }));
      this.child = near;
      return this.keep(far);
    }

    // The mix is a schedule. With that as the incumbent, the node is either pruned or mixed after all.
    const before = search.cost;
    await search.offer(rounded(shares));
    if (search.cost === before) this.close(bound);
    else this.child = { ...node, bound, before: cost, centres };
  }

  /** Dives from the open node that has the most behind it, or from the root before it has grown. */
  async dive(): Promise<void> {
    const { search } = this;
    const nodes = [...this.open, ...(this.child ? [this.child] : [])].filter(
      (node) => !this.dived.has(node) && node.bound < search.cost,
    );
    if (nodes.length === 0) return;
    const node = nodes.reduce((deepest, each) =>
      each.branches.length > deepest.branches.length ? each : deepest,
    );
    this.dived.add(node);
    const goal = {
      ...DIVE,
      tolerance: 2 * search.tolerance,
      floor: node.bound,
      cutoff: search.cost,
    };
    const commitment = await dive(search.relaxation, this.enter(node), goal);
    if (commitment) await search.offer(commitment);
  }

  private next(cutoff: number): Node | undefined {
    const { child } = this;
    const least = this.openBound;
    this.child = undefined;
    if (child && child.bound < cutoff && !(child.bound > least + PLUNGE * (cutoff - least)))
      return child;
    if (child) this.keep(child);
    return this.open.pop();
  }

  private keep(node: Node): void {
    const { open } = this;
    if (node.bound >= this.search.cutoff(0)) return this.close(node.bound);
    open.splice(open.findLastIndex(({ bound }) => bound >= node.bound) + 1, 0, node);
  }

  private close(bound: number): void {
    this.closed = Math.min(this.closed, bound);
  }

  private enter({ branches, centres }: Node): Fixings {
    const { relaxation, counts } = this.search;
    const fixings = this.fixings.slice();
    for (const { family, period, sign, count } of branches) {
      if (count !== (sign > 0 ? family.units.length : 0)) continue;
      for (const unit of family.units) {
        const index = unit * relaxation.system.periods + period;
        fixings[index] = sign > 0 ? 1 : 0;
      }
    }
    relaxation.restrict(fixings);
    counts.impose(
      branches.filter(({ family, sign, count }) => count !== (sign > 0 ? family.units.length : 0)),
    );
    relaxation.box.returnTo(centres);
    return fixings;
  }

  private async solve(node: Node, gap: number): Promise<Relaxed> {
    const { search } = this;
    const { relaxation, cuts, tolerance } = search;
    const goal = { tolerance, cutoff: search.cutoff(gap), roughness: ROUGHNESS };
    const relaxed = await relaxation.solve({ ...goal, floor: node.bound });
    if (relaxed.cost === Infinity || cuts.separate() === 0) return relaxed;
    return relaxation.solve({ ...goal, floor: relaxed.bound });
  }
}
