import { type Tranche, type Loading, loadingOf } from './tranches';

/** A tranche as the load sees it: per MW delivered, with the reserve that it uses up priced in. */
interface Offer {
  readonly size: number;
  readonly low: number;
  readonly high: number;
}

/**
 * Delivers `need` MW at the least cost plus `reservePrice` for each MW of reserve used up.
 * Supply is piecewise linear in the price, so the answer lies on the straight line between the
 * loadings at two neighbouring breakpoints. Tranches that tie share in proportion to their size.
 */
export function clear(tranches: readonly Tranche[], need: number, reservePrice = 0): Loading {
  const offers = tranches.map(({ width, low, high, delivery, headroom }) => ({
    size: width * delivery,
    low: (low + reservePrice * headroom) / delivery,
    high: (high + reservePrice * headroom) / delivery,
  }));
  const [below, above] = breakpointsAround(offers, need);
  // Between two breakpoints, steps at the lower are full and steps at the upper are empty.
  const onStep = below === above;
  const least = supplyAt(offers, below, !onStep);
  const most = supplyAt(offers, above, onStep);
  const along = most > least ? Math.min(1, Math.max(0, (need - least) / (most - least))) : 0;
  const taken = offers.map((offer, index) => {
    const from = shareAt(offer, below, !onStep);
    return tranches[index].width * (from + along * (shareAt(offer, above, onStep) - from));
  });
  return loadingOf(tranches, taken);
}

/** Selects them as quickselect does, with no sort. They are equal where `need` falls on a step. */
function breakpointsAround(offers: readonly Offer[], need: number): [number, number] {
  let below = -Infinity;
  let above = Infinity;
  const undecided = offers.slice();
  let count = undecided.length;
  let stillNeeded = need;
  while (count > 0) {
    const { low, high } = undecided[count >> 1];
    const price = low > below ? low : high;
    if (supplyAt(undecided, price, true) < stillNeeded) below = price;
    else if (supplyAt(undecided, price, false) > stillNeeded) above = price;
    else return [price, price];

    // Drop the offers that are now surely full or empty, and put first those with a breakpoint left.
    const spanning: Offer[] = [];
    count = 0;
    for (const offer of undecided) {
      if (offer.high <= below) stillNeeded -= offer.size;
      else if (offer.low >= above) continue;
      else if (offer.low > below || offer.high < above) undecided[count++] = offer;
      else spanning.push(offer);
    }
    undecided.length = count;
    for (const offer of spanning) undecided.push(offer);
  }
  return [below, above];
}

function supplyAt(offers: readonly Offer[], price: number, stepsFull: boolean): number {
  let supply = 0;
  for (let index = 0; index < offers.length; index++) {
    supply += offers[index].size * shareAt(offers[index], price, stepsFull);
  }
  return supply;
}

function shareAt({ low, high }: Offer, price: number, stepsFull: boolean): number {
  if (price < low) return 0;
  if (price > high) return 1;
  return low < high ? (price - low) / (high - low) : stepsFull ? 1 : 0;
}
