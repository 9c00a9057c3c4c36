import type { Fixings } from '@switchcurve/model';
import TinyQueue from 'tinyqueue';

/** The schedules that keep some fixings, and the least that any of them can cost. */
export interface Node {
  readonly fixings: Fixings;
  readonly depth: number;
  lowerBound: number;
}

export interface OpenNodes {
  add(node: Node): void;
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
export function openNodes(decisions: number, memoryBytes = MEMORY_BYTES): OpenNodes {
  const capacity = memoryBytes / (decisions + NODE_OVERHEAD_BYTES);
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
    take: () => stack.pop()?.node ?? queue.pop(),
    lowerBound: () => Math.min(queue.peek()?.lowerBound ?? Infinity, stacked(), forgotten),
  };
}
