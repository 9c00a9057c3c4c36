import type { TreeNode } from './open-nodes';
import { Tree } from './tree';

/** Something that can be taken whole or not at all. Its size is positive, and its cost not negative. */
export interface CoverItem {
  readonly size: number;
  readonly cost: number;
}

/** The items before `depth`, in order of cost for their size, are decided. */
interface CoverNode<Item> extends TreeNode {
  readonly taken: readonly Item[];
  readonly cost: number;
  readonly need: number;
}

/**
 * The cheapest items whose sizes add up to `need`, or all of them where they fall short. After
 * `maxNodes` nodes, it settles for the cheapest found.
 */
export async function cheapestCover<Item extends CoverItem>(
  given: readonly Item[],
  need: number,
  maxNodes = Infinity,
): Promise<readonly Item[]> {
  const items = given.toSorted((a, b) => a.cost / a.size - b.cost / b.size);
  let best = { taken: items as readonly Item[], cost: Infinity };

  /** Fills what is left in order. Part of the last item gives the bound, and all of it a cover. */
  function nodeOf(
    depth: number,
    taken: readonly Item[],
    cost: number,
    left: number,
  ): CoverNode<Item> {
    let [end, total, missing] = [depth, cost, left];
    for (; end < items.length && missing > 0; end++) {
      total += items[end].cost;
      missing -= items[end].size;
    }
    if (missing <= 0 && total < best.cost)
      best = { taken: taken.concat(items.slice(depth, end)), cost: total };
    const unused = end > depth ? (missing * items[end - 1].cost) / items[end - 1].size : 0;
    return { depth, taken, cost, need: left, lowerBound: missing > 0 ? Infinity : total + unused };
  }

  const tree = new Tree(nodeOf(0, [], 0, need), {
    plunge: 1,
    nodeBytes: 8 * items.length,
    cutoff: () => best.cost,
    async expand({ depth, taken, cost, need: left }) {
      const item = items[depth];
      const children = [
        nodeOf(depth + 1, [...taken, item], cost + item.cost, left - item.size),
        nodeOf(depth + 1, taken, cost, left),
      ];
      return { children: children.filter(({ lowerBound }) => lowerBound < best.cost) };
    },
  });
  while (!tree.isDone && tree.nodes < maxNodes) await tree.grow();
  return best.taken;
}
