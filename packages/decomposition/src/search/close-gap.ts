import type { Centres } from '../master/price-box';
import { Branching } from './branching';
import { dive } from './dive';
import { Neighbourhoods } from './neighbourhoods';
import type { Search } from './search';
import { sharesOf } from './shares';
import { Tree } from './tree';

const MOST_CUT_ROUNDS = 12;
/** Rounds of cuts end once one closes less than this share of the gap that is left. */
const LEAST_CUT_GAIN = 0.01;
/** A round is solved to this share of its distance from the incumbent. */
const CUT_ROUGHNESS = 0.02;
/** With no schedule yet, the gap left is taken to be this. */
const ASSUMED_GAP = 0.01;
/** A dive's relaxations are solved to this share of the gap, within these limits. */
const DIVE_SHARE_OF_GAP = 0.6;
const DIVE_LOOSEST = 1e-3;
const DIVE_TIGHTEST = 1e-5;
/** The first dive hurries to any schedule. The second takes more care, to beat it. */
const FIRST_DIVE = { boldness: 0.5, idleSteps: 3 };
const SECOND_DIVE = { boldness: 0.3, idleSteps: 6 };

export interface Effort {
  /** Nodes after which to settle for any schedule. Default no limit. */
  readonly maxNodes?: number;
  /** Nodes to search for the optimum once the gap is met. Default 0. */
  readonly furtherNodes?: number;
}

/** The relaxation with only the caller's fixings. */
export interface Root {
  readonly bound: number;
  readonly centres: Centres;
}

/** Dives from the relaxation as it stands. */
export async function roundOff(search: Search, floor: number): Promise<void> {
  const { relaxation, fixings, gap, cost } = search;
  const tolerance = Math.max(DIVE_TIGHTEST, Math.min(DIVE_LOOSEST, DIVE_SHARE_OF_GAP * gap));
  const commitment = await dive(relaxation, fixings, {
    tolerance,
    floor,
    cutoff: cost,
    ...(cost < Infinity ? SECOND_DIVE : FIRST_DIVE),
    // Without ramps, a part of a unit runs for its capacity, so the second dive tries rounding only up.
    upward: cost < Infinity && !relaxation.lagrangian.sweep.units.some(({ ramped }) => ramped),
  });
  if (commitment) await search.offer(commitment);
}

/** Cuts, a second dive, then a tree and small searches around the incumbent by turns. Returns the bound proved. */
export async function closeGap(
  search: Search,
  first: Root,
  { maxNodes = Infinity, furtherNodes = 0 }: Effort,
): Promise<number> {
  const { relaxation, control } = search;
  const isMet = (bound: number): boolean =>
    bound >= search.cutoff(furtherNodes > 0 ? 0 : search.gap) || control.shouldStop();
  const isEnough = (nodes: number): boolean => search.incumbent !== undefined && nodes >= maxNodes;
  if (isMet(first.bound) || isEnough(0)) return first.bound;

  const root = await cut(search, first, isMet);
  if (isMet(root.bound)) return root.bound;
  const shares = sharesOf(relaxation.master.mix(), relaxation.system.periods);
  await roundOff(search, root.bound);

  const branching = new Branching();
  const tree = new Tree(search, branching, search.fixings, root);
  const neighbourhoods = new Neighbourhoods(search, branching, root, shares);
  const growUntil = async (isSpent: (nodes: number) => boolean): Promise<void> => {
    const isDone = (): boolean =>
      tree.isDone(search.gap) || control.shouldStop() || isSpent(tree.nodes + neighbourhoods.nodes);
    while (!isDone()) {
      const work = relaxation.work;
      if (neighbourhoods.isDue) await neighbourhoods.searchNext(tree, isDone);
      else {
        await tree.grow(search.gap);
        neighbourhoods.earn(relaxation.work - work);
        control.report({ lowerBound: Math.min(tree.bound, search.cost) });
      }
      await control.pause();
    }
  };

  await growUntil(isEnough);
  if (!tree.isDone(search.gap)) return tree.bound;
  const lastNode = tree.nodes + neighbourhoods.nodes + furtherNodes;
  search.gap = 0;
  await growUntil((nodes) => nodes >= lastNode);
  return tree.bound;
}

/** Adds rounds of cuts at the root while they raise its bound. */
async function cut(search: Search, root: Root, isMet: (bound: number) => boolean): Promise<Root> {
  const { relaxation, control, cuts } = search;
  relaxation.restrict(search.fixings);
  relaxation.box.returnTo(root.centres);
  let { bound } = root;
  let cost = bound;
  for (let round = 0; round < MOST_CUT_ROUNDS && !isMet(bound); round++) {
    if (round > 0 && cuts.separate() === 0) break;
    const left = Math.min(search.cost - bound, ASSUMED_GAP * Math.abs(bound));
    const relaxed = await relaxation.solve({
      tolerance: search.tolerance,
      floor: bound,
      cutoff: search.cutoff(0),
      roughness: CUT_ROUGHNESS,
    });
    const gain = relaxed.cost - cost;
    ({ cost } = relaxed);
    bound = relaxed.bound;
    control.report({ lowerBound: Math.min(bound, search.cost) });
    if (relaxed.cost === Infinity || (round > 1 && gain < LEAST_CUT_GAIN * left)) break;
  }
  return { bound, centres: relaxation.box.centres() };
}
