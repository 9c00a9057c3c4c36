import { type Control, type Fixings, Interrupted } from '@switchcurve/model';
import { expand, type Search } from './expand';
import { type Node, openNodes } from './open-nodes';

/** The search dives on into a child whose bound is within this share of the gap from the best. */
const DIVE_SHARE = 0.25;
/**
 * A leaf that an untrusted dispatcher could not close caps the bound. Once every open node is
 * above it, only the schedule can still improve, and that gets this many more nodes.
 */
const NODES_PAST_THE_BOUND = 1000;

export interface Proof {
  readonly lowerBound: number;
  /** False where a limit on nodes or time ended the search. */
  readonly finished: boolean;
}

export async function bestFirst(
  root: Fixings,
  search: Search,
  control: Control,
  maxNodes: number,
): Promise<Proof> {
  const { found } = search;
  const open = openNodes(root.length);
  let node: Node | undefined = { fixings: root, depth: 0, lowerBound: -Infinity };
  let nodesPastTheBound = 0;
  const openBound = (): number => Math.min(node?.lowerBound ?? Infinity, open.lowerBound());
  const proved = (): number =>
    Math.min(openBound(), search.closedBound, found.best?.cost ?? Infinity);

  try {
    while (node && openBound() < found.cutoff && nodesPastTheBound < NODES_PAST_THE_BOUND) {
      if (node.lowerBound >= found.cutoff) {
        search.closedBound = Math.min(search.closedBound, node.lowerBound);
        node = open.take();
        continue;
      }
      if (search.nodes >= maxNodes || control.shouldStop()) {
        return { lowerBound: proved(), finished: false };
      }
      const children: Node[] = await expand(node, search);
      const best = open.lowerBound();
      const dives: boolean =
        children.length > 0 &&
        !(children[0].lowerBound > best + DIVE_SHARE * (found.cutoff - best));
      node = dives ? children.shift() : undefined;
      for (const child of children.reverse()) open.add(child);
      node ??= open.take();

      if (found.best && openBound() >= search.closedBound) nodesPastTheBound++;
      if (proved() < Infinity) control.report({ lowerBound: proved() });
      const pause = control.pause();
      if (pause) await pause;
    }
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    return { lowerBound: proved(), finished: false };
  }
  return { lowerBound: proved(), finished: true };
}
