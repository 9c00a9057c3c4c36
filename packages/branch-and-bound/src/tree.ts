import { type OpenNodes, openNodes, type TreeNode } from './open-nodes';

/** What became of a node once it was bounded. */
export interface Expansion<Node> {
  /** What is left of it to search, the more promising part first. */
  readonly children: readonly Node[];
  /** The least bound of any part that is given up without being proved empty. Default none. */
  readonly setAside?: number;
}

/** What a tree is told about the problem. It knows nothing else of the nodes. */
export interface SearchSpace<Node> {
  expand(node: Node): Promise<Expansion<Node>>;
  /** The bound from which a node holds nothing worth finding. It may move either way. */
  cutoff(): number;
  /** The search stays with a child whose bound is within this share of the way from the least bound to the cutoff. */
  readonly plunge: number;
  /** Roughly the memory that a node holds. */
  readonly nodeBytes: number;
}

/** Best-first branch and bound, grown one node at a time, so that other work can go on between. */
export class Tree<Node extends TreeNode> {
  /** How many nodes have been expanded. */
  nodes = 0;
  private readonly space: SearchSpace<Node>;
  private readonly open: OpenNodes<Node>;
  /** The node that is being expanded, or the first child of the last one. */
  private current: Node | undefined;
  private setAside = Infinity;

  constructor(root: Node, space: SearchSpace<Node>) {
    this.space = space;
    this.open = openNodes(space.nodeBytes);
    this.current = root;
  }

  /** No solution costs less, apart from those that `expand` has dealt with. */
  get lowerBound(): number {
    return Math.min(this.openBound, this.setAside);
  }

  /** The least bound of the nodes that are still to be searched. */
  private get openBound(): number {
    return Math.min(this.current?.lowerBound ?? Infinity, this.open.lowerBound());
  }

  /** Whether what was set aside holds the bound down, so that no more nodes can raise it. */
  get isCapped(): boolean {
    return this.openBound >= this.setAside;
  }

  get isDone(): boolean {
    return (!this.current && this.open.isEmpty()) || this.openBound >= this.space.cutoff();
  }

  openNodes(): Node[] {
    return this.current ? [...this.open.list(), this.current] : this.open.list();
  }

  /** Expands one node. If that throws, the node stays open. */
  async grow(): Promise<void> {
    const node = (this.current = this.next());
    if (!node) return;
    this.nodes++;
    const { children, setAside = Infinity } = await this.space.expand(node);
    this.setAside = Math.min(this.setAside, setAside);
    this.current = children[0];
    for (let child = children.length - 1; child > 0; child--) this.open.add(children[child]);
  }

  private next(): Node | undefined {
    const { current, open, space, openBound } = this;
    const cutoff = space.cutoff();
    if (current) {
      const strays = current.lowerBound > openBound + space.plunge * (cutoff - openBound);
      if (current.lowerBound < cutoff && !strays) return current;
      open.add(current);
    }
    for (let node; (node = open.take()); ) {
      if (node.lowerBound < cutoff) return node;
      this.setAside = Math.min(this.setAside, node.lowerBound);
    }
    return undefined;
  }
}
