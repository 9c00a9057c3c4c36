import { type Fixings, Interrupted } from '@switchcurve/model';
import { sharesOf } from '../shares';
import { CUTS, DIVE, type DiveStyle, TREE } from '../tuning';
import { dive } from './dive';
import { Neighbourhoods } from './neighbourhoods';
import type { Safeguard } from './safeguard';
import type { Root, Search } from './search';
import type { Step } from './steps';
import { Subproblems } from './subproblems';

export interface Effort {
  /** Nodes after which to settle for any schedule. Default no limit. */
  readonly maxNodes?: number;
  /** Nodes to search for the optimum once the gap is met, or fewer where they are slow. Default 0. */
  readonly furtherNodes?: number;
}

interface DiveOptions {
  /** Default: the caller's. */
  readonly fixings?: Fixings;
  /** A schedule that costs more is of no use. */
  readonly limit?: number;
  readonly safeguard?: Safeguard;
  /** For the sparse master. Default: the first. */
  readonly style?: DiveStyle;
}

/** Dives from the relaxation as it stands to a schedule. */
export async function roundOff(
  search: Search,
  floor: number,
  {
    fixings = search.fixings,
    limit = Infinity,
    safeguard,
    style = search.styles[0],
  }: DiveOptions = {},
): Promise<void> {
  const { relaxation, gap, cost } = search;
  const tolerance = Math.max(DIVE.tightest, Math.min(DIVE.loosest, DIVE.shareOfGap * gap));
  if (relaxation.isSparse) {
    const ceiling = floor + gap * Math.abs(floor);
    const budget = {
      tolerance: Math.max(DIVE.tightest, style.shareOfGap * gap),
      floor,
      cutoff: cost,
      ceiling,
      style,
      beforeStep(at: Step) {
        // A dive has no figure to show until it ends, so it says only that it is under way.
        search.control.report({});
        return safeguard?.secure(at);
      },
    };
    const found = await search.diveWithin(fixings, budget);
    if (found) await search.offer(found, ceiling);
    search.modes.fix();
    if (search.incumbent) return;
  }
  const { units, ...bolder } = DIVE.largeFleet;
  const first = { ...DIVE.first, ...(relaxation.units.length >= units && bolder) };
  const commitment = await dive(relaxation, fixings, {
    tolerance,
    floor,
    cutoff: Math.min(cost, limit),
    ...(cost < Infinity ? DIVE.second : first),
    // Without ramps, a part of a unit runs for its capacity, so the second dive tries rounding only up.
    upward: cost < Infinity && !relaxation.units.some(({ ramped }) => ramped),
  });
  if (commitment) await search.offer(commitment);
}

/** Cuts, more dives, then a tree and small searches around the incumbent by turns. Returns the bound proved. */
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
  const shares = sharesOf(relaxation.mix(), relaxation.system.periods);
  // The dense master's nodes are cheap, so its tree begins after one more dive.
  const dives = relaxation.isSparse ? Math.max(1, maxNodes) : 1;
  for (const style of search.styles.slice(1, 1 + dives)) {
    await roundOff(search, root.bound, { style });
    if (isMet(root.bound)) return root.bound;
    if (relaxation.isSparse) relaxation.returnTo(root.prices);
  }

  const scope = { ...search.input, fixings: search.fixings, gap: () => search.gap };
  const main = new Subproblems(search, root, scope);
  const { tree } = main;
  const neighbourhoods = new Neighbourhoods(search, root, shares);
  const growUntil = async (isSpent: (nodes: number) => boolean): Promise<void> => {
    const isDone = (): boolean =>
      tree.isDone || control.shouldStop() || isSpent(tree.nodes + neighbourhoods.nodes);
    while (!isDone()) {
      const work = relaxation.work;
      if (neighbourhoods.isDue) await neighbourhoods.searchNext(main, isDone);
      else {
        await tree.grow();
        neighbourhoods.earn(relaxation.work - work);
        control.report({ lowerBound: Math.min(tree.lowerBound, search.cost) });
      }
      await control.pause();
    }
  };

  try {
    await growUntil(isEnough);
    if (!tree.isDone) return tree.lowerBound;
    const lastNode = tree.nodes + neighbourhoods.nodes + furtherNodes;
    const lastWork = relaxation.work + furtherNodes * TREE.sweepsPerNode * search.fixings.length;
    search.aimAtOptimum();
    await growUntil((nodes) => nodes >= lastNode || relaxation.work >= lastWork);
  } catch (error) {
    // A user's bounder may give up at the time limit.
    if (!(error instanceof Interrupted)) throw error;
  }
  return tree.lowerBound;
}

/** Adds rounds of cuts at the root while they raise its bound. */
async function cut(search: Search, root: Root, isMet: (bound: number) => boolean): Promise<Root> {
  const { relaxation, control, cuts } = search;
  relaxation.restrict(search.fixings);
  relaxation.returnTo(root.prices);
  let { bound } = root;
  let cost = bound;
  for (let round = 0; round < CUTS.mostRounds && !isMet(bound); round++) {
    if (round > 0 && cuts.separate() === 0) break;
    const left = Math.min(search.cost - bound, CUTS.assumedGap * Math.abs(bound));
    let relaxed = await relaxation.solve({
      tolerance: search.tolerance,
      floor: bound,
      cutoff: search.cutoff(0),
      roughness: CUTS.roughness,
    });
    // Where the mix costs enough to meet the gap, a tighter bound is all that it takes.
    if (relaxed.cost < Infinity && relaxed.cost > search.cutoff() && !isMet(relaxed.bound)) {
      const goal = { tolerance: CUTS.tightening * search.tolerance, cutoff: search.cutoff() };
      relaxed = await relaxation.solve({ ...goal, floor: relaxed.bound, enough: goal.cutoff });
    }
    const gain = relaxed.cost - cost;
    ({ cost } = relaxed);
    bound = relaxed.bound;
    control.report({ lowerBound: Math.min(bound, search.cost) });
    if (relaxed.cost === Infinity || (round > 1 && gain < CUTS.leastGain * left)) break;
  }
  return { bound, prices: relaxation.checkpoint() };
}
