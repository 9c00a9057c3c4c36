import type { Prices } from '@switchcurve/model';
import { pocketCuts } from '../cuts/pockets';
import { POCKETS, ROOT } from '../tuning';
import type { Safeguard } from './safeguard';
import type { Root, Search } from './search';
import { statesOf } from './steps';

export interface PricedRoot extends Root {
  /** Those that prove its bound, as a result gives them. */
  readonly boundPrices: Prices;
}

/** The root, with the relaxation as it stands. */
export function rootAt({ relaxation }: Search, bound: number): PricedRoot {
  return { bound, prices: relaxation.checkpoint(), boundPrices: relaxation.boundPrices() };
}

/** Solves the relaxation for the first bound, and breaks off for a schedule whenever the safeguard is due. */
export async function solveRoot(search: Search, safeguard: Safeguard): Promise<PricedRoot> {
  const { relaxation, control, gap } = search;
  const { shareOfGap, loosest } = relaxation.isSparse ? ROOT.sparse : ROOT;
  const goal = {
    tolerance: Math.max(ROOT.tightest, Math.min(loosest, shareOfGap * gap)),
    onBound: (lowerBound: number) => control.report({ lowerBound }),
    control: safeguard.untilDue,
  };
  let root: PricedRoot | undefined;
  for (;;) {
    const floor = root?.bound ?? relaxation.firstBound;
    const { bound, cost } = await relaxation.solve({ ...goal, floor });
    // The best prices are otherwise those of the safeguard's last step.
    if (!root || bound > root.bound) root = rootAt(search, bound);
    if (cost < Infinity || bound === Infinity || !safeguard.isDue) return root;
    const states = statesOf(search.fixings, search.modes);
    await safeguard.secure({ bound: root.bound, cost: root.bound, states, prices: root.prices });
    relaxation.restrict(search.fixings);
  }
}

/**
 * Cuts off the shares of units that full lines make. A dive would pay for each of them in full, so on
 * the sparse master, whose dives are dear, this comes first. The mix must be the root's.
 */
export async function cutPockets(search: Search, root: Root, safeguard: Safeguard): Promise<Root> {
  const { relaxation, cuts, control, gap, tolerance } = search;
  if (!relaxation.isSparse || !relaxation.coupling.lines) return root;
  let { bound, prices } = root;
  for (let round = 0; round < POCKETS.rounds && bound < search.cutoff(); round++) {
    if (control.shouldStop() || cuts.separate((mix) => pocketCuts(relaxation, mix)) === 0) break;
    const relaxed = await relaxation.solve({
      tolerance,
      floor: bound,
      control: safeguard.untilDue,
    });
    const gain = relaxed.bound - bound;
    [bound, prices] = [relaxed.bound, relaxation.checkpoint()];
    control.report({ lowerBound: Math.min(bound, search.cost) });
    if (relaxed.cost === Infinity || gain < POCKETS.leastRise * gap * Math.abs(bound)) break;
  }
  return { bound, prices };
}
