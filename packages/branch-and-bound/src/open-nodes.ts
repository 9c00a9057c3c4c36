import TinyQueue from 'tinyqueue';

/** A part of the search, and the least that any solution in it can cost. */
export interface TreeNode {
  readonly depth: number;
  readonly lowerBound: number;
}

export interface OpenNodes<Node> {
  add(node: Node): void;
  isEmpty(): boolean;
  list(): Node[];
  take(): Node | undefined;
  /** The least bound of the nodes not yet taken. */
  lowerBound(): number;
}

/** For the queue, and as much again for the stack. */
const MEMORY_BYTES = 32 * 2 ** 20;
const NODE_OVERHEAD_BYTES = 250;

/**
 * Gives the node with the least bound first. Once the queue is full, new nodes go on a stack, so
 * that their subtree is searched depth first. Past that too, only their bound is remembered.
 */
export function openNodes<Node extends TreeNode>(
  nodeBytes: number,
  memoryBytes = MEMORY_BYTES,
): OpenNodes<Node> {
  const capacity = memoryBytes / (nodeBytes + NODE_OVERHEAD_BYTES);
  const queue = new TinyQueue<Node>([], (a, b) =>
    a.lowerBound === b.lowerBound ? b.depth - a.depth : a.lowerBound - b.lowerBound,
  );
  const stack: { node: Node; least: number }[] = [];
  const stacked = (): number => stack.at(-1)?.least ?? Infinity;
  let forgotten = Infinity;

  return {
    add(node) {
      if (queue.length < capacity && stack.length === 0) queue.push(node);
      else if (stack.length >= capacity) forgotten = Math.min(forgotten, node.lowerBound);
      else stack.push({ node, least: Math.min(stacked(), node.lowerBound) });
    },
    isEmpty: () => queue.length + stack.length === 0,
    list: () => [...queue.data, ...stack.map(({ node }) => node)],
    take: () => stack.pop()?.node ?? queue.pop(),
    lowerBound: () => Math.min(queue.peek()?.lowerBound ?? Infinity, stacked(), forgotten),
  };
}
